import type { Operand } from '@diecast/core'

// Shapes that turn about the y axis are written a ring of vertices at a time. An engine optimises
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
