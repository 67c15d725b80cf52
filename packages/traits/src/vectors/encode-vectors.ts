import { template, type NumberType, type Operand, type TypedArray } from '@diecast/core'
import { numberFormats, type NumberFormat } from '../formats/number-formats.js'

// One loop that meets many kinds of array runs many times slower than a loop for each. This package
// is built with the specialiser, which makes a copy of the template for each entry of the table.

const encoder = template(
  (format: NumberFormat) =>
    (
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

const encoders = {
  uint8: encoder(numberFormats.uint8),
  sint8: encoder(numberFormats.sint8),
  unorm8: encoder(numberFormats.unorm8),
  snorm8: encoder(numberFormats.snorm8),
  uint16: encoder(numberFormats.uint16),
  sint16: encoder(numberFormats.sint16),
  unorm16: encoder(numberFormats.unorm16),
  snorm16: encoder(numberFormats.snorm16),
  float16: encoder(numberFormats.float16),
  uint32: encoder(numberFormats.uint32),
  sint32: encoder(numberFormats.sint32),
  float32: encoder(numberFormats.float32),
}

/**
 * Encodes `count` vectors of `components` numbers. Returns the first vector with a value that
 * does not fit the type, or −1. The caller sees to it that both operands are long enough.
 */
export function encodeVectors(
  target: Operand<TypedArray>,
  source: Operand<ArrayLike<number>>,
  count: number,
  components: number,
  type: NumberType,
): number {
  return encoders[type](target, source, count, components)
}
