import type { Operand } from '@diecast/core'
import { copyRows } from '@diecast/core/backend'
import { floatsAt, type Arena } from './arena.js'

/** Packs `count` of an operand's rows of `width` floats, from `first` on, at `address`. */
export function loadRows(
  arena: Arena,
  address: number,
  { array, offset, stride }: Operand,
  first: number,
  count: number,
  width = 1,
): void {
  const inside = { array: floatsAt(arena, address, count * width), offset: 0, stride: width }
  copyRows(inside, { array, offset: offset + first * stride, stride }, count, width)
}

/** The reverse of `loadRows`, from rows that are `pitch` floats apart. */
export function storeRows(
  arena: Arena,
  address: number,
  { array, offset, stride }: Operand,
  first: number,
  count: number,
  width = 1,
  pitch = width,
): void {
  const inside = { array: floatsAt(arena, address, count * pitch), offset: 0, stride: pitch }
  copyRows({ array, offset: offset + first * stride, stride }, inside, count, width)
}
