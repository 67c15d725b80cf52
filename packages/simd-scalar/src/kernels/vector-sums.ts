import type { Operand } from '@diecast/core'

export function dot(a: Operand, b: Operand, count: number): number {
  return dotFrom(a.array, a.offset, a.stride, b, count)
}

function dotFrom(
  values: Float32Array,
  at: number,
  step: number,
  { array, offset, stride }: Operand,
  count: number,
): number {
  let total = 0
  for (let i = 0; i < count; i++, at += step, offset += stride) total += values[at] * array[offset]
  return total
}

export function sum({ array, offset, stride }: Operand, count: number): number {
  let total = 0
  for (let i = 0; i < count; i++, offset += stride) total += array[offset]
  return total
}

export function axpy(target: Operand, source: Operand, count: number, scale: number): void {
  const factor = Math.fround(scale)
  const { array: output, stride: outputStride } = target
  const { array: input, stride: inputStride } = source
  for (let i = 0, to = target.offset, from = source.offset; i < count; i++) {
    output[to] += factor * input[from]
    to += outputStride
    from += inputStride
  }
}

export function matrixVector(
  target: Operand,
  matrix: Operand,
  vector: Operand,
  rows: number,
  columns: number,
): void {
  for (let row = 0; row < rows; row++) {
    const start = matrix.offset + row * matrix.stride
    target.array[target.offset + row * target.stride] = dotFrom(
      matrix.array,
      start,
      1,
      vector,
      columns,
    )
  }
}
