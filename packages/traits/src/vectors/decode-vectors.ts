import { template, type NumberType, type Operand, type TypedArray } from '@diecast/core'
import { numberFormats, unknownType } from '../formats/number-formats.js'

// A loop for each format, as in encode-vectors.ts.

const decodeAs = /* @__PURE__ */ template(
  (
    type: NumberType,
    target: Operand<TypedArray>,
    source: Operand<TypedArray>,
    count: number,
    components: number,
  ): void => {
    const { decode } = numberFormats[type]
    const { array: values, stride: targetStride } = target
    const { array: stored, stride: sourceStride } = source
    let to = target.offset
    let from = source.offset
    for (let vector = 0; vector < count; vector++, to += targetStride, from += sourceStride) {
      for (let i = 0; i < components; i++) values[to + i] = decode(stored[from + i])
    }
  },
)

/** The reverse of `encodeVectors`. */
export const decodeVectors = /* @__PURE__ */ template(
  (
    target: Operand<TypedArray>,
    source: Operand<TypedArray>,
    count: number,
    components: number,
    type: NumberType,
  ): void => {
    switch (type) {
      case 'uint8':
        return decodeAs('uint8', target, source, count, components)
      case 'sint8':
        return decodeAs('sint8', target, source, count, components)
      case 'unorm8':
        return decodeAs('unorm8', target, source, count, components)
      case 'snorm8':
        return decodeAs('snorm8', target, source, count, components)
      case 'uint16':
        return decodeAs('uint16', target, source, count, components)
      case 'sint16':
        return decodeAs('sint16', target, source, count, components)
      case 'unorm16':
        return decodeAs('unorm16', target, source, count, components)
      case 'snorm16':
        return decodeAs('snorm16', target, source, count, components)
      case 'float16':
        return decodeAs('float16', target, source, count, components)
      case 'uint32':
        return decodeAs('uint32', target, source, count, components)
      case 'sint32':
        return decodeAs('sint32', target, source, count, components)
      case 'float32':
        return decodeAs('float32', target, source, count, components)
      default:
        return unknownType(type)
    }
  },
)
