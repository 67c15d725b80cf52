import type { Geodesic } from './geodesic.js'
import { add, dot, scale, unit, type Vector } from '../vector.js'

// Longitude and latitude as UVs, on a mesh whose edges do not follow them. The seam is at +x.

/** A further vertex at the place of `source`. */
export interface Copy {
  readonly source: number
  readonly u: number
  readonly normal: Vector
  readonly tangent: Vector
}

export function longitudeOf(x: number, z: number): number {
  return 0.5 + Math.atan2(z, -x) / (2 * Math.PI)
}

export function colatitudeOf(y: number): number {
  return Math.acos(Math.min(Math.max(y, -1), 1)) / Math.PI
}

/**
 * Points the corners at the seam and the poles to copies, numbered on from `first`, and returns
 * those. If `flat`, every corner gets a copy with its face's normal.
 */
export function cutSeam({ points, indices }: Geodesic, first: number, flat: boolean): Copy[] {
  const copies: Copy[] = []
  const acrossSeam = new Map<number, number>()
  const pointOf = (vertex: number): Vector => [
    points[3 * vertex],
    points[3 * vertex + 1],
    points[3 * vertex + 2],
  ]

  for (let corner = 0; corner < indices.length; corner += 3) {
    const a = 3 * indices[corner]
    const b = 3 * indices[corner + 1]
    const c = 3 * indices[corner + 2]
    const clear = points[a + 2] * points[b + 2] > 0 && points[a + 2] * points[c + 2] > 0
    if (!flat && (clear || (points[a] < 0 && points[b] < 0 && points[c] < 0))) continue

    const sources = [a / 3, b / 3, c / 3]
    const corners = sources.map(pointOf)
    const us = unwrap(corners)
    const own = flat || touchesPole(corners)
    sources.forEach((source, i) => {
      const [x, , z] = corners[i]
      if (own) {
        const normal = flat ? unit(corners.reduce((sum, each) => add(sum, each))) : corners[i]
        const slope = uDirection(corners, us)
        const tangent = unit(add(slope, normal, -dot(slope, normal)))
        indices[corner + i] = first + copies.push({ source, u: us[i], normal, tangent }) - 1
      } else if (us[i] !== longitudeOf(x, z)) {
        const copy = { source, u: us[i], normal: corners[i], tangent: unit([z, 0, -x]) }
        if (!acrossSeam.has(source)) acrossSeam.set(source, first + copies.push(copy) - 1)
        indices[corner + i] = acrossSeam.get(source)!
      }
    })
  }
  return copies
}

/** Whether a corner is on the y axis, or an edge goes over it. */
function touchesPole(corners: Vector[]): boolean {
  const xs = corners.filter(([, , z]) => z === 0).map(([x]) => x)
  return Math.min(...xs) <= 0 && Math.max(...xs) >= 0
}

/** Each corner's u, such that the triangle does not stretch back across the whole image. */
function unwrap(corners: Vector[]): number[] {
  const ahead = corners.some(([x, , z]) => z > 0 && x > 0)
  const behind = corners.some(([, , z]) => z < 0)
  const us = corners.map(([x, , z]) => {
    if (x === 0 && z === 0) return NaN
    if (z === 0 && x > 0) return behind && !ahead ? 0 : 1
    return longitudeOf(x, z) + (z < 0 && ahead ? 1 : 0)
  })
  // A pole takes the middle of the other two.
  return us.map((u, i) => (Number.isNaN(u) ? (us[(i + 1) % 3] + us[(i + 2) % 3]) / 2 : u))
}

/** The way that u grows across a triangle, where v stays the same. */
function uDirection([a, b, c]: Vector[], us: number[]): Vector {
  const [toB, toC] = [b, c].map(([, y]) => colatitudeOf(y) - colatitudeOf(a[1]))
  const sign = Math.sign((us[1] - us[0]) * toC - (us[2] - us[0]) * toB)
  return scale(add(scale(add(b, a, -1), toC), add(c, a, -1), -toB), sign)
}
