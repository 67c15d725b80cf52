import { countOf } from '@diecast/gltf-reader'
import { picked } from '../bake/attributes.js'
import { floatsOf } from '../bake/floats.js'
import type { VertexSet } from '../bake/vertex-sets.js'
import type { Geometry } from '../bake/weld-vertices.js'
import { countCacheMisses } from '../measure/cache-misses.js'
import type { Encoder } from '../meshopt.js'
import { deflatedSize } from '../write/deflated-size.js'
import { joinPieces } from '../write/join-pieces.js'
import { bytesOf, interleave } from '../write/rows.js'
import { inverse, reorder, type Ordering, type Reordered } from './reorder.js'

/** Each trial orders and compresses a mesh once more, which only a small model has time for. */
const MOST = { triangles: 100_000, sets: 500, morphedVertices: 500_000 }

/** Another order must be this much smaller, as meshes that are alike share less once they differ. */
const SIZE_TO_BEAT = 0.99
const MISSES_ALLOWED = 1.02

export function isWorthTrying(
  sets: readonly VertexSet[],
  vertices: number,
  triangles: number,
): boolean {
  if (sets.length > MOST.sets || triangles > MOST.triangles) return false
  const targets = sets.map(({ members }) => members[0].primitive.targets?.length ?? 0)
  return vertices * (1 + Math.max(0, ...targets)) <= MOST.morphedVertices
}

/**
 * Where meshoptimizer runs out of neighbours it goes on with the next triangle that it was given.
 * So this gives it the triangles in three orders, and keeps the result that compresses best.
 */
export function smallestOrder(geometry: Geometry, ordering: Ordering, encoder: Encoder): Reordered {
  const position = geometry.attributes.get('POSITION')!
  const floats = floatsOf(position)
  const starts = [backwards, (corners: Uint32Array) => nearTogether(corners, floats, encoder)]
  const candidates = [geometry, ...starts.map((start) => shuffled(geometry, ordering, start))].map(
    (each) => reorder(each, ordering, encoder),
  )
  const lengths = ordering.draws.map(({ length }) => length)
  const misses = candidates.map(({ indices }) =>
    countCacheMisses(indices, lengths, countOf(position)),
  )
  const sizes = candidates.map((each, i) =>
    misses[i] > MISSES_ALLOWED * misses[0] ? Infinity : compressedSize(each, encoder),
  )
  sizes[0] *= SIZE_TO_BEAT
  return candidates[sizes.indexOf(Math.min(...sizes))]
}

/** The geometry with the triangles of each draw that may change in the order that `start` gives. */
function shuffled(
  geometry: Geometry,
  { draws }: Ordering,
  start: (corners: Uint32Array) => Uint32Array,
): Geometry {
  const indices = new Uint32Array(geometry.indices)
  let end = 0
  for (const { length, keepOrder } of draws) {
    const array = indices.subarray(end, (end += length))
    if (!keepOrder)
      array.set(picked({ array, type: 'VEC3', normalized: false }, start(array)).array)
  }
  return { ...geometry, indices }
}

function backwards({ length }: Uint32Array): Uint32Array {
  return new Uint32Array(length / 3).map((_, i) => length / 3 - 1 - i)
}

function nearTogether(
  corners: Uint32Array,
  positions: Float32Array,
  encoder: Encoder,
): Uint32Array {
  const centres = new Float32Array(corners.length)
  for (let i = 0; i < corners.length; i++) {
    for (let axis = 0; axis < 3; axis++)
      centres[i - (i % 3) + axis] += positions[3 * corners[i] + axis]
  }
  return inverse(encoder.reorderPoints(centres, 3), corners.length / 3)
}

function compressedSize({ attributes, targets, indices }: Geometry, encoder: Encoder): number {
  const all = [attributes, ...targets].flatMap((group) => [...group.values()])
  const streams = all.map((attribute) => {
    const { bytes, stride } = interleave([attribute])
    return encoder.encodeGltfBuffer(bytes, countOf(attribute), stride, 'ATTRIBUTES')
  })
  streams.push(encoder.encodeGltfBuffer(bytesOf(indices), indices.length, 4, 'TRIANGLES'))
  return deflatedSize(joinPieces(streams))
}
