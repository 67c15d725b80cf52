import { staticAssert } from '@diecast/core'

export function checkOption(name: string, value: number, ok: boolean, expected: string): void {
  staticAssert(ok, `${name} is ${value}; it must be ${expected}`, 'invalid-option')
}

export function checkSize(name: string, value: number): void {
  const ok = value > 0 && Math.fround(value) < Infinity
  checkOption(name, value, ok, 'above 0, and finite as a float32')
}

export function checkSegments(name: string, value: number, least: number): void {
  checkOption(
    name,
    value,
    Number.isInteger(value) && value >= least,
    `a whole number, ${least} or more`,
  )
}
