// Packed floats to packed integers of `size` 1 or 2 bytes, four at a time.
import { firstMisfit } from './misfit'

/** ⌊value × scale + ½⌋ for the two low lanes. In float32 the product would round near a tie. */
function roundPair(values: v128, scale: v128): v128 {
  const scaled = f64x2.mul(f64x2.promote_low_f32x4(values), scale)
  return f32x4.demote_f64x2_zero(f64x2.floor(f64x2.add(scaled, f64x2.splat(0.5))))
}

/** Returns the number of the first value that was clamped, or −1. It may be past `count`. */
export function encodeIntegers(
  target: usize,
  source: usize,
  count: u32,
  size: usize,
  scale: f64,
  lowest: f32,
  highest: f32,
): i32 {
  const scales = f64x2.splat(scale)
  const low = f32x4.splat(lowest)
  const high = f32x4.splat(highest)
  let misfit = -1
  for (let i: u32 = 0; i < count; i += 4, source += 16, target += 4 * size) {
    const values = v128.load(source)
    const upper = v128.shuffle<f32>(values, values, 2, 3, 2, 3)
    const rounded = v128.shuffle<f32>(
      roundPair(values, scales),
      roundPair(upper, scales),
      0,
      1,
      4,
      5,
    )
    const numbers = v128.and(rounded, f32x4.eq(rounded, rounded))
    const clamped = f32x4.pmin(f32x4.pmax(numbers, low), high)
    misfit = firstMisfit(misfit, f32x4.ne(clamped, rounded), i)

    // Adding 1.5 × 2²³ leaves the integer, in two's complement, in the low bits.
    const words = f32x4.add(clamped, f32x4.splat(12582912))
    if (size == 1) {
      const bytes = i8x16.shuffle(words, words, 0, 4, 8, 12, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0)
      v128.store32_lane(target, bytes, 0)
    } else {
      v128.store64_lane(target, v128.shuffle<u16>(words, words, 0, 2, 4, 6, 0, 0, 0, 0), 0)
    }
  }
  return misfit
}
