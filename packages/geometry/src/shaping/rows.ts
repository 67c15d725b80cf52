import type { Operand } from '@diecast/core'
import type { Vector } from '../vector.js'
import type { Turn } from './sweep.js'

// Shapes are written one channel of one row at a time. Loops this small keep all that they need in
// registers, and an engine optimises them within the first few rows.

/** Angles run from +z to +x about y, and from +x to +y about z. */
export type Axis = 'y' | 'z'

/** Sets `count` vertices from `first` on to a circle about an axis, at `height` along it. */
export function setRing(
  { array, offset, stride }: Operand,
  first: number,
  count: number,
  axis: Axis,
  { sines, cosines }: Turn,
  radius: number,
  height: number,
): void {
  const sineAt = axis === 'y' ? 0 : 1
  const cosineAt = axis === 'y' ? 2 : 0
  const heightAt = axis === 'y' ? 1 : 2
  for (let i = 0, at = offset + first * stride; i < count; i++, at += stride) {
    // Adding 0 turns the −0 of a pole into 0.
    array[at + sineAt] = radius * sines[i] + 0
    array[at + cosineAt] = radius * cosines[i] + 0
    array[at + heightAt] = height
  }
}

/** Sets `count` vertices from `first` on to one vector. */
export function fillXyz(
  { array, offset, stride }: Operand,
  first: number,
  count: number,
  vector: Vector,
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
    const u = (i + shift) / columns
    // A shifted row has one spare vertex, whose u would leave the square.
    array[at] = u < 0 ? 0 : u > 1 ? 1 : u
    array[at + 1] = v
  }
}
