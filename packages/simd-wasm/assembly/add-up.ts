/** Each lane adds at most 64 terms in float32, before its sum moves to a double. */
const BYTES_IN_RUN: usize = 64 * 64

function term(a: usize, b: usize, products: bool): v128 {
  return products ? f32x4.mul(v128.load(a), v128.load(b)) : v128.load(a)
}

/** Σ a[i] × b[i] over packed floats, or Σ a[i] without `products`. */
export function addUp(a: usize, b: usize, count: u32, products: bool): f64 {
  const size: usize = count << 2
  let total: f64 = 0
  let at: usize = 0
  while (at + 64 <= size) {
    const end = min(size, at + BYTES_IN_RUN)
    let s0 = f32x4.splat(0)
    let s1 = s0
    let s2 = s0
    let s3 = s0
    for (; at + 64 <= end; at += 64) {
      s0 = f32x4.add(s0, term(a + at, b + at, products))
      s1 = f32x4.add(s1, term(a + at + 16, b + at + 16, products))
      s2 = f32x4.add(s2, term(a + at + 32, b + at + 32, products))
      s3 = f32x4.add(s3, term(a + at + 48, b + at + 48, products))
    }
    const run = f32x4.add(f32x4.add(s0, s1), f32x4.add(s2, s3))
    total += <f64>f32x4.extract_lane(run, 0) + <f64>f32x4.extract_lane(run, 1)
    total += <f64>f32x4.extract_lane(run, 2) + <f64>f32x4.extract_lane(run, 3)
  }
  for (; at < size; at += 4) total += <f64>load<f32>(a + at) * (products ? load<f32>(b + at) : 1)
  return total
}
