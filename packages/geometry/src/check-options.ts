import { staticAssert } from '@diecast/core'

/** Call it behind a test where `expected` takes work to write, as shapes are made often. */
export function refuseOption(name: string, value: unknown, expected: string): void {
  staticAssert(false, `${name} is ${String(value)}; it must be ${expected}`, 'invalid-option')
}

export function checkOption(name: string, value: unknown, ok: boolean, expected: string): void {
  if (!ok) refuseOption(name, value, expected)
}

/** The range leaves room for sums and fractions of sizes. */
export function checkSize(name: string, value: number, mayBeZero = false): void {
  if (!(value >= 1e-30 && value <= 1e30) && !(mayBeZero && value === 0))
    refuseOption(name, value, `${mayBeZero ? '0, or ' : ''}from 1e-30 to 1e30, to suit a float32`)
}

/** Whether a float32 near `extent` can tell apart two places that are `gap` apart. */
export function isResolvable(gap: number, extent: number): boolean {
  return gap > 1e-6 * extent
}

export function checkSegments(name: string, value: number, least: number): void {
  if (!Number.isInteger(value) || value < least)
    refuseOption(name, value, `a whole number, ${least} or more`)
}
