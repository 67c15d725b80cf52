import { staticAssert } from '@diecast/core'
import {
  add,
  differenceStep,
  isCoordinate,
  lengthOf,
  toVector,
  unit,
  UNROUND,
  type Point3,
  type Vector,
} from '../vector.js'

/** A function from 0 to 1, or a curve that takes a fraction of its length, as three.js's do. */
export type Path =
  ((t: number) => Point3) | { getPointAt(u: number): Point3; getTangentAt(u: number): Point3 }

/** A point of a path, and its unit direction there. */
export interface PathSample {
  readonly point: Vector
  readonly tangent: Vector
}

/** `segments` + 1 samples, equally far apart along the path. */
export function samplePath(path: Path, segments: number): PathSample[] {
  if (typeof path !== 'function') {
    return Array.from({ length: segments + 1 }, (_, i) => {
      const u = i / segments
      return sample(u, checked(path.getPointAt(u), u), checked(path.getTangentAt(u), u))
    })
  }
  const pointAt = (t: number): Vector => checked(path(t), t)
  const step = differenceStep(pointAt(UNROUND))
  return evenParameters(pointAt, segments).map((t) => {
    const point = pointAt(t)
    // Where the path eases to a stop, the step widens until the change stands clear of rounding.
    const least = 64 * step ** 2 * lengthOf(point)
    for (let reach = step; ; reach *= 4) {
      const change = add(pointAt(Math.min(t + reach, 1)), pointAt(Math.max(t - reach, 0)), -1)
      if (lengthOf(change) > least || reach >= 1) return sample(t, point, change)
    }
  })
}

function checked(point: Point3, t: number): Vector {
  const vector = toVector(point)
  if (vector.every(isCoordinate)) return vector
  refuse(
    `tube's path gave (${vector.map(String).join(', ')}) at ${t}; it must give three finite numbers`,
  )
}

function sample(t: number, point: Vector, direction: Vector): PathSample {
  if (lengthOf(direction) > 0) return { point, tangent: unit(direction) }
  refuse(`tube's path stands still at ${t}, so it has no direction there`)
}

function refuse(message: string): never {
  staticAssert(false, message, 'invalid-option')
}

/** The parameters that part a path into equal lengths, measured on at least 200 chords. */
function evenParameters(pointAt: (t: number) => Vector, segments: number): number[] {
  const chords = Math.max(200, segments)
  const lengths = new Float64Array(chords + 1)
  for (let i = 1, last = pointAt(0); i <= chords; i++) {
    const point = pointAt(i / chords)
    lengths[i] = lengths[i - 1] + lengthOf(add(point, last, -1))
    last = point
  }
  let chord = 0
  return Array.from({ length: segments + 1 }, (_, i) => {
    const wanted = lengths[chords] * (i / segments)
    while (lengths[chord + 1] < wanted) chord++
    const fraction = (wanted - lengths[chord]) / (lengths[chord + 1] - lengths[chord]) || 0
    return (chord + fraction) / chords
  })
}
