import { asDiecastError } from '../errors.js'
import type { BakeReport } from '../result.js'

export interface Success extends BakeReport {
  readonly input: string
  readonly output: string
}

export interface Failure {
  readonly input?: string
  readonly error: { code: string; message: string }
}

export function explain(cause: unknown): Failure['error'] {
  const { code, message } = asDiecastError(cause)
  return { code, message }
}

/** Names come from files, so they must not break the line or steer the terminal. */
function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

export function describeSuccess(report: Success, progress: string): string {
  const { vertices, bytes, worstError, cacheMisses } = report
  // Not `toLocaleString`, whose first call takes longer than a small bake.
  const count = (value: number): string => value.toFixed().replace(/\B(?=(\d{3})+$)/g, ',')
  const [position, normal, uv] = [worstError.position, worstError.normal, worstError.uv].map(
    (error) => Number(error.toPrecision(2)),
  )
  const [before, after] = [cacheMisses.before.toFixed(2), cacheMisses.after.toFixed(2)]
  const lines = [
    `${progress}${report.input} → ${report.output}`,
    `  vertices  ${count(vertices.before)} → ${count(vertices.after)} (${count(report.triangles)} triangles)`,
    `  bytes     ${count(bytes.before)} → ${count(bytes.after)}`,
    ...(position || normal || uv
      ? [`  error     at worst ${position} in position, ${normal}° in normal, ${uv} in UV`]
      : []),
    ...(before !== after ? [`  cache     ${before} → ${after} misses for each triangle`] : []),
    `  time      ${count(report.milliseconds)} ms, on the ${report.backend} backend`,
    ...report.notes.map((note) => `  note      ${note}`),
  ]
  return lines.map(printable).join('\n')
}

const MAX_LINE = 600

export function describeFailure({ input, error }: Failure, progress = ''): string {
  const { message } = error
  // Both ends, since a long name from the file may stand between the cause and the mend.
  const half = MAX_LINE / 2
  const brief =
    message.length > MAX_LINE ? `${message.slice(0, half)}…${message.slice(-half)}` : message
  return printable(`diecast-bake: ${progress}${input === undefined ? '' : `${input}: `}${brief}`)
}
