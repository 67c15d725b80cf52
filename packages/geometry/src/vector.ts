/** A point as three.js or gl-matrix holds it. */
export type Point3 =
  ArrayLike<number> | { readonly x: number; readonly y: number; readonly z: number }

export type Vector = readonly [x: number, y: number, z: number]

export function toVector(point: Point3): Vector {
  const { x, y, z } = Object(point) as Record<string, number>
  if (x !== undefined) return [x, y, z]
  const list = Object(point) as ArrayLike<number>
  return [list[0], list[1], list[2]]
}

/** Whether it is a number that a float32 position can be made from. */
export function isCoordinate(value: unknown): boolean {
  return typeof value === 'number' && Math.abs(value) <= 1e30
}

export function dot(a: Vector, b: Vector): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

export function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]]
}

export function scale(a: Vector, factor: number): Vector {
  return [a[0] * factor, a[1] * factor, a[2] * factor]
}

/** a + factor × b. */
export function add(a: Vector, b: Vector, factor = 1): Vector {
  return [a[0] + factor * b[0], a[1] + factor * b[1], a[2] + factor * b[2]]
}

export function lengthOf(a: Vector): number {
  return Math.sqrt(dot(a, a))
}

export function unit(a: Vector): Vector {
  return scale(a, 1 / lengthOf(a))
}

/**
 * The step in a parameter for taking slopes of a user's function, from one of its points. It is
 * longer if the function computes in float32, as gl-matrix does, whose rounding would swamp it.
 */
export function differenceStep(sample: Vector): number {
  return sample.every((value) => Math.fround(value) === value) ? 2 ** -11 : 2 ** -20
}

/** A parameter at which doubles are all but sure to need more digits than a float32 has. */
export const UNROUND = 0.381966011250105
