import { dracoOf, primitivesOf } from '@diecast/gltf-reader'
import type { GLTF } from '@gltf-transform/core'
import type { BakedSet } from '../bake/bake-set.js'
import type { Target } from '../bake/target.js'
import { drawKey, TRIANGLES } from '../bake/vertex-sets.js'
import { declareRequired, undeclare } from '../extensions/declarations.js'
import type { ExtensionGuard } from '../extensions/guard.js'
import { pinnedNumbers } from '../extensions/pinned.js'
import { pack } from './glb.js'
import { stringifyJson } from './stringify-json.js'
import { loadMeshopt } from '../meshopt.js'
import type { Attributes, Model } from '../model.js'
import type { Note } from '../note.js'
import { BinaryChunk, MESHOPT } from './binary-chunk.js'
import { omitDefaults, shortenTransforms } from './compact-json.js'
import { sharesData, writeGeometry, type WrittenGeometry } from './geometry.js'
import { repackKept } from './kept-accessors.js'
import { usesQuantization } from './quantization.js'
import { accessorReferences, numbersAt, redirect, renumber, viewReferences } from './references.js'
import { bytesOf } from './rows.js'
import { ViewPool } from './view-pool.js'

/** Swaps the new geometry into the model's own JSON, and packs it and all that it keeps as a GLB. */
export async function assemble(
  model: Model,
  baked: readonly BakedSet[],
  target: Target,
  guard: ExtensionGuard,
  note: Note,
): Promise<Uint8Array[]> {
  const { json } = model
  const pool = new ViewPool(sharesData(target))
  const geometry = writeGeometry(baked, pool, target)
  const dracoViews = primitivesOf(json).flatMap((each) => dracoOf(each)?.bufferView ?? [])
  const oldViews = new Set([...numbersAt(viewReferences(json.accessors ?? [])), ...dracoViews])
  guard.finish(json, target.compress)
  const pinned = pinnedNumbers(json)

  const used = new Set(numbersAt(accessorReferences(json)))
  const moved = sharesData(target) ? repackKept(model, pool, pinned) : new Set<GLTF.IAccessor>()
  const unused = (json.accessors ?? []).flatMap((_, i) =>
    model.accessors.has(i) || used.has(i) ? [] : [i],
  )
  const held = new Set([...pinned, ...(target.prune ? [] : unused)])
  if (unused.some((i) => !held.has(i))) note('dropped the accessors that nothing uses')
  const kept = swapAccessors(model, baked, geometry, pinned, held)

  const binary = new BinaryChunk()
  const encoder = target.compress ? (await loadMeshopt()).encoder : undefined
  const fresh = {
    views: pool.views.map((view) => binary.write(view, encoder)),
    accessors: [...geometry.accessors, ...moved],
  }
  const unmoved = kept.filter((accessor) => !moved.has(accessor))
  const goes = (view: number): boolean => (target.prune || oldViews.has(view)) && !pinned.has(view)
  swapViews(model, binary, fresh, unmoved, goes, pinned, note)

  setBuffers(json, binary, note)
  for (const list of ['accessors', 'bufferViews', 'buffers'] as const) {
    if (json[list]?.length === 0) delete json[list]
  }
  if (usesQuantization(json)) declareRequired(json, 'KHR_mesh_quantization')
  else undeclare(json, 'KHR_mesh_quantization')
  if (target.quantize) shortenTransforms(json)
  if (sharesData(target)) omitDefaults(json)
  return pack(stringifyJson(json), binary.pieces, model.chunks)
}

function setBuffers(
  json: GLTF.IGLTF,
  { byteLength, decodedLength }: BinaryChunk,
  note: Note,
): void {
  const [first, ...others] = json.buffers ?? []
  if (others.some(({ extras }) => extras !== undefined)) {
    note("dropped the extras of every buffer but the first, as a GLB's buffers are joined in one")
  }
  json.buffers = byteLength > 0 ? [{ ...first, uri: undefined, byteLength }] : []
  if (decodedLength === 0) return
  json.buffers.push({ byteLength: decodedLength, extensions: { [MESHOPT]: { fallback: true } } })
  declareRequired(json, MESHOPT)
}

