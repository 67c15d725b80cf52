import { countOf, meshLabel, sum, within } from '@diecast/gltf-reader'
import { ExtensionGuard } from '../extensions/guard.js'
import { planFitting } from '../fit/fitting.js'
import { worstOf, type WorstError } from '../measure/worst-error.js'
import { loadMeshopt } from '../meshopt.js'
import { findSharedPositions } from '../optimize/numbering.js'
import { isWorthTrying } from '../optimize/smallest-order.js'
import { loadModel } from '../read/load-model.js'
import { assemble } from '../write/assemble.js'
import { bakeSet } from './bake-set.js'
import { addOutlines } from './follow-outlines.js'
import type { Target } from './target.js'
import { findVertexSets, countWithinLimits } from './vertex-sets.js'

export interface BakedModel {
  /** The GLB, in pieces. */
  readonly pieces: Uint8Array[]
  readonly bytesBefore: number
  readonly vertices: { before: number; after: number }
  readonly triangles: number
  readonly worstError: WorstError
  /** For each triangle, with a first-in cache of 16 vertices. */
  readonly cacheMisses: { before: number; after: number }
  readonly notes: string[]
}

/** Bakes a glTF file whose resources are in `folder`. */
export async function bakeModel(
  bytes: Uint8Array,
  folder: string | undefined,
  target: Target,
): Promise<BakedModel> {
  const notes = new Set<string>()
  const note = (text: string): void => void notes.add(text)
  const guard = new ExtensionGuard(target.allowLoss, note)

  const model = await loadModel(bytes, folder, (json) => {
    guard.screen(json)
    countWithinLimits(json, findVertexSets(json))
  })
  const { json } = model
  const fitting = planFitting(model, target, note)
  const sets = findVertexSets(json, fitting.fits)
  const { vertices, triangles } = countWithinLimits(json, sets)

  const meshopt = target.reorder || target.compress ? await loadMeshopt() : undefined
  const sharedPositions = findSharedPositions(sets)
  const triesOrders = target.compress && isWorthTrying(sets, vertices, triangles)
  const baking = { model, target, note, meshopt, sharedPositions, triesOrders }
  const baked = sets.map((set) => {
    const { mesh } = set.members[0]
    return within(meshLabel(json, mesh), () => bakeSet(set, baking))
  })
  for (const { set } of baked.filter(({ renumbered }) => renumbered)) {
    for (const { mesh, primitive } of set.members) {
      guard.renumbered(primitive)
      guard.renumbered(json.meshes![mesh])
    }
  }

  const outlines = baked.flatMap((each) => each.outlines ?? [])
  const pieces = await assemble(
    addOutlines(fitting.undo(baked), outlines, note),
    baked,
    target,
    guard,
    note,
  )
  const counts = baked.flatMap(({ attributes }) =>
    [...attributes.values()].slice(0, 1).map(countOf),
  )
  const misses = (when: 'before' | 'after'): number =>
    triangles && sum(baked.map(({ cacheMisses }) => cacheMisses[when])) / triangles
  return {
    pieces,
    bytesBefore: model.byteLength,
    vertices: { before: vertices, after: sum(counts) },
    triangles,
    worstError: worstOf(baked.map(({ worstError }) => worstError)),
    cacheMisses: { before: misses('before'), after: misses('after') },
    notes: [...notes],
  }
}
