import {
  constexpr,
  type NumberType,
  type TypedArray,
  type TypedArrayConstructor,
} from '@diecast/core'
import { integerRange } from '@diecast/core/backend'
import { decodeFloat16, encodeFloat16, FLOAT16_OVERFLOW } from './float16.js'

/** One way to store a number. */
export interface NumberFormat<Stored extends TypedArray = TypedArray> {
  readonly name: NumberType
  /** Bytes that one number takes. */
  readonly size: number
  /** The least finite value, decoded. */
  readonly min: number
  /** The greatest finite value, decoded. */
  readonly max: number
  /** Whether stored integers stand for fractions of 1. */
  readonly normalized: boolean
  /** The class of array that holds stored numbers. float16 is held as bits in a `Uint16Array`. */
  readonly ArrayType: TypedArrayConstructor<Stored>
  /** The nearest stored number. Integer formats clamp, and store NaN as 0; floats overflow to ∞. */
  readonly encode: (value: number) => number
  readonly decode: (stored: number) => number
  /** Whether `encode` only rounds the value: it does not clamp, overflow or lose a NaN. */
  readonly fits: (value: number) => boolean
}

/** Stores ⌊value × scale + ½⌋, as WGSL's `pack4x8snorm` and its kin do. */
function integerFormat<Stored extends TypedArray>(
  name: Parameters<typeof integerRange>[0],
  ArrayType: TypedArrayConstructor<Stored>,
): NumberFormat<Stored> {
  const [scale, lowest, highest] = integerRange(name)
  return {
    name,
    size: ArrayType.BYTES_PER_ELEMENT,
    min: lowest / scale,
    max: highest / scale,
    normalized: scale !== 1,
    ArrayType,
    encode: (value) => Math.min(Math.max(Math.floor(value * scale + 0.5), lowest), highest) || 0,
    // An snorm has two codes for −1.
    decode: (stored) => Math.max(stored, lowest) / scale,
    fits: (value) => value * scale >= lowest - 0.5 && value * scale < highest + 0.5,
  }
}

const FLOAT32_MAX = 3.4028234663852886e38

const float16 = (): NumberFormat<Uint16Array> => ({
  name: 'float16',
  size: 2,
  min: -65504,
  max: 65504,
  normalized: false,
  ArrayType: Uint16Array,
  encode: encodeFloat16,
  decode: decodeFloat16,
  fits: (value) => Math.abs(value) < FLOAT16_OVERFLOW || !Number.isFinite(value),
})

const float32 = (): NumberFormat<Float32Array> => ({
  name: 'float32',
  size: 4,
  min: -FLOAT32_MAX,
  max: FLOAT32_MAX,
  normalized: false,
  ArrayType: Float32Array,
  encode: Math.fround,
  decode: (stored) => stored,
  fits: (value) => Number.isFinite(Math.fround(value)) || !Number.isFinite(value),
})

/**
 * The number formats behind WebGPU's vertex formats, by name.
 *
 * @example
 * numberFormats.snorm8.encode(0.25) // 32
 */
export const numberFormats = /* @__PURE__ */ constexpr(
  () =>
    ({
      uint8: integerFormat<Uint8Array>('uint8', Uint8Array),
      sint8: integerFormat<Int8Array>('sint8', Int8Array),
      unorm8: integerFormat<Uint8Array>('unorm8', Uint8Array),
      snorm8: integerFormat<Int8Array>('snorm8', Int8Array),
      uint16: integerFormat<Uint16Array>('uint16', Uint16Array),
      sint16: integerFormat<Int16Array>('sint16', Int16Array),
      unorm16: integerFormat<Uint16Array>('unorm16', Uint16Array),
      snorm16: integerFormat<Int16Array>('snorm16', Int16Array),
      float16: float16(),
      uint32: integerFormat<Uint32Array>('uint32', Uint32Array),
      sint32: integerFormat<Int32Array>('sint32', Int32Array),
      float32: float32(),
    }) as const satisfies Record<NumberType, NumberFormat>,
)()
