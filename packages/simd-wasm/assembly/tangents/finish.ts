import { NONE, read } from '../topology/corners'
import { dot, flatten, loadXyz, unitOr } from '../vector'
import { NORMAL, RECORD } from './batch'
import { LEAST_SUM } from './terms'

function normalOf(records: usize, vertex: u32): v128 {
  return loadXyz(records + vertex * RECORD + NORMAL)
}

/** For where the UVs give no direction: x or else y, flattened into the normal's plane. */
function perpendicular(normal: v128): v128 {
  const axis = abs(f32x4.extract_lane(normal, 0)) < 0.9 ? f32x4(1, 0, 0, 0) : f32x4(0, 1, 0, 0)
  return unitOr(flatten(axis, normal), axis)
}

/** Turns each group's sum, in place, into a unit tangent with its sign in the last lane. */
export function finishTangents(sums: usize, seeds: usize, groupCount: u32, records: usize): void {
  for (let group: u32 = 0; group < groupCount; group++, sums += 16) {
    const seed = read(seeds, group)
    const normal = normalOf(records, seed >> 1)
    // Flattened once more, as rounding tilts a short sum out of the plane.
    const sum = flatten(loadXyz(sums), normal)
    const length = f32x4.sqrt(dot(sum, sum))
    const usable = f32x4.extract_lane(length, 0) > LEAST_SUM
    v128.store(sums, usable ? f32x4.div(sum, length) : perpendicular(normal))
    store<f32>(sums, select<f32>(-1, 1, seed & 1), 12)
  }
}

/** Packs the xyzw tangents of `count` vertices, starting at vertex `first`. */
export function gatherTangents(
  target: usize,
  groupOf: usize,
  values: usize,
  first: u32,
  count: u32,
  records: usize,
): void {
  for (let vertex = first; vertex < first + count; vertex++, target += 16) {
    const group = read(groupOf, vertex)
    if (group != NONE) v128.store(target, v128.load(values + (group << 4)))
    else v128.store(target, f32x4.replace_lane(perpendicular(normalOf(records, vertex)), 3, -1))
  }
}
