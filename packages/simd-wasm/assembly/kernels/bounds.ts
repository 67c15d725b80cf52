/** Widens `box`, a v128 of minima and then one of maxima, to hold `count` points. */
export function bounds(box: usize, points: usize, stride: usize, count: u32): void {
  let low = v128.load(box)
  let high = v128.load(box, 16)
  // Two chains, so that each comparison need not wait for the last. pmin and pmax keep their first
  // operand when the second is NaN.
  let otherLow = low
  let otherHigh = high
  for (; count >= 2; count -= 2, points += 2 * stride) {
    const first = v128.load(points)
    const second = v128.load(points + stride)
    low = f32x4.pmin(low, first)
    high = f32x4.pmax(high, first)
    otherLow = f32x4.pmin(otherLow, second)
    otherHigh = f32x4.pmax(otherHigh, second)
  }
  if (count) {
    low = f32x4.pmin(low, v128.load(points))
    high = f32x4.pmax(high, v128.load(points))
  }
  v128.store(box, f32x4.pmin(low, otherLow))
  v128.store(box, f32x4.pmax(high, otherHigh), 16)
}
