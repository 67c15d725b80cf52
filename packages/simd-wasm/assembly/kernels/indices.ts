/** The greatest of `count` 32-bit indices. */
export function highestIndex(indices: usize, count: u32): u32 {
  let lanes = i32x4.splat(0)
  for (; count >= 4; count -= 4, indices += 16) lanes = i32x4.max_u(lanes, v128.load(indices))
  lanes = i32x4.max_u(lanes, v128.shuffle<u32>(lanes, lanes, 2, 3, 0, 1))
  let highest = max(<u32>i32x4.extract_lane(lanes, 0), <u32>i32x4.extract_lane(lanes, 1))
  for (; count; count--, indices += 4) highest = max(highest, load<u32>(indices))
  return highest
}
