import type { Wiring } from './wiring.js'

/** How `print` shows a number. */
export interface PrintOptions {
  /** Exactly this many places. Without it, a number gets those that it needs and that fit. */
  readonly decimals?: number
  /** In base 16, rounded to a whole number. */
  readonly hex?: boolean
  /** Whether zeros fill the digits to the left, in place of blanks. */
  readonly leadingZeros?: boolean
}

/** From here on, `toFixed` gives an exponent. */
const EXPONENTS_FROM = 1e21
const MOST_PLACES = 20

/** A number as text that fills the display, or dashes if it cannot be shown. */
export function formatNumber(
  value: number,
  { decimals, hex, leadingZeros }: PrintOptions,
  { digits, dotless }: Wiring,
): string {
  const dashes = '-'.repeat(digits)
  const size = Math.abs(value)
  if (Number.isNaN(size) || size >= EXPONENTS_FROM) return dashes
  const fewest = decimals ?? 0
  const most = decimals ?? (dotless ? 0 : MOST_PLACES)
  for (let places = most; places >= fewest; places--) {
    // A last place is left out where the number is the same without it.
    if (places > fewest && Number(size.toFixed(places - 1)) === size) continue
    const text = hex ? Math.round(size).toString(16).toUpperCase() : size.toFixed(places)
    const sign = value < 0 && Number(text) !== 0 ? '-' : ''
    const spare = digits - (sign + (dotless ? text : text.replace('.', ''))).length
    if (spare >= 0)
      return (leadingZeros ? sign + '0'.repeat(spare) : ' '.repeat(spare) + sign) + text
  }
  return dashes
}
