import { checkOption } from '../check-options.js'
import type { ProfilePoint } from './revolve.js'
import { isCoordinate, toVector, type Point3 } from '../vector.js'

/** A point as three.js or gl-matrix holds it. */
export type Point2 = ArrayLike<number> | { readonly x: number; readonly y: number }

/** Of an outline's size, the part below which a distance is rounding, as sin(π) is. */
const NEGLIGIBLE = 1e-7

/** Checks an outline, and packs it as x, y, x, y… */
export function pointsOf(points: readonly Point2[]): number[] {
  const count = Array.isArray(points) ? points.length : -1
  const found = count < 0 ? `of type ${typeof points}` : `a list of ${count}`
  checkOption('points', found, count >= 2, 'a list of 2 or more, each [x, y] or { x, y }')
  const packed: number[] = []
  for (let i = 0; i < count; i++) {
    const [x, y] = toVector(points[i] as Point3)
    if (!isCoordinate(x) || !isCoordinate(y)) {
      checkOption(`points[${i}]`, `(${x}, ${y})`, false, 'two finite numbers')
    }
    packed.push(x, y)
  }
  return packed
}

/** A stretch of the outline that has area when turned. Its normal is as long as it is. */
interface Edge {
  readonly upper: number
  readonly x: number
  readonly y: number
}

/**
 * Parts an outline into smooth strips, each from the top down. A strip ends at a repeated point, on
 * the axis, and at a corner so sharp that one normal could not face out of both its sides.
 */
export function stripsOf(points: readonly number[]): ProfilePoint[][] {
  const last = points.length / 2 - 1
  const tiny = NEGLIGIBLE * points.reduce((size, value) => Math.max(size, Math.abs(value)), 0)
  const radii = Array.from({ length: last + 1 }, (_, i) => {
    const x = points[2 * i]
    if (x < -tiny) checkOption(`the x of points[${i}]`, x, false, '0 or more')
    return x > tiny ? x : 0
  })
  const rowAt = (i: number, x: number, y: number): ProfilePoint => ({
    radius: radii[i],
    height: points[2 * i + 1],
    normalRadius: x / Math.hypot(x, y),
    normalHeight: y / Math.hypot(x, y) + 0,
    v: 1 - i / last,
  })

  const strips: ProfilePoint[][] = []
  let above: Edge | undefined
  for (let upper = last; upper > 0; upper--) {
    const x = points[2 * upper + 1] - points[2 * upper - 1]
    const y = radii[upper - 1] - radii[upper]
    if (Math.hypot(x, y) <= tiny || radii[upper] + radii[upper - 1] === 0) continue
    const edge = { upper, x, y }
    if (above?.upper === upper + 1 && radii[upper] > 0 && blends(above, edge)) {
      const strip = strips[strips.length - 1]
      strip[strip.length - 1] = rowAt(upper, above.x + x, above.y + y)
    } else {
      strips.push([rowAt(upper, x, y)])
    }
    strips[strips.length - 1].push(rowAt(upper - 1, x, y))
    above = edge
  }
  checkOption(
    'points',
    'all on the axis or at one place',
    strips.length > 0,
    'an outline with length',
  )
  return strips
}

/** Whether the sum of two edges' normals faces out of both. */
function blends(a: Edge, b: Edge): boolean {
  const overlap = a.x * b.x + a.y * b.y
  return Math.min(a.x ** 2 + a.y ** 2, b.x ** 2 + b.y ** 2) * (1 - 1e-6) + overlap > 0
}
