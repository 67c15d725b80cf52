import { template, type NumberType, type Operand, type TypedArray } from '@diecast/core'
import { encodeFloat16, FLOAT16_OVERFLOW } from '../formats/float16.js'
import { unknownType } from '../formats/unknown-type.js'
import { rangeOf, type IntegerType } from './range-of.js'

// One loop that meets many kinds of array runs many times slower than a loop for each. This package
// is built with the specialiser, which makes a copy of a template for each case of the switch.
// In a user's build, a constant type then leaves only its own. The loops do what `numberFormats`
// does for one number, without shipping that table.

const encodeIntegers = /* @__PURE__ */ template(
  (
    type: IntegerType,
    { array: stored, offset: to, stride: targetStride }: Operand<TypedArray>,
    { array: values, offset: from, stride: sourceStride }: Operand<ArrayLike<number>>,
    count: number,
    components: number,
  ): number => {
    const [scale, lowest, highest] = rangeOf(type)
    let misfit = -1
    for (let vector = 0; vector < count; vector++, to += targetStride, from += sourceStride) {
      for (let i = 0; i < components; i++) {
        const code = Math.floor(values[from + i] * scale + 0.5)
        const clamped = Math.min(Math.max(code, lowest), highest)
        // NaN differs from itself, and the array stores it as 0.
        if (clamped !== code && misfit < 0) misfit = vector
        stored[to + i] = clamped
      }
    }
    return misfit
  },
)

/** The smallest magnitude that rounds to infinity: halfway from the greatest float32 to 2¹²⁸. */
const FLOAT32_OVERFLOW = 2 ** 128 - 2 ** 103

const encodeFloats = /* @__PURE__ */ template(
  (
    type: 'float16' | 'float32',
    { array: stored, offset: to, stride: targetStride }: Operand<TypedArray>,
    { array: values, offset: from, stride: sourceStride }: Operand<ArrayLike<number>>,
    count: number,
    components: number,
  ): number => {
    const [encode, overflow] =
      type === 'float16' ? [encodeFloat16, FLOAT16_OVERFLOW] : [Math.fround, FLOAT32_OVERFLOW]
    let misfit = -1
    for (let vector = 0; vector < count; vector++, to += targetStride, from += sourceStride) {
      for (let i = 0; i < components; i++) {
        const value = values[from + i]
        if (Math.abs(value) >= overflow && Number.isFinite(value) && misfit < 0) misfit = vector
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
        return encodeIntegers('uint8', target, source, count, components)
      case 'sint8':
        return encodeIntegers('sint8', target, source, count, components)
      case 'unorm8':
        return encodeIntegers('unorm8', target, source, count, components)
      case 'snorm8':
        return encodeIntegers('snorm8', target, source, count, components)
      case 'uint16':
        return encodeIntegers('uint16', target, source, count, components)
      case 'sint16':
        return encodeIntegers('sint16', target, source, count, components)
      case 'unorm16':
        return encodeIntegers('unorm16', target, source, count, components)
      case 'snorm16':
        return encodeIntegers('snorm16', target, source, count, components)
      case 'float16':
        return encodeFloats('float16', target, source, count, components)
      case 'uint32':
        return encodeIntegers('uint32', target, source, count, components)
      case 'sint32':
        return encodeIntegers('sint32', target, source, count, components)
      case 'float32':
        return encodeFloats('float32', target, source, count, components)
      default:
        return unknownType(type)
    }
  },
)
