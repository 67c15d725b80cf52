import { checkOption, checkSegments } from '../check-options.js'

/** Lets an angle such as 6.2832, or a sum with rounding in it, stand for a whole turn or a pole. */
export const ANGLE_SLACK = 1e-4

/** Equal steps along an arc, in radians. */
export interface Sweep {
  readonly segments: number
  readonly start: number
  readonly step: number
  readonly closed: boolean
}

/** The sine and cosine at each of a sweep's `segments` + 1 angles. */
export interface Turn {
  readonly sines: Table
  readonly cosines: Table
  readonly step: number
}

type Table = number[] | Float64Array

/** Up to this length, a typed array takes longer to allocate than a plain one takes to use. */
const SHORT_TABLE = 256

type Named = readonly [option: string, value: number]

export function checkArc(name: string, length: number): void {
  const ok = length >= 1e-6 && length < 2 * Math.PI + ANGLE_SLACK
  checkOption(name, length, ok, 'in radians, from 1e-6 to 2π')
}

/** Checks a sweep's options. Without the last two it is a whole turn from 0. */
export function sweepOf(
  [segmentsName, segments]: Named,
  [lengthName, length]: Named = ['', 2 * Math.PI],
  [startName, start]: Named = ['', 0],
): Sweep {
  checkArc(lengthName, length)
  checkOption(startName, start, Math.abs(start) <= 1e6, 'an angle from -1e6 to 1e6')
  // A step of half a turn would go through the axis.
  checkSegments(segmentsName, segments, Math.floor((length + ANGLE_SLACK) / Math.PI) + 1)
  const closed = length > 2 * Math.PI - ANGLE_SLACK
  return { segments, start, step: (closed ? 2 * Math.PI : length) / segments, closed }
}

/** A sweep about y whose angles count from −x, as those of a sphere and a capsule do. */
export function fromMinusX({ segments, start, step, closed }: Sweep): Sweep {
  return { segments, start: start - Math.PI / 2, step, closed }
}

/** A seam's two sides take the same angle, so that they meet exactly. */
export function angleAt({ segments, start, step, closed }: Sweep, i: number): number {
  return start + (closed ? i % segments : i) * step
}

function tableOf(length: number): Table {
  return length > SHORT_TABLE ? new Float64Array(length) : Array<number>(length)
}

export function turnOf(sweep: Sweep): Turn {
  const sines = tableOf(sweep.segments + 1)
  const cosines = tableOf(sweep.segments + 1)
  for (let i = 0; i <= sweep.segments; i++) {
    const angle = angleAt(sweep, i)
    sines[i] = Math.sin(angle)
    cosines[i] = Math.cos(angle)
  }
  return { sines, cosines, step: sweep.step }
}

/** The turn with every angle moved on by `offset`. */
export function rotated({ sines, cosines, step }: Turn, offset: number): Turn {
  const sine = Math.sin(offset)
  const cosine = Math.cos(offset)
  const turn = { sines: sines.slice(), cosines: cosines.slice(), step }
  for (let i = 0; i < sines.length; i++) {
    turn.sines[i] = sines[i] * cosine + cosines[i] * sine
    turn.cosines[i] = cosines[i] * cosine - sines[i] * sine
  }
  return turn
}
