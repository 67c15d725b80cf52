import {
  template,
  type NarrowType,
  type NumberType,
  type Operand,
  type TypedArray,
} from '@diecast/core'
import { decodeFloat16 } from '../formats/float16.js'
import { unknownType } from '../formats/unknown-type.js'
import { rangeOf } from './range-of.js'

// A loop for each format, as in encode-vectors.ts.

const decodeAs = /* @__PURE__ */ template(
  (
    type: NarrowType,
    { array: values, offset: to, stride: targetStride }: Operand<TypedArray>,
    { array: stored, offset: from, stride: sourceStride }: Operand<TypedArray>,
    count: number,
    components: number,
  ): void => {
    const [scale, lowest] = type === 'float16' ? [1, -Infinity] : rangeOf(type)
    for (; count > 0; count--, to += targetStride, from += sourceStride) {
      for (let i = 0; i < components; i++) {
        if (type === 'float16') values[to + i] = decodeFloat16(stored[from + i])
        // An snorm has two codes for −1.
        else values[to + i] = Math.max(stored[from + i], lowest) / scale
      }
    }
  },
)

/** A 32-bit type stores the value itself. Its three kinds of array are few enough for one loop. */
function decodeWide(
  { array: values, offset: to, stride: targetStride }: Operand<TypedArray>,
  { array: stored, offset: from, stride: sourceStride }: Operand<TypedArray>,
  count: number,
  components: number,
): void {
  for (; count > 0; count--, to += targetStride, from += sourceStride) {
    for (let i = 0; i < components; i++) values[to + i] = stored[from + i]
  }
}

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
      case 'sint32':
      case 'float32':
        return decodeWide(target, source, count, components)
      default:
        return unknownType(type)
    }
  },
)
