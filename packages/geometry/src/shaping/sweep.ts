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
  readonly sines: Float64Array
  readonly cosines: Float64Array
  readonly step: number
}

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

/** A seam's two sides take the same angle, so that they meet exactly. */
export function angleAt({ segments, start, step, closed }: Sweep, i: number): number {
  return start + (closed && i === segments ? 0 : i) * step
}

export function turnOf(sweep: Sweep): Turn {
  const sines = new Float64Array(sweep.segments + 1)
  const cosines = new Float64Array(sweep.segments + 1)
  for (let i = 0; i < sines.length; i++) {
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
