// One xyz vector in the first three lanes of a v128.

/** Loads xyz, and zeroes the last lane. */
export function loadXyz(at: usize): v128 {
  return v128.and(v128.load(at), i32x4(-1, -1, -1, 0))
}

/** Stores xyz, and leaves the bytes after it alone. */
export function storeXyz(at: usize, vector: v128): void {
  v128.store64_lane(at, vector, 0)
  v128.store32_lane(at + 8, vector, 2)
}

function yzx(vector: v128): v128 {
  return v128.shuffle<f32>(vector, vector, 1, 2, 0, 3)
}

function zxy(vector: v128): v128 {
  return v128.shuffle<f32>(vector, vector, 2, 0, 1, 3)
}

export function cross(a: v128, b: v128): v128 {
  return yzx(f32x4.sub(f32x4.mul(a, yzx(b)), f32x4.mul(yzx(a), b)))
}

/** (b − a) × (c − a), whose length is twice the triangle's area. */
export function areaVector(a: usize, b: usize, c: usize): v128 {
  const origin = v128.load(a)
  return cross(f32x4.sub(v128.load(b), origin), f32x4.sub(v128.load(c), origin))
}

/** Three columns of a matrix times the xyz at the address `vector`. */
export function combine(columnX: v128, columnY: v128, columnZ: v128, vector: usize): v128 {
  const x = f32x4.mul(columnX, v128.load32_splat(vector))
  const y = f32x4.mul(columnY, v128.load32_splat(vector, 4))
  const z = f32x4.mul(columnZ, v128.load32_splat(vector, 8))
  return f32x4.add(f32x4.add(x, y), z)
}

/** The dot product, in each of the first three lanes. */
export function dot(a: v128, b: v128): v128 {
  const products = f32x4.mul(a, b)
  const sum = f32x4.add(products, f32x4.add(yzx(products), zxy(products)))
  return v128.shuffle<f32>(sum, sum, 0, 0, 0, 0)
}

/** The vector at unit length, or `fallback` if it has no direction. */
export function unitOr(vector: v128, fallback: v128): v128 {
  // Scaled by its largest component first, so that the squares neither overflow nor vanish.
  const sizes = f32x4.abs(vector)
  const largest = f32x4.pmax(sizes, f32x4.pmax(yzx(sizes), zxy(sizes)))
  const scaled = f32x4.div(vector, v128.shuffle<f32>(largest, largest, 0, 0, 0, 0))
  const squared = dot(scaled, scaled)
  // 0 / 0 and ∞ / ∞ have left NaN.
  return v128.bitselect(
    f32x4.div(scaled, f32x4.sqrt(squared)),
    fallback,
    f32x4.eq(squared, squared),
  )
}

/** The normal of a vertex whose faces give none. */
export function defaultNormal(): v128 {
  return f32x4(0, 0, 1, 0)
}

/** The part of `vector` at right angles to a unit normal. */
export function flatten(vector: v128, normal: v128): v128 {
  return f32x4.sub(vector, f32x4.mul(normal, dot(vector, normal)))
}

export function addTo(at: usize, vector: v128): void {
  v128.store(at, f32x4.add(v128.load(at), vector))
}
