const SIGN = 0x8000
const INFINITY = 0x7c00
const QUIET_NAN = 0x7e00

/** The smallest magnitude that rounds to infinity: halfway from 65504 to 2¹⁶. */
export const FLOAT16_OVERFLOW = 65520

/** The IEEE 754 binary16 bits nearest to `value`, ties to even, rounded once from the double. */
export function encodeFloat16(value: number): number {
  if (Number.isNaN(value)) return QUIET_NAN
  const sign = value < 0 || Object.is(value, -0) ? SIGN : 0
  const magnitude = Math.abs(value)
  if (magnitude >= FLOAT16_OVERFLOW) return sign | INFINITY

  // Doublings above 2⁻¹⁴. Subnormals share the spacing of the first normal binade.
  const binade = 31 - Math.clz32((magnitude * 2 ** 14) | 1)
  const steps = (magnitude * 2 ** 24) / (1 << binade)
  // A double has no fraction bits at 2⁵², so the sum rounds to a whole number, ties to even.
  const significand = steps + 2 ** 52 - 2 ** 52
  // The significand's leading 1 carries into the exponent field.
  return sign | ((binade << 10) + significand)
}

export function decodeFloat16(bits: number): number {
  const sign = bits & SIGN ? -1 : 1
  const exponent = (bits >> 10) & 0x1f
  const fraction = bits & 0x3ff
  if (exponent === 0x1f) return fraction === 0 ? sign * Infinity : NaN
  if (exponent === 0) return sign * fraction * 2 ** -24
  return sign * (0x400 + fraction) * (1 << exponent) * 2 ** -25
}
