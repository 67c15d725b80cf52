import { countOf } from '@diecast/gltf-reader'
import { mapAttributes, picked } from '../bake/attributes.js'
import { floatsOf } from '../bake/floats.js'
import type { Geometry } from '../bake/weld-vertices.js'
import type { Encoder } from '../meshopt.js'
import type { Attributes, Vertices } from '../model.js'

/** In a map of vertex numbers, one that no triangle uses. */
const UNUSED = 2 ** 32 - 1

export interface Ordering {
  /** The number of indices in each draw, and whether its triangles must stay in their order. */
  readonly draws: readonly { readonly length: number; readonly keepOrder: boolean }[]
  /** Whether vertices must keep their numbers. */
  readonly keepVertices: boolean
  /** Whether to prefer the order that compresses best, at a few more cache misses. */
  readonly forSize: boolean
}

export interface Reordered extends Geometry {
  /** The new number of each old vertex that a triangle uses. Absent if they kept their numbers. */
  readonly numbers?: Uint32Array
}

/** Orders each draw's triangles for the vertex cache, then the vertices by first use, dropping the unused. */
export function reorder(geometry: Geometry, ordering: Ordering, encoder: Encoder): Reordered {
  const { draws, keepVertices, forSize } = ordering
  const indices = new Uint32Array(geometry.indices)
  const inOnePass = draws.length === 1 && !keepVertices
  if (!inOnePass) {
    const local = new Uint32Array(countOf(geometry.attributes.get('POSITION')!)).fill(UNUSED)
    let end = 0
    for (const { length, keepOrder } of draws) {
      const part = indices.subarray(end, (end += length))
      if (!keepOrder) orderTriangles(part, local, forSize, encoder)
    }
  }
  if (keepVertices) return { ...geometry, indices }
  const [numbers, count] = encoder.reorderMesh(indices, inOnePass && !draws[0].keepOrder, forSize)
  return { ...pickVertices(geometry, inverse(numbers, count)), indices, numbers }
}

/** Puts points that are near in space near in the file, where they compress better. */
export function reorderPoints(vertices: Vertices, encoder: Encoder): Vertices {
  const numbers = encoder.reorderPoints(floatsOf(vertices.attributes.get('POSITION')!), 3)
  return pickVertices(vertices, inverse(numbers, numbers.length))
}

/**
 * meshoptimizer's work grows with the largest index, so the draw's vertices are numbered from 0 for
 * it. `local` has room for every vertex of the set, and is all `UNUSED` before and after.
 */
function orderTriangles(
  indices: Uint32Array,
  local: Uint32Array,
  forSize: boolean,
  encoder: Encoder,
): void {
  const originals = new Uint32Array(Math.min(indices.length, local.length))
  let count = 0
  for (let i = 0; i < indices.length; i++) {
    const vertex = indices[i]
    if (local[vertex] === UNUSED) originals[(local[vertex] = count++)] = vertex
    indices[i] = local[vertex]
  }
  for (let i = 0; i < count; i++) local[originals[i]] = UNUSED
  const before = inverse(...encoder.reorderMesh(indices, true, forSize))
  for (let i = 0; i < indices.length; i++) indices[i] = originals[before[indices[i]]]
}

export function inverse(numbers: Uint32Array, count: number): Uint32Array {
  const picks = new Uint32Array(count)
  for (let old = 0; old < numbers.length; old++)
    if (numbers[old] !== UNUSED) picks[numbers[old]] = old
  return picks
}

function pickVertices({ attributes, targets }: Vertices, picks: Uint32Array): Vertices {
  const pick = (group: Attributes): Attributes =>
    mapAttributes(group, (attribute) => picked(attribute, picks))
  return { attributes: pick(attributes), targets: targets.map(pick) }
}
