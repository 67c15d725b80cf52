import type { Operand } from '../contracts/kernels.js'

/** Below this many floats, a loop copies a row faster than a call does. */
const SHORT_ROW = 24

/** Copies `count` vectors of `width` floats, as into a device's memory and back. It checks nothing. */
export function copyRows(target: Operand, source: Operand, count: number, width: number): void {
  const { array: output, offset: to } = target
  const { array: input, offset: at } = source
  if (count * width === 0) return
  if (target.stride === width && source.stride === width)
    return output.set(input.subarray(at, at + count * width), to)
  for (let row = 0; row < count; row++) {
    const start = at + row * source.stride
    const place = to + row * target.stride
    if (width >= SHORT_ROW) output.set(input.subarray(start, start + width), place)
    else for (let i = 0; i < width; i++) output[place + i] = input[start + i]
  }
}
