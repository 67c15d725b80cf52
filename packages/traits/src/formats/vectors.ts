import { template, type Operand, type TypedArray } from '@diecast/core'
import type { NumberFormat } from './number-formats.js'

/**
 * Encodes `count` vectors of `components` numbers. Returns the first vector with a value that
 * does not fit the format, or −1. The caller sees to it that both operands are long enough.
 */
export const encodeVectors = template(
  (
    format: NumberFormat,
    target: Operand<TypedArray>,
    source: Operand<ArrayLike<number>>,
    count: number,
    components: number,
  ): number => {
    const { array: stored, stride: targetStride } = target
    const { array: values, stride: sourceStride } = source
    let to = target.offset
    let from = source.offset
    let misfit = -1
    for (let vector = 0; vector < count; vector++, to += targetStride, from += sourceStride) {
      for (let i = 0; i < components; i++) {
        const value = values[from + i]
        if (misfit < 0 && !format.fits(value)) misfit = vector
        stored[to + i] = format.encode(value)
      }
    }
    return misfit
  },
)

/** The reverse of `encodeVectors`. */
export const decodeVectors = template(
  (
    format: NumberFormat,
    target: Operand<TypedArray>,
    source: Operand<TypedArray>,
    count: number,
    components: number,
  ): void => {
    const { array: values, stride: targetStride } = target
    const { array: stored, stride: sourceStride } = source
    let to = target.offset
    let from = source.offset
    for (let vector = 0; vector < count; vector++, to += targetStride, from += sourceStride) {
      for (let i = 0; i < components; i++) values[to + i] = format.decode(stored[from + i])
    }
  },
)
