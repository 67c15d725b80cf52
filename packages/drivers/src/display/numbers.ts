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

/** A number as text that fills the display, or dashes if it cannot be shown. */
export function formatNumber(
  value: number,
  { decimals, hex, leadingZeros }: PrintOptions,
  { digits, dotless }: Wiring,
): string {
  const size = Math.abs(value)
  const fewest = decimals ?? 0
  // From 1e21 on, `toFixed` gives an exponent.
  for (let places = decimals ?? (dotless ? 0 : 20); size < 1e21 && places >= fewest; places--) {
    const text = hex ? Math.round(size).toString(16).toUpperCase() : size.toFixed(places)
    const sign = value < 0 && +text !== 0 ? '-' : ''
    const spare = digits - (sign + (dotless ? text : text.replace('.', ''))).length
    // A last place is left out where the number is the same without it.
    if (spare >= 0 && (places === fewest || +size.toFixed(places - 1) !== size))
      return (leadingZeros ? sign + '0'.repeat(spare) : ' '.repeat(spare) + sign) + text
  }
  return '-'.repeat(digits)
}
