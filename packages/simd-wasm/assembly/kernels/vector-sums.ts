// All on packed floats.

/** Each lane adds at most 64 terms in float32, before its sum moves to a double. */
const BYTES_IN_RUN: usize = 64 * 64

function term(a: usize, b: usize, at: usize, products: bool): v128 {
  return products ? f32x4.mul(v128.load(a + at), v128.load(b + at)) : v128.load(a + at)
}

function addUp(a: usize, b: usize, count: u32, products: bool): f64 {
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
      s0 = f32x4.add(s0, term(a, b, at, products))
      s1 = f32x4.add(s1, term(a, b, at + 16, products))
      s2 = f32x4.add(s2, term(a, b, at + 32, products))
      s3 = f32x4.add(s3, term(a, b, at + 48, products))
    }
    const run = f32x4.add(f32x4.add(s0, s1), f32x4.add(s2, s3))
    total += <f64>f32x4.extract_lane(run, 0) + <f64>f32x4.extract_lane(run, 1)
    total += <f64>f32x4.extract_lane(run, 2) + <f64>f32x4.extract_lane(run, 3)
  }
  for (; at < size; at += 4) total += <f64>load<f32>(a + at) * (products ? load<f32>(b + at) : 1)
  return total
}

export function dot(a: usize, b: usize, count: u32): f64 {
  return addUp(a, b, count, true)
}

export function sum(values: usize, count: u32): f64 {
  return addUp(values, values, count, false)
}

/** It may change up to three floats past the target's end. */
export function axpy(target: usize, source: usize, count: u32, scale: f32): void {
  const factor = f32x4.splat(scale)
  for (let at: usize = 0; at < count << 2; at += 16) {
    v128.store(
      target + at,
      f32x4.add(v128.load(target + at), f32x4.mul(factor, v128.load(source + at))),
    )
  }
}

export function multiplyRows(
  target: usize,
  matrix: usize,
  vector: usize,
  rows: u32,
  columns: u32,
): void {
  for (; rows; rows--, target += 4, matrix += columns << 2) {
    store<f32>(target, <f32>addUp(matrix, vector, columns, true))
  }
}
