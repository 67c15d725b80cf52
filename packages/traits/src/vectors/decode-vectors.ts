import { template, type NumberType, type Operand, type TypedArray } from '@diecast/core'
import { numberFormats, type NumberFormat } from '../formats/number-formats.js'

// A loop for each format, as in encode-vectors.ts.

const decoder = template(
  (format: NumberFormat) =>
    (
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

const decoders = {
  uint8: decoder(numberFormats.uint8),
  sint8: decoder(numberFormats.sint8),
  unorm8: decoder(numberFormats.unorm8),
  snorm8: decoder(numberFormats.snorm8),
  uint16: decoder(numberFormats.uint16),
  sint16: decoder(numberFormats.sint16),
  unorm16: decoder(numberFormats.unorm16),
  snorm16: decoder(numberFormats.snorm16),
  float16: decoder(numberFormats.float16),
  uint32: decoder(numberFormats.uint32),
  sint32: decoder(numberFormats.sint32),
  float32: decoder(numberFormats.float32),
}

/** The reverse of `encodeVectors`. */
export function decodeVectors(
  target: Operand<TypedArray>,
  source: Operand<TypedArray>,
  count: number,
  components: number,
  type: NumberType,
): void {
  decoders[type](target, source, count, components)
}
