import { constexpr, staticAssert } from '@diecast/core'

// These run inside a constexpr, so with the plugin they fail the build and are not bundled.

export function check(ok: boolean, message: string): void {
  staticAssert(ok, message, 'invalid-option')
}

export function checkCount(
  name: string,
  value: number,
  most: number,
  limit = `it must be a whole number from 1 to ${most}`,
): void {
  check(
    Number.isInteger(value) && value >= 1,
    `${name} is ${value}; it must be a whole number, 1 or more`,
  )
  check(value <= most, `${name} is ${value}; ${limit}`)
}

export function checkDuration(name: string, value: number): void {
  check(value >= 0 && value < Infinity, `${name} is ${value}; it must be finite, and 0 or more`)
}

export function checkInterval(value: number): void {
  check(value > 0 && value < Infinity, `interval is ${value}; it must be finite, and above 0`)
}

/** Each value is a pin, a list of them, or left out. No pin may come twice. */
export function checkPins(
  roles: Readonly<Record<string, number | readonly number[] | undefined>>,
): void {
  const owners = new Map<number, string>()
  for (const [role, pins] of Object.entries(roles)) {
    const named =
      typeof pins === 'object' && pins !== null
        ? pins.map((pin, i) => [`${role}[${i}]`, pin] as const)
        : [[role, pins] as const]
    for (const [name, pin] of named) {
      if (pins === undefined) continue
      check(
        Number.isInteger(pin) && pin! >= 0,
        `${name} is ${pin}; a pin is a whole number, 0 or more`,
      )
      staticAssert(
        !owners.has(pin!),
        `pin ${pin} is both ${owners.get(pin!)} and ${name}; give each its own`,
        'pin-in-use',
      )
      owners.set(pin!, name)
    }
  }
}

/** A field that may be left out, and then has no value. What is given is checked by its user. */
export const omissible = /* @__PURE__ */ constexpr(<
  Value,
>(): { from: (given?: Value) => Value | undefined } => ({ from: copyOf }))

function copyOf<Value>(given: Value): Value {
  return Array.isArray(given) ? ([...(given as unknown[])] as Value) : given
}

/** Which of the hardware's `places` each digit is, from the left. `usual` gives the default. */
export function digitOrderOf(
  given: readonly number[] | undefined,
  digits: number,
  places: number,
  usual: (digit: number) => number,
): readonly number[] {
  if (given === undefined) return Array.from({ length: digits }, (_, digit) => usual(digit))
  const fits =
    given?.length === digits &&
    new Set(given).size === digits &&
    [...given].every((place) => Number.isInteger(place) && place >= 0 && place < places)
  check(
    fits,
    `digitOrder is [${String(given)}]; it must be ${digits} different numbers from 0 to ${places - 1}`,
  )
  return given
}

/** The common four-digit boards have a colon, so that is the default for four digits. */
export function colonOf(given: boolean | undefined, digits: number): boolean {
  check(
    given === undefined || typeof given === 'boolean',
    `colon is ${given}; it must be true or false`,
  )
  check(!given || digits > 2, `a colon follows the second digit, so it needs more than ${digits}`)
  return given ?? digits === 4
}
