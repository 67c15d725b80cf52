import type { Indices } from '@diecast/core'
import { add, dot, scale, unit, type Vector } from '../vector.js'

// Longitude and latitude as UVs, on a mesh whose edges do not follow them. The seam is at +x.

/** A triangle that has vertices of its own. */
export interface Face {
  /** Where each corner's point starts among the packed points. */
  readonly corners: readonly number[]
  readonly us: readonly number[]
}

/** A further vertex at the place of `source`. It has a `face` unless triangles share it. */
export interface Copy {
  readonly source: number
  readonly u: number
  readonly face?: Face
}

export function longitudeOf(x: number, z: number): number {
  return 0.5 + Math.atan2(z, -x) / Math.PI / 2
}

/** A number times its reciprocal never rounds to above 1, so nor does the y of a pole. */
export function colatitudeOf(y: number): number {
  return Math.acos(y) / Math.PI
}

/** How many copies `cutSeam` makes. With even `parts` a pole is a point, and otherwise on an edge. */
export function copyCountOf(parts: number): number {
  return parts === 1 ? 60 : 3 * parts + (parts % 2 === 0 ? 35 : 12)
}

/**
 * Points the corners at the seam and the poles to copies, numbered on from `first`, and returns
 * those. If `flat`, every corner gets a copy.
 */
export function cutSeam(
  points: Float64Array,
  indices: Indices,
  first: number,
  flat: boolean,
): Copy[] {
  const copies: Copy[] = []
  /** The copy of each point that has one across the seam. */
  const across: Record<number, number> = {}
  for (let corner = 0; corner < indices.length; corner += 3) {
    const a = 3 * indices[corner]
    const b = 3 * indices[corner + 1]
    const c = 3 * indices[corner + 2]
    if (!flat && isClearOfSeam(points, a, b, c)) continue

    const corners = [a, b, c]
    const longitudes = corners.map((at) => longitudeOf(points[at], points[at + 2]))
    const pole = corners.findIndex((at) => !points[at] && !points[at + 2])
    const us = unwrap(longitudes, pole)
    // An edge from the seam to the far side goes over a pole.
    const isOwn = flat || pole >= 0 || (longitudes.includes(1) && longitudes.includes(0.5))
    us.forEach((u, i) => {
      const source = indices[corner + i]
      if (isOwn) indices[corner + i] = first + copies.push({ source, u, face: { corners, us } }) - 1
      else if (u !== longitudes[i])
        indices[corner + i] = across[source] ??= first + copies.push({ source, u }) - 1
    })
  }
  return copies
}

/** Whether the points at these offsets are all on one side of the seam, or all opposite it. */
function isClearOfSeam(points: Float64Array, a: number, b: number, c: number): boolean {
  return (
    (points[a + 2] * points[b + 2] > 0 && points[a + 2] * points[c + 2] > 0) ||
    (points[a] < 0 && points[b] < 0 && points[c] < 0)
  )
}

/** Each corner's u, such that the triangle does not stretch back across the whole image. */
function unwrap(longitudes: readonly number[], pole: number): number[] {
  const ahead = longitudes.some((u) => u > 0.75 && u < 1)
  const behind = longitudes.some((u) => u < 0.5)
  const us = longitudes.map((u) => (ahead ? (u < 0.5 ? u + 1 : u) : behind ? u % 1 : u))
  // A pole takes the middle of the other two.
  if (pole >= 0) us[pole] = (us[(pole + 1) % 3] + us[(pole + 2) % 3]) / 2
  return us
}

export function normalOf(points: Float64Array, { corners }: Face): Vector {
  const sumOf = (axis: number): number => corners.reduce((sum, at) => sum + points[at + axis], 0)
  const [x, y, z] = [sumOf(0), sumOf(1), sumOf(2)]
  const length = Math.sqrt(x * x + y * y + z * z)
  return [x / length, y / length, z / length]
}

/** The way that u grows across a face, where v stays the same, at right angles to `normal`. */
export function tangentOf(points: Float64Array, { corners, us }: Face, normal: Vector): Vector {
  const [a, b, c] = corners.map((at): Vector => [points[at], points[at + 1], points[at + 2]])
  const [toB, toC] = [b, c].map(([, y]) => colatitudeOf(y) - colatitudeOf(a[1]))
  const sign = Math.sign((us[1] - us[0]) * toC - (us[2] - us[0]) * toB)
  const slope = scale(add(scale(add(b, a, -1), toC), add(c, a, -1), -toB), sign)
  return unit(add(slope, normal, -dot(slope, normal)))
}
