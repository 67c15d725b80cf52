import { constexpr, DiecastError, template, type NumberType } from '@diecast/core'
import { numberFormats, type NumberFormat } from './number-formats.js'
import { unknownType } from './unknown-type.js'

/** Which byte of a number comes first: the least significant, or the most. */
export type ByteOrder = 'little' | 'big'

const formatOf = /* @__PURE__ */ constexpr((type: NumberType): NumberFormat =>
  Object.hasOwn(numberFormats, type) ? numberFormats[type] : unknownType(type),
)

/**
 * The decoded number at a byte offset, which need not be aligned.
 *
 * @example
 * readNumber(Uint8Array.of(0xff, 0xfe), 0, 'sint16', 'big') // -2
 */
export const readNumber = /* @__PURE__ */ template(
  (bytes: Uint8Array, offset: number, type: NumberType, order: ByteOrder): number => {
    const format = formatOf(type)
    const view = viewOf(bytes, offset, format.size, order)
    const little = order === 'little'
    if (format.name === 'float32') return view.getFloat32(0, little)
    const signed = format.min < 0 && format.name !== 'float16'
    if (format.size === 1) return format.decode(signed ? view.getInt8(0) : view.getUint8(0))
    if (format.size === 2)
      return format.decode(signed ? view.getInt16(0, little) : view.getUint16(0, little))
    return signed ? view.getInt32(0, little) : view.getUint32(0, little)
  },
)

/**
 * Stores a number at a byte offset, and returns the offset after it. One that does not fit is refused.
 *
 * @example
 * writeNumber(bytes, 2, 1.5, 'float16', 'little') // 4
 */
export const writeNumber = /* @__PURE__ */ template(
  (
    bytes: Uint8Array,
    offset: number,
    value: number,
    type: NumberType,
    order: ByteOrder,
  ): number => {
    const format = formatOf(type)
    const view = viewOf(bytes, offset, format.size, order)
    const little = order === 'little'
    if (!format.fits(value)) {
      throw new DiecastError(
        'value-out-of-range',
        `${value} does not fit ${format.name}, which holds ${format.min} to ${format.max}`,
      )
    }
    // The unsigned setters store a negative integer in two's complement.
    if (format.name === 'float32') view.setFloat32(0, value, little)
    else if (format.size === 1) view.setUint8(0, format.encode(value))
    else if (format.size === 2) view.setUint16(0, format.encode(value), little)
    else view.setUint32(0, format.encode(value), little)
    return offset + format.size
  },
)

function viewOf(bytes: Uint8Array, offset: number, size: number, order: string): DataView {
  if (order !== 'little' && order !== 'big') {
    throw new DiecastError(
      'invalid-argument',
      `the byte order is '${order}'; it must be 'little' or 'big'`,
    )
  }
  if (Number.isInteger(offset) && offset >= 0 && offset + size <= bytes.byteLength) {
    return new DataView(bytes.buffer, bytes.byteOffset + offset, size)
  }
  throw new DiecastError(
    'invalid-argument',
    `${size} bytes at offset ${offset} are not within the ${bytes.byteLength} given`,
  )
}
