import type { Indices, Operand, Split } from '@diecast/core'
import { checkIndices } from '@diecast/core/backend'
import { BACK, FRONT, nextCorner, previousCorner, triangleOf } from '../topology/corners.js'
import { groupCorners } from '../topology/group.js'
import { linkCorners } from '../topology/link.js'
import { splitVertices } from '../topology/split.js'
import { findTwins, weldIndices } from '../topology/weld.js'
import { faceTangents, NORMAL, RECORD, UV } from './face-tangents.js'
import { copyCanonical, storeNormal, storeUnit } from './vectors.js'

/** A sum shorter than this is rounding noise, left by tangents that cancel. */
const LEAST_SUM = 1e-6
/** The least weight, so that the tip of a sliver that stands alone still has a direction. */
const LEAST_ANGLE = 1e-5

/**
 * Mikkelsen's tangent space. Vertices with equal position, normal and UV count as one. Around each,
 * triangles that share edges and wind the same way in UV space form a group. Its tangent is the sum
 * of theirs, flattened into the normal's plane and weighted by the angle of each corner.
 */
export function tangents(
  positions: Operand,
  normals: Operand,
  uvs: Operand,
  count: number,
  indices: Indices,
): Split {
  checkIndices(indices, count)
  const records = new Float32Array(RECORD * count)
  copyCanonical({ array: records, offset: 0, stride: RECORD }, positions, count, 3)
  copyCanonical({ array: records, offset: NORMAL, stride: RECORD }, normals, count, 3)
  copyCanonical({ array: records, offset: UV, stride: RECORD }, uvs, count, 2)
  const twins = findTwins(records, RECORD)
  const welded = weldIndices(indices, twins)
  // Quantised normals are only roughly of unit length.
  for (let at = NORMAL; at < records.length; at += RECORD) {
    storeNormal(records, at, records[at], records[at + 1], records[at + 2])
  }

  const { kinds, directions } = faceTangents(records, welded)
  const { ofCorner, seeds } = groupCorners(linkCorners(welded, kinds, count), kinds)

  const sums = new Float64Array(3 * seeds.length)
  for (let corner = 0; corner < welded.length; corner++) {
    const kind = kinds[triangleOf(corner)]
    if (kind !== FRONT && kind !== BACK) continue
    addCorner(sums, 3 * ofCorner[corner], records, welded, directions, corner)
  }

  const values = new Float32Array(4 * seeds.length)
  seeds.forEach((seed, group) => {
    storeTangent(values, 4 * group, sums, 3 * group, records, RECORD * welded[seed] + NORMAL)
    values[4 * group + 3] = kinds[triangleOf(seed)] === FRONT ? 1 : -1
  })

  return splitVertices(indices, twins, {
    ofCorner,
    values,
    width: 4,
    storeDefault(target, at, vertex) {
      storePerpendicular(target, at, records, RECORD * vertex + NORMAL)
      target[at + 3] = -1
    },
  })
}

function addCorner(
  sums: Float64Array,
  to: number,
  records: Float32Array,
  welded: Int32Array,
  directions: Float32Array,
  corner: number,
): void {
  const here = RECORD * welded[corner]
  const nx = records[here + NORMAL]
  const ny = records[here + NORMAL + 1]
  const nz = records[here + NORMAL + 2]

  const face = 3 * triangleOf(corner)
  const rise = directions[face] * nx + directions[face + 1] * ny + directions[face + 2] * nz
  const tx = directions[face] - rise * nx
  const ty = directions[face + 1] - rise * ny
  const tz = directions[face + 2] - rise * nz
  const length = Math.sqrt(tx * tx + ty * ty + tz * tz)
  if (length <= LEAST_SUM) return

  const next = RECORD * welded[nextCorner(corner)]
  const previous = RECORD * welded[previousCorner(corner)]
  const weight = Math.max(flattenedAngle(records, here, next, previous), LEAST_ANGLE) / length
  sums[to] += weight * tx
  sums[to + 1] += weight * ty
  sums[to + 2] += weight * tz
}

/** The angle at record `here` between the other two, as seen along its normal. */
function flattenedAngle(records: Float32Array, here: number, a: number, b: number): number {
  const nx = records[here + NORMAL]
  const ny = records[here + NORMAL + 1]
  const nz = records[here + NORMAL + 2]
  let ax = records[a] - records[here]
  let ay = records[a + 1] - records[here + 1]
  let az = records[a + 2] - records[here + 2]
  let bx = records[b] - records[here]
  let by = records[b + 1] - records[here + 1]
  let bz = records[b + 2] - records[here + 2]
  const aRise = ax * nx + ay * ny + az * nz
  const bRise = bx * nx + by * ny + bz * nz
  ax -= aRise * nx
  ay -= aRise * ny
  az -= aRise * nz
  bx -= bRise * nx
  by -= bRise * ny
  bz -= bRise * nz
  const lengths = Math.sqrt((ax * ax + ay * ay + az * az) * (bx * bx + by * by + bz * bz))
  const cosine = lengths > 0 ? (ax * bx + ay * by + az * bz) / lengths : 0
  return Math.acos(Math.min(Math.max(cosine, -1), 1))
}

function storeTangent(
  target: Float32Array,
  at: number,
  sums: Float64Array,
  from: number,
  records: Float32Array,
  normal: number,
): void {
  // Flattened once more, as rounding tilts a short sum out of the plane.
  const rise =
    sums[from] * records[normal] +
    sums[from + 1] * records[normal + 1] +
    sums[from + 2] * records[normal + 2]
  const x = sums[from] - rise * records[normal]
  const y = sums[from + 1] - rise * records[normal + 1]
  const z = sums[from + 2] - rise * records[normal + 2]
  const usable = x * x + y * y + z * z > LEAST_SUM ** 2 && storeUnit(target, at, x, y, z)
  if (!usable) storePerpendicular(target, at, records, normal)
}

/** For where the UVs give no direction: x or else y, flattened into the normal's plane. */
function storePerpendicular(
  target: Float32Array,
  at: number,
  records: Float32Array,
  normal: number,
): void {
  const x = records[normal]
  const y = records[normal + 1]
  const z = records[normal + 2]
  if (Math.abs(x) < 0.9) storeUnit(target, at, 1 - x * x, -x * y, -x * z)
  else storeUnit(target, at, -y * x, 1 - y * y, -y * z)
}
