import type { Operand } from '@diecast/core'

// Shapes that turn about an axis are written a ring of vertices at a time. An engine optimises
// loops this small within the first few rings, where one large loop would run cold for most of a
// call that is made only once.

/** Sets vertices from `first` on to (radius × xs[i], y, radius × zs[i]). */
export function setRing(
  { array, offset, stride }: Operand,
  first: number,
  xs: Float64Array,
  zs: Float64Array,
  radius: number,
  y: number,
): void {
  for (let i = 0, at = offset + first * stride; i < xs.length; i++, at += stride) {
    // Adding 0 turns the −0 of a pole into 0.
    array[at] = radius * xs[i] + 0
    array[at + 1] = y
    array[at + 2] = radius * zs[i] + 0
  }
}

/** The same ring about the z axis: (radius × xs[i], radius × ys[i], z). */
export function setRingAboutZ(
  { array, offset, stride }: Operand,
  first: number,
  ys: Float64Array,
  xs: Float64Array,
  radius: number,
  z: number,
): void {
  for (let i = 0, at = offset + first * stride; i < xs.length; i++, at += stride) {
    array[at] = radius * xs[i] + 0
    array[at + 1] = radius * ys[i] + 0
    array[at + 2] = z
  }
}

/** Sets `count` vertices from `first` on to one vector. */
export function fillXyz(
  { array, offset, stride }: Operand,
  first: number,
  count: number,
  vector: readonly number[],
): void {
  const x = vector[0]
  const y = vector[1]
  const z = vector[2]
  for (let i = 0, at = offset + first * stride; i < count; i++, at += stride) {
    array[at] = x
    array[at + 1] = y
    array[at + 2] = z
  }
}

/** Sets the UVs of `columns` + 1 vertices from `first` on. `shift` moves u, in columns. */
export function setRowUvs(
  { array, offset, stride }: Operand,
  first: number,
  columns: number,
  shift: number,
  v: number,
): void {
  for (let i = 0, at = offset + first * stride; i <= columns; i++, at += stride) {
    // A shifted row has one spare vertex, whose u would leave the square.
    const u = (i + shift) / columns
    array[at] = u < 0 ? 0 : u > 1 ? 1 : u
    array[at + 1] = v
  }
}
