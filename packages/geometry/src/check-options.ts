import { staticAssert } from '@diecast/core'

export function checkOption(name: string, value: unknown, ok: boolean, expected: string): void {
  staticAssert(ok, `${name} is ${String(value)}; it must be ${expected}`, 'invalid-option')
}

/** The range leaves room for sums and fractions of sizes. */
export function checkSize(name: string, value: number, mayBeZero = false): void {
  const ok = (value >= 1e-30 && value <= 1e30) || (mayBeZero && value === 0)
  checkOption(name, value, ok, `${mayBeZero ? '0, or ' : ''}from 1e-30 to 1e30, to suit a float32`)
}

/** Whether a float32 near `extent` can tell apart two places that are `gap` apart. */
export function isResolvable(gap: number, extent: number): boolean {
  return gap > 1e-6 * extent
}

export function checkSegments(name: string, value: number, least: number): void {
  checkOption(
    name,
    value,
    Number.isInteger(value) && value >= least,
    `a whole number, ${least} or more`,
  )
}
