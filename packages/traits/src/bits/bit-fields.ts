import { constexpr, staticAssert } from '@diecast/core'

/** A width, which follows the field before it, or a width and the number of its lowest bit. */
type FieldSpec = number | { readonly at: number; readonly width: number }

/** A register's fields. Bit 0 is the least significant. */
export interface BitFields<Name extends string = string> {
  readonly bits: number
  readonly fields: Readonly<Record<Name, { readonly at: number; readonly width: number }>>
}

/**
 * Describes a register of up to 32 bits. Fields that overlap or do not fit are refused.
 *
 * @example
 * const Setup = bitFields(8, { on: 1, blink: 2, command: { at: 4, width: 4 } })
 */
export const bitFields = /* @__PURE__ */ constexpr(
  <Name extends string>(
    bits: number,
    specs: Readonly<Record<Name, FieldSpec>>,
  ): BitFields<Name> => {
    check(
      Number.isInteger(bits) && bits >= 1 && bits <= 32,
      `a register has 1 to 32 bits, not ${bits}`,
    )
    const owners: string[] = []
    let next = 0
    const fields = Object.entries<FieldSpec>(specs).map(([name, spec]) => {
      check(!/^\d+$/.test(name), `objects list a key like ${name} out of order; call it bit${name}`)
      const { at, width } = typeof spec === 'number' ? { at: next, width: spec } : spec
      const whole = Number.isInteger(at) && Number.isInteger(width) && at >= 0 && width >= 1
      check(whole, `${name} needs a whole width of 1 or more at a whole bit, not ${width} at ${at}`)
      next = at + width
      check(
        next <= bits,
        `${name} reaches bit ${next - 1}, but the register ends at bit ${bits - 1}`,
      )
      for (let bit = at; bit < next; bit++) {
        check(owners[bit] === undefined, `${name} overlaps ${owners[bit]} at bit ${bit}`)
        owners[bit] = name
      }
      return [name, { at, width }] as const
    })
    return { bits, fields: Object.fromEntries(fields) as BitFields<Name>['fields'] }
  },
)

/**
 * The register's value, unsigned. Fields left out are 0, and one that does not fit is refused.
 *
 * @example
 * packBits(Setup, { on: true, blink: 1, command: 8 }) // 0x83
 */
export const packBits = /* @__PURE__ */ constexpr(
  <Name extends string>(
    register: BitFields<Name>,
    values: { readonly [N in NoInfer<Name>]?: number | boolean },
  ): number => {
    const { fields } = register
    let word = 0
    for (const name of Object.keys(values) as Name[]) {
      if (!Object.hasOwn(fields, name))
        check(false, `there is no field '${name}', only ${Object.keys(fields).join(', ')}`)
      const given: number | boolean = values[name] ?? 0
      const value = typeof given === 'boolean' ? Number(given) : given
      checkFits(name, value, fields[name].width)
      word |= value << fields[name].at
    }
    return word >>> 0
  },
)

/**
 * Each field's value. Bits that belong to no field are ignored.
 *
 * @example
 * unpackBits(Setup, 0x83) // { on: 1, blink: 1, command: 8 }
 */
export const unpackBits = /* @__PURE__ */ constexpr(
  <Name extends string>(
    register: BitFields<Name>,
    word: number,
  ): Readonly<Record<Name, number>> => {
    checkFits('the register', word, register.bits)
    const entries = Object.entries<BitFields['fields'][string]>(register.fields)
    const values = entries.map(
      ([name, { at, width }]) => [name, (word >>> at) % 2 ** width] as const,
    )
    return Object.fromEntries(values) as Record<Name, number>
  },
)

function check(ok: boolean, message: string): void {
  staticAssert(ok, message, 'invalid-argument')
}

function checkFits(name: string, value: number, width: number): void {
  if (Number.isInteger(value) && value >= 0 && value < 2 ** width) return
  staticAssert(
    false,
    `${name} is ${value}; its ${width} bits hold 0 to ${2 ** width - 1}`,
    'value-out-of-range',
  )
}
