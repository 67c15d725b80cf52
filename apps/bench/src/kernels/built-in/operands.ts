import type { Operand } from '@diecast/core'

interface Pair<A, B> {
  readonly a: A
  readonly aStride: number
  readonly aOffset: number
  readonly b: B
  readonly bStride: number
  readonly bOffset: number
}

/** Two operands, as a kernel's arguments. */
export function pairOf<A, B>(a: Operand<A>, b: Operand<B>): Pair<A, B> {
  return {
    a: a.array,
    aStride: a.stride,
    aOffset: a.offset,
    b: b.array,
    bStride: b.stride,
    bOffset: b.offset,
  }
}
