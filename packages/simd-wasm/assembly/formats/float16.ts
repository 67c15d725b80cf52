// Packed float32 to and from packed IEEE 754 binary16, four at a time.
import { firstMisfit } from './misfit'

/** The difference of the exponent biases, 127 − 15, in a float32's exponent field. */
const REBIAS = 112 << 23
const LEAST_NORMAL_HALF = 113 << 23
const FLOAT_INFINITY = 0x7f800000
const HALF_INFINITY = 0x7c00

/** Returns the number of the first finite value that overflowed, or −1. It may be past `count`. */
export function encodeHalves(target: usize, source: usize, count: u32): i32 {
  let misfit = -1
  for (let i: u32 = 0; i < count; i += 4, source += 16, target += 8) {
    const values = v128.load(source)
    const magnitude = f32x4.abs(values)

    // Drops 13 bits, ties to even: add just under half, and one more if the kept part is odd.
    const odd = v128.and(i32x4.shr_u(magnitude, 13), i32x4.splat(1))
    const biased = i32x4.add(i32x4.add(magnitude, i32x4.splat(0xfff - REBIAS)), odd)
    const normal = i32x4.min_u(i32x4.shr_u(biased, 13), i32x4.splat(HALF_INFINITY))
    // Floats near ½ are 2⁻²⁴ apart, like subnormal halves, so the sum does the rounding.
    const subnormal = i32x4.sub(f32x4.add(magnitude, f32x4.splat(0.5)), f32x4.splat(0.5))
    const tiny = i32x4.lt_s(magnitude, i32x4.splat(LEAST_NORMAL_HALF))
    const unsigned = v128.bitselect(subnormal, normal, tiny)

    const finite = i32x4.lt_s(magnitude, i32x4.splat(FLOAT_INFINITY))
    const overflowed = v128.and(finite, i32x4.eq(unsigned, i32x4.splat(HALF_INFINITY)))
    misfit = firstMisfit(misfit, overflowed, i)

    const sign = i32x4.shr_u(v128.xor(values, magnitude), 16)
    const isNumber = f32x4.eq(values, values)
    const halves = v128.bitselect(v128.or(unsigned, sign), i32x4.splat(0x7e00), isNumber)
    v128.store64_lane(target, i16x8.narrow_i32x4_u(halves, halves), 0)
  }
  return misfit
}

export function decodeHalves(target: usize, source: usize, count: u32): void {
  for (let i: u32 = 0; i < count; i += 4, source += 8, target += 16) {
    const halves = v128.load16x4_u(source)
    const unsigned = v128.and(halves, i32x4.splat(0x7fff))
    const normal = i32x4.add(i32x4.shl(unsigned, 13), i32x4.splat(REBIAS))
    const subnormal = f32x4.div(f32x4.convert_i32x4_s(unsigned), f32x4.splat(<f32>(1 << 24)))
    const magnitude = v128.bitselect(subnormal, normal, i32x4.lt_s(unsigned, i32x4.splat(0x400)))

    const special = i32x4.ge_s(unsigned, i32x4.splat(HALF_INFINITY))
    const exponent = v128.and(special, i32x4.splat(FLOAT_INFINITY))
    const sign = i32x4.shl(v128.xor(halves, unsigned), 16)
    v128.store(target, v128.or(v128.or(magnitude, exponent), sign))
  }
}
