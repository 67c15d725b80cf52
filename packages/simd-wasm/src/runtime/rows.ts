import type { Operand } from '@diecast/core'
import type { Arena } from './arena.js'

/** Below this many floats, a loop copies a row faster than a call does. */
const SHORT_ROW = 24

/** Rows of `width` floats that lie one after another in WebAssembly memory, `pitch` floats apart. */
export interface Rows {
  readonly address: number
  readonly width: number
  readonly pitch: number
}

export function reserveRows(arena: Arena, count: number, width: number, pitch = width): Rows {
  return { address: arena.reserve(4 * count * pitch), width, pitch }
}

/** Copies `count` of an operand's rows, from `first` on, to the start of `rows`. */
export function loadRows(
  arena: Arena,
  rows: Rows,
  operand: Operand,
  first: number,
  count: number,
): void {
  copyRows(inside(arena, rows, count), from(operand, first), count, rows.width)
}

export function storeRows(
  arena: Arena,
  rows: Rows,
  operand: Operand,
  first: number,
  count: number,
): void {
  copyRows(from(operand, first), inside(arena, rows, count), count, rows.width)
}

function inside(arena: Arena, { address, pitch }: Rows, count: number): Operand {
  return { array: arena.floats(address, count * pitch), offset: 0, stride: pitch }
}

function from({ array, offset, stride }: Operand, first: number): Operand {
  return { array, offset: offset + first * stride, stride }
}

function copyRows(target: Operand, source: Operand, count: number, width: number): void {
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
