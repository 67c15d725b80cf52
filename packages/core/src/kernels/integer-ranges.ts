import type { NarrowType } from '../contracts/format.js'

type IntegerType = Exclude<NarrowType, 'float16'>

/** For a backend: each integer type's code for 1, and the codes that `encode` clamps to. */
export const integerRanges: Readonly<
  Record<IntegerType, readonly [scale: number, lowest: number, highest: number]>
> = {
  uint8: [1, 0, 255],
  sint8: [1, -128, 127],
  unorm8: [255, 0, 255],
  snorm8: [127, -127, 127],
  uint16: [1, 0, 65535],
  sint16: [1, -32768, 32767],
  unorm16: [65535, 0, 65535],
  snorm16: [32767, -32767, 32767],
}
