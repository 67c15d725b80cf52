import type { Operand } from '@diecast/core'
import { storeUnit } from './vectors.js'

export function transformPoints(
  target: Operand,
  source: Operand,
  count: number,
  matrix: ArrayLike<number>,
): void {
  const m = Float64Array.from(matrix)
  const { array: output, stride: outputStride } = target
  const { array: input, stride: inputStride } = source
  let to = target.offset
  let from = source.offset
  for (let i = 0; i < count; i++, to += outputStride, from += inputStride) {
    const x = input[from]
    const y = input[from + 1]
    const z = input[from + 2]
    output[to] = m[0] * x + m[4] * y + m[8] * z + m[12]
    output[to + 1] = m[1] * x + m[5] * y + m[9] * z + m[13]
    output[to + 2] = m[2] * x + m[6] * y + m[10] * z + m[14]
  }
}

export function transformDirections(
  target: Operand,
  source: Operand,
  count: number,
  matrix: ArrayLike<number>,
): void {
  const m = Float64Array.from(matrix)
  for (let i = 0; i < count; i++) {
    const to = target.offset + i * target.stride
    const from = source.offset + i * source.stride
    const x = source.array[from]
    const y = source.array[from + 1]
    const z = source.array[from + 2]
    const turnedX = m[0] * x + m[4] * y + m[8] * z
    const turnedY = m[1] * x + m[5] * y + m[9] * z
    const turnedZ = m[2] * x + m[6] * y + m[10] * z
    if (storeUnit(target.array, to, turnedX, turnedY, turnedZ)) continue
    target.array[to] = x
    target.array[to + 1] = y
    target.array[to + 2] = z
  }
}
