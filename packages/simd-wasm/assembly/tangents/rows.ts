// A row is one v128 that holds the same component of four vectors.

export function dotRows(ax: v128, ay: v128, az: v128, bx: v128, by: v128, bz: v128): v128 {
  return f32x4.add(f32x4.add(f32x4.mul(ax, bx), f32x4.mul(ay, by)), f32x4.mul(az, bz))
}

/** The dot product of vectors that are each three rows in memory. */
export function dotAt(a: usize, b: usize): v128 {
  const x = f32x4.mul(v128.load(a), v128.load(b))
  const y = f32x4.mul(v128.load(a, 16), v128.load(b, 16))
  return f32x4.add(f32x4.add(x, y), f32x4.mul(v128.load(a, 32), v128.load(b, 32)))
}

export function storeRows(target: usize, x: v128, y: v128, z: v128): void {
  v128.store(target, x)
  v128.store(target, y, 16)
  v128.store(target, z, 32)
}

/** a − b × c */
export function lessProduct(a: v128, b: v128, c: v128): v128 {
  return f32x4.sub(a, f32x4.mul(b, c))
}

/** The largest magnitude of the three, lane by lane. */
export function largest(x: v128, y: v128, z: v128): v128 {
  return f32x4.pmax(f32x4.abs(x), f32x4.pmax(f32x4.abs(y), f32x4.abs(z)))
}

/** Stores the transpose of four vectors as 64 bytes. */
export function storeTransposed(target: usize, a: v128, b: v128, c: v128, d: v128): void {
  const lowAb = v128.shuffle<f32>(a, b, 0, 4, 1, 5)
  const lowCd = v128.shuffle<f32>(c, d, 0, 4, 1, 5)
  const highAb = v128.shuffle<f32>(a, b, 2, 6, 3, 7)
  const highCd = v128.shuffle<f32>(c, d, 2, 6, 3, 7)
  v128.store(target, v128.shuffle<f64>(lowAb, lowCd, 0, 2))
  v128.store(target, v128.shuffle<f64>(lowAb, lowCd, 1, 3), 16)
  v128.store(target, v128.shuffle<f64>(highAb, highCd, 0, 2), 32)
  v128.store(target, v128.shuffle<f64>(highAb, highCd, 1, 3), 48)
}

/** Abramowitz and Stegun's formula 4.4.46, good to 2 × 10⁻⁸. Loading beats building a constant. */
const ACOS = memory.data<f32>([
  -0.0012624911, 0.0066700901, -0.0170881256, 0.030891881, -0.0501743046, 0.0889789874,
  -0.2145988016, 1.570796305,
])

function horner(sum: v128, x: v128, term: usize): v128 {
  return f32x4.add(f32x4.mul(sum, x), v128.load32_splat(ACOS + 4 * term))
}

/** The argument is clamped to ±1. */
export function acos(cosine: v128): v128 {
  const one = f32x4.splat(1)
  const x = f32x4.pmin(f32x4.abs(cosine), one)
  let sum = horner(v128.load32_splat(ACOS), x, 1)
  sum = horner(horner(horner(sum, x, 2), x, 3), x, 4)
  sum = horner(horner(horner(sum, x, 5), x, 6), x, 7)
  const acute = f32x4.mul(sum, f32x4.sqrt(f32x4.sub(one, x)))
  const obtuse = f32x4.sub(f32x4.splat(Mathf.PI), acute)
  return v128.bitselect(obtuse, acute, f32x4.lt(cosine, f32x4.splat(0)))
}
