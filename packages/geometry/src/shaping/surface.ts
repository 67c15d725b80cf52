import { checkOption } from '../check-options.js'
import { differenceStep, isCoordinate, UNROUND, type Point3 } from '../vector.js'

/** Where a surface's function may put its point. It is less than a three.js `Vector3`. */
export interface PointTarget {
  x: number
  y: number
  z: number
  set(x: number, y: number, z: number): this
}

/** The point of a `parametric` surface at u and v, from 0 to 1. It returns it, or sets `target`. */
export type SurfaceFunction = (u: number, v: number, target: PointTarget) => Point3 | void

class Target implements PointTarget {
  x = NaN
  y = NaN
  z = NaN

  set(x: number, y: number, z: number): this {
    this.x = x
    this.y = y
    this.z = z
    return this
  }
}

/** Reads points and slopes from a user's function, into arrays that each call overwrites. */
export class Surface {
  readonly point = new Float64Array(3)
  readonly normal = new Float64Array(3)
  readonly tangent = new Float64Array(3)
  readonly #ahead = new Float64Array(3)
  readonly #target = new Target()
  readonly #func: SurfaceFunction
  readonly #step: number

  constructor(func: SurfaceFunction) {
    this.#func = func
    this.moveTo(UNROUND, 1 - UNROUND)
    this.#step = differenceStep([this.point[0], this.point[1], this.point[2]])
  }

  moveTo(u: number, v: number): void {
    this.#read(this.point, u, v)
  }

  /** Sets `normal` and `tangent`. Call it after `moveTo` with the same u and v. */
  findAxes(u: number, v: number): void {
    if (this.#trySlopes(u, v, 16 * this.#step)) return
    // At a pole one slope is zero, so the axes are those of a point just beside it.
    const nudge = 8 * this.#step
    u += u > 0.5 ? -nudge : nudge
    v += v > 0.5 ? -nudge : nudge
    this.moveTo(u, v)
    if (this.#trySlopes(u, v, 0)) return
    this.normal.set([0, 0, 1])
    this.tangent.set([1, 0, 0])
  }

  /** Fails if the slopes span less than `least` of a square on the longer. */
  #trySlopes(u: number, v: number, least: number): boolean {
    const { point, normal, tangent } = this
    const ahead = this.#ahead
    // Toward the middle, as the function may not be defined outside the square.
    const uSign = u > 0.5 ? -1 : 1
    const vSign = v > 0.5 ? -1 : 1
    this.#read(ahead, u + uSign * this.#step, v)
    const ux = uSign * (ahead[0] - point[0])
    const uy = uSign * (ahead[1] - point[1])
    const uz = uSign * (ahead[2] - point[2])
    this.#read(ahead, u, v + vSign * this.#step)
    const vx = vSign * (ahead[0] - point[0])
    const vy = vSign * (ahead[1] - point[1])
    const vz = vSign * (ahead[2] - point[2])

    const x = uy * vz - uz * vy
    const y = uz * vx - ux * vz
    const z = ux * vy - uy * vx
    const area = Math.sqrt(x * x + y * y + z * z)
    const uSquared = ux * ux + uy * uy + uz * uz
    if (area <= least * Math.max(uSquared, vx * vx + vy * vy + vz * vz)) return false
    const perArea = 1 / area
    normal[0] = x * perArea + 0
    normal[1] = y * perArea + 0
    normal[2] = z * perArea + 0
    const perLength = 1 / Math.sqrt(uSquared)
    tangent[0] = ux * perLength + 0
    tangent[1] = uy * perLength + 0
    tangent[2] = uz * perLength + 0
    return true
  }

  #read(into: Float64Array, u: number, v: number): void {
    const target = this.#target.set(NaN, NaN, NaN)
    const returned = this.#func(u, v, target)
    const point = (typeof returned === 'object' && returned) || target
    const listed = 'length' in point
    const x = listed ? point[0] : point.x
    const y = listed ? point[1] : point.y
    const z = listed ? point[2] : point.z
    if (!(isCoordinate(x) && isCoordinate(y) && isCoordinate(z))) refuse(u, v, [x, y, z])
    into[0] = x
    into[1] = y
    into[2] = z
  }
}

function refuse(u: number, v: number, point: unknown[]): void {
  const found = `(${point.map(String).join(', ')})`
  checkOption(
    `func(${u}, ${v})`,
    found,
    false,
    'three finite numbers, returned or set in the target',
  )
}
