// The vertices that are not whole fans get their sums from a second look at their triangles.
import { BACK, FRONT, NONE, read, triangleOf, write } from '../topology/corners'
import { addTo, loadXyz } from '../vector'
import { A, B, C, laneOf } from './batch'

/** Lists the triangles of `count` corners, which are in order, once each. Returns how many. */
export function listTriangles(list: usize, corners: usize, count: u32): u32 {
  let length: u32 = 0
  for (let i: u32 = 0, last = NONE; i < count; i++) {
    const triangle = triangleOf(read(corners, i))
    write(list, length, triangle)
    length += <u32>(triangle != last)
    last = triangle
  }
  return length
}

/** Packs the listed triangles' vertices, and adds three empty triangles to fill the last batch. */
export function copyTriangles(target: usize, welded: usize, list: usize, count: u32): void {
  for (let i: u32 = 0; i < count; i++, target += 12) {
    v128.store(target, v128.load(welded + 12 * read(list, i)))
  }
  memory.fill(target, 0, 36)
}

function addIfNew(sums: usize, group: u32, firstGroup: u32, term: usize): void {
  if (group >= firstGroup) addTo(sums + (group << 4), loadXyz(term))
}

/** Adds the listed triangles' terms to the sums of the groups from `firstGroup` on. */
export function addToGroups(
  sums: usize,
  firstGroup: u32,
  groups: usize,
  kinds: usize,
  list: usize,
  batches: usize,
  count: u32,
): void {
  for (let i: u32 = 0; i < count; i++) {
    const triangle = read(list, i)
    const kind: u32 = load<u8>(kinds + triangle)
    if (kind != FRONT && kind != BACK) continue
    const terms = laneOf(batches, i, 16)
    addIfNew(sums, read(groups, 3 * triangle), firstGroup, terms + A)
    addIfNew(sums, read(groups, 3 * triangle + 1), firstGroup, terms + B)
    addIfNew(sums, read(groups, 3 * triangle + 2), firstGroup, terms + C)
  }
}
