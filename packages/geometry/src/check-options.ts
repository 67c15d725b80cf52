import { staticAssert } from '@diecast/core'

/** A value as an error message shows it. */
export function show(value: unknown): string {
  return typeof value === 'string' ? `'${value}'` : String(value)
}

/** Fills in defaults, and refuses a key that has none: a misspelt option must not pass unseen. */
export function withDefaults<Options extends object>(
  owner: string,
  options: Options | undefined,
  defaults: Required<Options>,
): Required<Options> {
  staticAssert(
    options === undefined || (typeof options === 'object' && options !== null),
    `${owner} takes its options as an object, not ${show(options)}`,
    'invalid-option',
  )
  const known = Object.keys(defaults)
  for (const key of Object.keys(options ?? {})) {
    staticAssert(
      known.includes(key),
      `${owner} has no option '${key}'; it has ${known.join(', ')}`,
      'invalid-option',
    )
  }
  const resolved = { ...defaults }
  for (const key of known as (keyof Options)[]) resolved[key] = options?.[key] ?? defaults[key]
  return resolved
}

export function checkOption(name: string, value: unknown, ok: boolean, expected: string): void {
  staticAssert(ok, `${name} is ${show(value)}; it must be ${expected}`, 'invalid-option')
}

export function checkChoice(name: string, value: string, choices: readonly string[]): void {
  checkOption(name, value, choices.includes(value), choices.map(show).join(' or '))
}

export function checkSize(name: string, value: number): void {
  const ok = typeof value === 'number' && value > 0 && Math.fround(value) < Infinity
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