/** Points the primitives at the new accessors. Returns the old ones that stay: used, or `held`. */
function swapAccessors(
  model: Model,
  baked: readonly BakedSet[],
  geometry: WrittenGeometry,
  pinned: ReadonlySet<number>,
  held: ReadonlySet<number>,
): GLTF.IAccessor[] {
  const { json } = model
  const old = json.accessors ?? []
  const references = accessorReferences(json)
  const referenced = new Set(numbersAt(references))
  const stays = (i: number): boolean => referenced.has(i) || held.has(i)
  const filler = (): GLTF.IAccessor => ({ type: 'SCALAR', componentType: 5121, count: 1 })
  const { list, numberOf } = renumber(old, stays, geometry.accessors, pinned, filler)
  json.accessors = list
  redirect(references, old, numberOf)

  const numbers = (group: Attributes): Record<string, number> =>
    Object.fromEntries(
      [...(geometry.placed.get(group) ?? [])].map(([key, a]) => [key, numberOf.get(a)!]),
    )
  for (const { set, attributes, targets, indices } of baked) {
    const draws = numbers(indices)
    for (const { primitive } of set.members) {
      primitive.indices = draws[drawKey(primitive)]
      primitive.attributes = numbers(attributes)
      if (primitive.targets) primitive.targets = targets.map(numbers)
      if (set.triangles && primitive.mode !== undefined) primitive.mode = TRIANGLES
    }
  }
  return old.filter((_, i) => stays(i))
}

/** Lists the fresh views with the old ones that stay, and appends those and the images. */
function swapViews(
  model: Model,
  binary: BinaryChunk,
  fresh: { views: GLTF.IBufferView[]; accessors: GLTF.IAccessor[] },
  keptAccessors: GLTF.IAccessor[],
  mayGo: (view: number) => boolean,
  pinned: ReadonlySet<number>,
  note: Note,
): void {
  const { json } = model
  const old = json.bufferViews ?? []
  const references = viewReferences(keptAccessors, json.images)
  const referenced = new Set(numbersAt(references))
  const stays = (i: number): boolean => referenced.has(i) || !mayGo(i)
  old.forEach((view, i) => {
    if (stays(i)) Object.assign(view, binary.view(model.views[i]))
    else if (view.extras !== undefined)
      note('dropped the extras of the buffer views that were rewritten')
  })

  const embedded = embed(model, keptAccessors, binary)
  const added = [...fresh.views, ...new Set(embedded.values())]
  const filler = (): GLTF.IBufferView => ({ buffer: 0, byteLength: 1 })
  const { list, numberOf } = renumber(old, stays, added, pinned, filler)
  json.bufferViews = list
  redirect(references, old, numberOf)
  redirect(viewReferences(fresh.accessors), fresh.views, numberOf)
  for (const [holder, view] of embedded) holder.bufferView = numberOf.get(view)
}

/** Gives a view to what had none: images in files or data URIs, and kept accessors from Draco. */
function embed(
  model: Model,
  keptAccessors: GLTF.IAccessor[],
  binary: BinaryChunk,
): Map<{ bufferView?: number }, GLTF.IBufferView> {
  const embedded = new Map<{ bufferView?: number }, GLTF.IBufferView>()
  const views = new Map<Uint8Array, GLTF.IBufferView>()
  for (const [i, { bytes, mimeType }] of model.images) {
    if (!views.has(bytes)) views.set(bytes, binary.view(bytes))
    embedded.set(
      Object.assign(model.json.images![i], { uri: undefined, mimeType }),
      views.get(bytes)!,
    )
  }
  const kept = new Set(keptAccessors)
  for (const { origin, array } of model.accessors.values()) {
    if (!origin || !kept.has(origin) || origin.bufferView !== undefined || origin.sparse) continue
    // Draco rounds values, so the bounds that the file states may not hold.
    Object.assign(origin, { min: undefined, max: undefined, byteOffset: undefined })
    embedded.set(origin, binary.view(bytesOf(array)))
  }
  return embedded
}
