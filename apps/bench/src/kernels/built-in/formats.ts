// Of the formats, these have snorm16 and float16, and only for vectors of three components.
import { kernel, template, type Kernels, type Operand } from '@diecast/core'
import { onWasm } from '@diecast/simd-wasm'
import { pairOf } from './operands.js'

function fromSnorm(code: number): number {
  return Math.max(code, -32767) / 32767
}

/** Not clamped. In float32 the product rounds near a tie, so its error settles those. */
function toSnorm(value: number): number {
  const product = 32768 * value - value
  const error = 32768 * value - product - value
  const rounded = Math.round(product)
  return rounded - product === 0.5 && error < 0 ? rounded - 1 : rounded
}

// A kernel cannot see a float's bits, so these two use arithmetic.

function fromHalf(code: number): number {
  const exponent = (code >> 10) & 31
  const fraction = code & 1023
  const finite = (exponent ? fraction | 1024 : fraction << 1) * 2 ** -25 * (1 << exponent)
  const size = exponent < 31 ? finite : fraction ? NaN : Infinity
  return code >> 15 ? -size : size
}

function toHalf(value: number): number {
  const size = Math.abs(value)
  const exponent = 31 - Math.clz32((size * 2 ** 14) | 1)
  const fraction = Math.fround((size * 2 ** 24) / (1 << exponent) + 2 ** 23) - 2 ** 23
  const unsigned = size < 65520 ? (exponent << 10) + (fraction | 0) : 0x7c00
  return value !== value ? 0x7e00 : 1 / value < 0 || value < 0 ? unsigned | 0x8000 : unsigned
}

const layout = Object.freeze({ aStride: Number, aOffset: Number, bStride: Number, bOffset: Number })

// Where there are no gaps, an element is one component.

const decoderOf = template((isHalf: boolean, isPacked: boolean) =>
  kernel(
    { ...layout, a: Float32Array, b: isHalf ? Uint16Array : Int16Array },
    (i, { a, aStride, aOffset, b, bStride, bOffset }) => {
      for (let k = 0; k < (isPacked ? 1 : 3); k++) {
        const code = b[(isPacked ? i : i * bStride) + bOffset + k]
        a[(isPacked ? i : i * aStride) + aOffset + k] = isHalf ? fromHalf(code) : fromSnorm(code)
      }
    },
  ),
)

const encoderOf = template((isHalf: boolean, isPacked: boolean) =>
  kernel(
    { ...layout, a: isHalf ? Uint16Array : Int16Array, b: Float32Array },
    (i, { a, aStride, aOffset, b, bStride, bOffset }) => {
      let fits = true
      for (let k = 0; k < (isPacked ? 1 : 3); k++) {
        const value = b[(isPacked ? i : i * bStride) + bOffset + k]
        const to = (isPacked ? i : i * aStride) + aOffset + k
        if (isHalf) {
          a[to] = toHalf(value)
          if (Math.abs(value) >= 65520 && Math.abs(value) < Infinity) fits = false
        } else {
          const code = toSnorm(value)
          const raised = code < -32767 ? -32767 : code
          const clamped = 32767 < raised ? 32767 : raised
          a[to] = clamped
          if (clamped !== code) fits = false
        }
      }
      return fits ? undefined : i
    },
    { reduce: 'min' },
  ),
)

const { kernels } = onWasm({
  fromPackedHalves: decoderOf(true, true),
  fromStridedHalves: decoderOf(true, false),
  fromPackedSnorms: decoderOf(false, true),
  fromStridedSnorms: decoderOf(false, false),
  toPackedHalves: encoderOf(true, true),
  toStridedHalves: encoderOf(true, false),
  toPackedSnorms: encoderOf(false, true),
  toStridedSnorms: encoderOf(false, false),
})

type Codes = Operand<Int16Array | Uint16Array>

export const decode: Kernels['decode'] = (target, source, count, _, type) => {
  const args = pairOf(target, source as Codes)
  const values = type === 'float16' ? 'Halves' : 'Snorms'
  if (target.stride === 3 && source.stride === 3) kernels[`fromPacked${values}`](args, 3 * count)
  else kernels[`fromStrided${values}`](args, count)
}

export const encode: Kernels['encode'] = (target, source, count, _, type) => {
  const args = pairOf(target as Codes, source)
  const values = type === 'float16' ? 'Halves' : 'Snorms'
  const misfit =
    target.stride === 3 && source.stride === 3
      ? Math.floor(kernels[`toPacked${values}`](args, 3 * count) / 3)
      : kernels[`toStrided${values}`](args, count)
  return misfit < count ? misfit : -1
}
