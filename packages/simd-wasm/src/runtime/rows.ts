import type { Operand } from '@diecast/core'
import { copyRows } from '@diecast/core/backend'
import type { Arena } from './arena.js'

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
