import { template, type NumberType, type Operand, type TypedArray } from '@diecast/core'
import { numberFormats, unknownType } from '../formats/number-formats.js'

// One loop that meets many kinds of array runs many times slower than a loop for each. This package
// is built with the specialiser, which makes a copy of the template for each case of the switch.
// In a user's build, a constant type then leaves only its own.

const encodeAs = /* @__PURE__ */ template(
  (
    type: NumberType,
    target: Operand<TypedArray>,
    source: Operand<ArrayLike<number>>,
    count: number,
    components: number,
  ): number => {
    const { encode, fits } = numberFormats[type]
    const { array: stored, stride: targetStride } = target
    const { array: values, stride: sourceStride } = source
    let to = target.offset
    let from = source.offset
    let misfit = -1
    for (let vector = 0; vector < count; vector++, to += targetStride, from += sourceStride) {
      for (let i = 0; i < components; i++) {
        const value = values[from + i]
        if (misfit < 0 && !fits(value)) misfit = vector
        stored[to + i] = encode(value)
      }
    }
    return misfit
  },
)

/**
 * Encodes `count` vectors of `components` numbers. Returns the first vector with a value that
 * does not fit the type, or −1. The caller sees to it that both operands are long enough.
 */
export const encodeVectors = /* @__PURE__ */ template(
  (
    target: Operand<TypedArray>,
    source: Operand<ArrayLike<number>>,
    count: number,
    components: number,
    type: NumberType,
  ): number => {
    switch (type) {
      case 'uint8':
        return encodeAs('uint8', target, source, count, components)
      case 'sint8':
        return encodeAs('sint8', target, source, count, components)
      case 'unorm8':
        return encodeAs('unorm8', target, source, count, components)
      case 'snorm8':
        return encodeAs('snorm8', target, source, count, components)
      case 'uint16':
        return encodeAs('uint16', target, source, count, components)
      case 'sint16':
        return encodeAs('sint16', target, source, count, components)
      case 'unorm16':
        return encodeAs('unorm16', target, source, count, components)
      case 'snorm16':
        return encodeAs('snorm16', target, source, count, components)
      case 'float16':
        return encodeAs('float16', target, source, count, components)
      case 'uint32':
        return encodeAs('uint32', target, source, count, components)
      case 'sint32':
        return encodeAs('sint32', target, source, count, components)
      case 'float32':
        return encodeAs('float32', target, source, count, components)
      default:
        return unknownType(type)
    }
  },
)
