import { decodeAccessor, elementSize } from '@diecast/gltf-reader'
import type { GLTF } from '@gltf-transform/core'
import { undeclare } from '../extensions/declarations.js'
import { OUTLINE, outlineOf } from '../extensions/outline.js'
import { findUses, removeUse } from '../extensions/uses.js'
import { checkLimit } from '../limits.js'
import type { Model } from '../model.js'
import type { Note } from '../note.js'
import { bytesOf } from '../write/rows.js'
import { drawKey, drawsOf, type VertexSet } from './vertex-sets.js'

/** The new edges of each primitive whose outline has changed. */
export type Outlines = ReadonlyMap<GLTF.IMeshPrimitive, Uint32Array>

/** How a set's vertices were renumbered. */
export interface Renumbering {
  /** The triangles of each draw, as they were. */
  readonly lists: readonly Uint32Array[]
  /** The same corners, all in one list, after welding and splitting. */
  readonly corners: Uint16Array | Uint32Array
  /** The final number of each vertex of `corners`, if they were then reordered. */
  readonly numbers?: Uint32Array
}

export function followOutlines(model: Model, set: VertexSet, change: Renumbering): Outlines {
  const { json, views } = model
  const outlines = new Map<GLTF.IMeshPrimitive, Uint32Array>()
  const outlined = set.members.filter(({ primitive }) => outlineOf(json, primitive))
  if (outlined.length === 0) return outlines

  let end = 0
  const draws = new Map(
    drawsOf(set).map((draw, i) => {
      const before = change.lists[i]
      const after = change.corners.subarray(end, (end += before.length))
      return [drawKey(draw), { before, after, followed: new Map<number, Uint32Array>() }]
    }),
  )
  for (const { primitive } of outlined) {
    const { indices } = outlineOf(json, primitive)!
    const { before, after, followed } = draws.get(drawKey(primitive))!
    if (!followed.has(indices)) {
      const accessor = json.accessors![indices]
      checkLimit('bytes', accessor.count * elementSize(accessor), 'bytes of outlines')
      const edges = followEdges(decodeAccessor(json, views, accessor), before, after)
      followed.set(indices, change.numbers ? edges.map((vertex) => change.numbers![vertex]) : edges)
    }
    outlines.set(primitive, followed.get(indices)!)
  }
  return outlines
}

/** Exact, as a vertex's number is under 2²⁶. */
const keyOf = (a: number, b: number): number => Math.min(a, b) * 2 ** 26 + Math.max(a, b)

/**
 * An edge is drawn only where both of its ends are in one triangle. So it goes by the triangles'
 * corners, and becomes two edges where its triangles no longer share their vertices.
 */
function followEdges(
  ends: ArrayLike<number>,
  before: ArrayLike<number>,
  after: ArrayLike<number>,
): Uint32Array {
  const wanted = new Set<number>()
  for (let i = 1; i < ends.length; i += 2) wanted.add(keyOf(ends[i - 1], ends[i]))
  const found = new Set<number>()
  const edges: number[] = []
  for (let from = 0; from < before.length; from++) {
    const to = from % 3 === 2 ? from - 2 : from + 1
    if (!wanted.has(keyOf(before[from], before[to])) || after[from] === after[to]) continue
    const key = keyOf(after[from], after[to])
    if (!found.has(key)) edges.push(after[from], after[to])
    found.add(key)
  }
  return Uint32Array.from(edges)
}

/** Gives the new edges accessors. Returns the model, in which the old ones count as replaced. */
export function addOutlines(model: Model, all: readonly Outlines[], note: Note): Model {
  const changed = all.flatMap((outlines) => [...outlines])
  if (changed.length === 0) return model
  const { json, views } = model
  const accessors = new Map(model.accessors)
  const added = new Map<Uint32Array, number>()
  for (const [primitive, edges] of changed) {
    const outline = outlineOf(json, primitive)!
    const origin = json.accessors![outline.indices]
    if (!accessors.has(outline.indices)) {
      const array = decodeAccessor(json, views, origin)
      accessors.set(outline.indices, { array, type: 'SCALAR', normalized: false, origin })
    }
    if (edges.length === 0) {
      note(`dropped a ${OUTLINE} that is on no triangle's edge, and so draws nothing`)
      removeUse({ name: OUTLINE, owner: primitive })
      continue
    }
    if (!added.has(edges)) added.set(edges, addAccessor(model, edges, origin))
    outline.indices = added.get(edges)!
  }
  if (!findUses(json).some(({ name }) => name === OUTLINE)) undeclare(json, OUTLINE)
  return { ...model, accessors }
}

function addAccessor({ json, views }: Model, edges: Uint32Array, origin: GLTF.IAccessor): number {
  const isShort = edges.every((vertex) => vertex < 65535)
  const bytes = bytesOf(isShort ? new Uint16Array(edges) : new Uint32Array(edges))
  json.bufferViews ??= []
  json.bufferViews.push({ buffer: 0, byteLength: bytes.length })
  const accessor: GLTF.IAccessor = {
    name: origin.name,
    extras: origin.extras,
    bufferView: views.push(bytes) - 1,
    componentType: isShort ? 5123 : 5125,
    type: 'SCALAR',
    count: edges.length,
  }
  return json.accessors!.push(accessor) - 1
}
