/** Frozen, so that it is constant in a dev server too. */
export const Vertices = Object.freeze({
  position: Float32Array, // xyz
  normal: Float32Array, // xyz
  tangent: Float32Array, // xyzw
  time: Number,
})

/** Stores a direction, at a length of 1. */
export function setUnit(
  array: Float32Array,
  at: number,
  x: number,
  y: number,
  z: number,
): void {
  const length = Math.sqrt(x * x + y * y + z * z)
  const scale = 1 / Math.max(length, 1e-6)
  array[at] = x * scale
  array[at + 1] = y * scale
  array[at + 2] = z * scale
}
