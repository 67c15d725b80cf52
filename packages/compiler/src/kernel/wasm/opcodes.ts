// The binary format of WebAssembly 2.0, as far as kernels use it.

/** Bytes, in lists that may nest. */
export type Code = number | readonly Code[]

export const I32 = 0x7f
export const F32 = 0x7d
export const F64 = 0x7c
export const V128 = 0x7b

export function unsigned(value: number): Code {
  return value < 128 ? value : [(value % 128) | 128, unsigned(Math.floor(value / 128))]
}

function signed(value: number): Code {
  return value >= -64 && value < 64 ? value & 127 : [(value & 127) | 128, signed(value >> 7)]
}

export const get = (local: number): Code => [0x20, unsigned(local)]
export const set = (local: number): Code => [0x21, unsigned(local)]
export const tee = (local: number): Code => [0x22, unsigned(local)]
export const call = (index: number): Code => [0x10, unsigned(index)]
export const i32 = (value: number): Code => [0x41, signed(value | 0)]
export const f32 = (value: number): Code => [
  0x43,
  [...new Uint8Array(Float32Array.of(value).buffer)],
]

export const when = (test: Code, body: Code): Code => [test, 0x04, 0x40, body, 0x0b]
export const doWhile = (body: Code, test: Code): Code => [0x03, 0x40, body, test, 0x0d, 0, 0x0b]

export const SCALAR = {
  unreachable: 0x00,
  equal: 0x46,
  lessUnsigned: 0x49,
  leadingZeros: 0x67,
  add: 0x6a,
  subtract: 0x6b,
  multiply: 0x6c,
  shiftLeft: 0x74,
  shiftRight: 0x75,
  shiftRightUnsigned: 0x76,
  sumOfDoubles: 0xa0,
  minOfDoubles: 0xa4,
  maxOfDoubles: 0xa5,
  demote: 0xb6,
  promote: 0xbb,
} as const

function vector<Name extends string>(codes: Record<Name, number>): Record<Name, Code> {
  const entries = Object.entries<number>(codes).map(([name, code]) => [
    name,
    [0xfd, unsigned(code)],
  ])
  return Object.fromEntries(entries) as Record<Name, Code>
}

export const BITS = vector({ not: 77, and: 78, andNot: 79, or: 80, xor: 81, select: 82, any: 83 })

export const INTS = vector({
  splat: 17,
  extract: 27,
  replace: 28,
  equal: 55,
  less: 57,
  lessUnsigned: 58,
  lessOrEqual: 61,
  abs: 160,
  negate: 161,
  shiftLeft: 171,
  shiftRight: 172,
  shiftRightUnsigned: 173,
  add: 174,
  subtract: 177,
  multiply: 181,
  min: 182,
  max: 184,
  toFloat: 250,
  toFloatUnsigned: 251,
  lowToDoubles: 254,
  lowToDoublesUnsigned: 255,
})

export const FLOATS = vector({
  splat: 19,
  extract: 31,
  replace: 32,
  equal: 65,
  less: 67,
  lessOrEqual: 69,
  lowToDoubles: 95,
  ceil: 103,
  floor: 104,
  trunc: 105,
  nearest: 106,
  abs: 224,
  negate: 225,
  sqrt: 227,
  add: 228,
  subtract: 229,
  multiply: 230,
  divide: 231,
  min: 232,
  max: 233,
  lesser: 234,
  greater: 235,
  toInt: 248,
})

export const DOUBLES = vector({
  splat: 20,
  extract: 33,
  sum: 240,
  divide: 243,
  min: 244,
  max: 245,
  toInts: 252,
  toIntsUnsigned: 253,
})

/** Each but the last two is followed by `at`, and those for one lane then by its number. */
export const MEMORY = vector({
  load: 0,
  loadBytes: 1,
  loadBytesUnsigned: 2,
  loadShorts: 3,
  loadShortsUnsigned: 4,
  loadSplat: 9,
  store: 11,
  loadLane: 86,
  storeLane1: 88,
  storeLane2: 89,
  storeLane4: 90,
  storeLane8: 91,
  loadFirst: 92,
  widenShorts: 167,
  widenShortsUnsigned: 169,
})

/** A constant offset from an address, which need not be aligned. */
export const at = (offset: number): Code => [0, unsigned(offset)]

export const literal = (bytes: ArrayBufferView): Code => [
  0xfd,
  12,
  [...new Uint8Array(bytes.buffer)],
]

/** Picks bytes from two vectors, those of the second from 16 on. */
export const shuffleBytes = (bytes: readonly number[]): Code => [0xfd, 13, bytes]

/** The same for lanes of 32 bits, those of the second from 4 on. */
export function shuffle(...lanes: number[]): Code {
  return shuffleBytes(lanes.flatMap((lane) => [0, 1, 2, 3].map((byte) => 4 * lane + byte)))
}

export function bytesOf(code: Code, bytes: number[] = []): number[] {
  if (typeof code === 'number') bytes.push(code)
  else for (const each of code) bytesOf(each, bytes)
  return bytes
}
