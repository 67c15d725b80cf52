import type { Kernels, Operand } from '@diecast/core'
import type * as written from './built-in/index.js'

export type Streaming = Pick<Kernels, keyof typeof written>

export interface Job {
  readonly title: string
  readonly tolerance: number
  /** Makes arrays of its own. The call that it returns gives the numbers to compare. */
  readonly start: (kernels: Streaming) => () => ArrayLike<number>
}

const MATRIX = [0.6, 0.8, 0, 0, -1.6, 1.2, 0, 0, 0.1, 0.2, 3, 0, 4, 5, 6, 1]

/** The calls to race, on `count` vectors that are packed, or else `stride` numbers apart. */
export function jobsOf(count: number, stride?: number): Job[] {
  function operand<Values>(Class: new (length: number) => Values, width: number): Operand<Values> {
    return { array: new Class(count * (stride ?? width)), offset: 0, stride: stride ?? width }
  }
  function floats(width: number): Operand {
    const made = operand(Float32Array, width)
    for (let i = 0; i < made.array.length; i++) made.array[i] = Math.sin(i)
    return made
  }

  const transforms = (['transformPoints', 'transformDirections'] as const).map((name): Job => ({
    title: `\`${name}\``,
    tolerance: 1e-5,
    start: (kernels) => {
      const [target, source] = [floats(3), floats(3)]
      return () => (kernels[name](target, source, count, MATRIX), target.array)
    },
  }))
  const formats = (['snorm16', 'float16'] as const).flatMap((type): Job[] => {
    const codes = (): Operand<Int16Array | Uint16Array> =>
      operand<Int16Array | Uint16Array>(type === 'snorm16' ? Int16Array : Uint16Array, 3)
    return [
      {
        title: `\`encode\`, ${type}`,
        tolerance: 0,
        start: ({ encode }) => {
          const [target, source] = [codes(), floats(3)]
          return () => (encode(target, source, count, 3, type), target.array)
        },
      },
      {
        title: `\`decode\`, ${type}`,
        tolerance: 0,
        start: ({ encode, decode }) => {
          const [target, source] = [floats(3), codes()]
          encode(source, target, count, 3, type)
          return () => (decode(target, source, count, 3, type), target.array)
        },
      },
    ]
  })
  return [
    {
      title: '`axpy`',
      tolerance: 1e-6,
      start: ({ axpy }) => {
        const [target, source] = [floats(1), floats(1)]
        return () => (axpy(target, source, count, 0.3), target.array)
      },
    },
    {
      title: '`sum`',
      tolerance: 0.01,
      start: ({ sum }) => {
        const values = floats(1)
        return () => [sum(values, count)]
      },
    },
    {
      title: '`dot`',
      tolerance: 1e-6 * count,
      start: ({ dot }) => {
        const [a, b] = [floats(1), floats(1)]
        return () => [dot(a, b, count)]
      },
    },
    {
      title: '`matrixVector`, 512 columns',
      tolerance: 1e-3,
      start: ({ matrixVector }) => {
        const [target, vector] = [floats(1), floats(1)]
        const matrix = { ...floats(1), stride: 512 + (stride ?? 0) }
        return () => (matrixVector(target, matrix, vector, count / 512, 512), target.array)
      },
    },
    {
      title: '`bounds`',
      tolerance: 0,
      start: ({ bounds }) => {
        const points = floats(3)
        return () => {
          const { min, max } = bounds(points, count)
          return [...min, ...max]
        }
      },
    },
    ...transforms,
    ...formats,
  ]
}
