import type { Operand, TypedArray } from '@diecast/core'

/** Small enough that a block is still in the cache when the kernel reads it. */
const BLOCK_BYTES = 48 * 1024

/** How many vectors of each operand go in one block. */
export function blockLength(...operands: Operand<TypedArray>[]): number {
  const widest = Math.max(...operands.map(({ array, stride }) => stride * array.BYTES_PER_ELEMENT))
  return Math.ceil(BLOCK_BYTES / widest)
}

export function forEachBlock(
  total: number,
  length: number,
  work: (first: number, count: number) => void,
): void {
  for (let first = 0; first < total; first += length) work(first, Math.min(length, total - first))
}
