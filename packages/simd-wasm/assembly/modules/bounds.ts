// pmin and pmax keep their first operand when the second is NaN.

/** Widens `box`, a v128 of minima and then one of maxima, to hold `count` points. */
export function bounds(box: usize, points: usize, stride: usize, count: u32): void {
  let low = v128.load(box)
  let high = v128.load(box, 16)
  if (stride == 12) {
    // Four packed points are three whole vectors, xyzx yzxy zxyz, each with its own extremes.
    let low0 = f32x4.splat(Infinity)
    let high0 = f32x4.splat(-Infinity)
    let low1 = low0
    let low2 = low0
    let high1 = high0
    let high2 = high0
    for (; count >= 4; count -= 4, points += 48) {
      const first = v128.load(points)
      const second = v128.load(points, 16)
      const third = v128.load(points, 32)
      low0 = f32x4.pmin(low0, first)
      low1 = f32x4.pmin(low1, second)
      low2 = f32x4.pmin(low2, third)
      high0 = f32x4.pmax(high0, first)
      high1 = f32x4.pmax(high1, second)
      high2 = f32x4.pmax(high2, third)
    }
    low = f32x4.pmin(low, least(low0, low1, low2))
    high = f32x4.pmax(high, f32x4.neg(least(f32x4.neg(high0), f32x4.neg(high1), f32x4.neg(high2))))
  }
  for (; count; count--, points += stride) {
    const point = v128.load(points)
    low = f32x4.pmin(low, point)
    high = f32x4.pmax(high, point)
  }
  v128.store(box, low)
  v128.store(box, high, 16)
}

/** The least x, y and z of four points packed in three vectors. */
function least(a: v128, b: v128, c: v128): v128 {
  const second = v128.shuffle<f32>(a, b, 3, 4, 5, 5)
  const third = v128.shuffle<f32>(b, c, 2, 3, 4, 4)
  const fourth = v128.shuffle<f32>(c, c, 1, 2, 3, 3)
  return f32x4.pmin(f32x4.pmin(a, second), f32x4.pmin(third, fourth))
}
