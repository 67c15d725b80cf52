import type { Operand } from '@diecast/core'

/** Stores (x, y, z) at unit length. Returns false, and stores nothing, if it has no direction. */
export function storeUnit(
  target: Float32Array,
  at: number,
  x: number,
  y: number,
  z: number,
): boolean {
  const length = Math.sqrt(x * x + y * y + z * z)
  if (!(length > 0 && length < Infinity)) return false
  target[at] = x / length
  target[at + 1] = y / length
  target[at + 2] = z / length
  return true
}

/** Like `storeUnit`, but stores (0, 0, 1) for a vector with no direction. */
export function storeNormal(
  target: Float32Array,
  at: number,
  x: number,
  y: number,
  z: number,
): void {
  if (!storeUnit(target, at, x, y, z)) storeUnit(target, at, 0, 0, 1)
}

/** Stores (b − a) × (c − a), for the points at those three places in `points`. */
export function storeAreaVector(
  target: Float64Array,
  at: number,
  points: Float32Array,
  a: number,
  b: number,
  c: number,
): void {
  const ux = points[b] - points[a]
  const uy = points[b + 1] - points[a + 1]
  const uz = points[b + 2] - points[a + 2]
  const vx = points[c] - points[a]
  const vy = points[c + 1] - points[a + 1]
  const vz = points[c + 2] - points[a + 2]
  target[at] = uy * vz - uz * vy
  target[at + 1] = uz * vx - ux * vz
  target[at + 2] = ux * vy - uy * vx
}

export function addVector(sums: Float64Array, to: number, terms: Float64Array, from: number): void {
  sums[to] += terms[from]
  sums[to + 1] += terms[from + 1]
  sums[to + 2] += terms[from + 2]
}

/** Copies vectors, and turns −0 into 0 so that equal values have equal bits. */
export function copyCanonical(
  target: Operand,
  source: Operand,
  count: number,
  width: number,
): void {
  for (let vector = 0; vector < count; vector++) {
    const to = target.offset + vector * target.stride
    const from = source.offset + vector * source.stride
    for (let i = 0; i < width; i++) target.array[to + i] = source.array[from + i] + 0
  }
}
