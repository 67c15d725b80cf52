/**
 * Copies vectors of 2 or 3 floats, and turns −0 into 0 so that equal values have equal bits.
 * After 3 floats it stores a fourth, zero.
 */
export function copyCanonical(
  target: usize,
  targetStride: usize,
  source: usize,
  sourceStride: usize,
  count: u32,
  width: u32,
): void {
  for (; count; count--, target += targetStride, source += sourceStride) {
    const vector = v128.and(v128.load(source), i32x4(-1, -1, -1, 0))
    const canonical = v128.andnot(vector, i32x4.eq(vector, i32x4.splat(i32.MIN_VALUE)))
    if (width == 2) v128.store64_lane(target, canonical, 0)
    else v128.store(target, canonical)
  }
}

/** The greatest of `count` 32-bit indices. */
export function highestIndex(indices: usize, count: u32): u32 {
  let lanes = i32x4.splat(0)
  for (; count >= 4; count -= 4, indices += 16) lanes = i32x4.max_u(lanes, v128.load(indices))
  lanes = i32x4.max_u(lanes, v128.shuffle<u32>(lanes, lanes, 2, 3, 0, 1))
  let highest = max(<u32>i32x4.extract_lane(lanes, 0), <u32>i32x4.extract_lane(lanes, 1))
  for (; count; count--, indices += 4) highest = max(highest, load<u32>(indices))
  return highest
}
