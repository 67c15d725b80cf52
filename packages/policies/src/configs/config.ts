import { constexpr, staticAssert } from '@diecast/core'
import { show, suggest } from '../messages.js'
import {
  isField,
  parseField,
  valueFor,
  type Custom,
  type DefaultOf,
  type Fields,
  type InputOf,
  type ValueOf,
} from './fields.js'

/** Any config that the fields allow. */
type Values<F> = { readonly [Key in keyof F]: ValueOf<F[Key]> }

type Inputs<F> = { readonly [Key in keyof F]: InputOf<F[Key]> }

type RequiredKeys<F> = {
  [Key in keyof F]: [DefaultOf<F[Key]>] extends [never] ? Key : never
}[keyof F]

/** The part of the Standard Schema interface that is used. valibot and zod have it. */
interface StandardSchema {
  readonly '~standard': { readonly validate: (value: unknown) => Verdict | Promise<Verdict> }
}

interface Verdict {
  readonly issues?: readonly {
    readonly message: string
    readonly path?: readonly (PropertyKey | { key: unknown })[]
  }[]
}

/** The keys of a component's config, and the check across them. */
export interface ConfigDefinition<F extends Fields = Fields> {
  readonly name: string
  readonly fields: F
  readonly check?: (config: never) => void
}

/** What a user may write for a definition. */
export type ConfigInput<D extends ConfigDefinition> = Flat<
  Partial<Inputs<D['fields']>> & Pick<Inputs<D['fields']>, RequiredKeys<D['fields']>>
>

/** The same members, which the compiler then prints as one object. */
type Flat<Members> = { [Key in keyof Members]: Members[Key] } & {}

/** What was given, with its literal types, and the defaults for the rest. */
export type Config<D extends ConfigDefinition, Given = ConfigInput<D>> = {
  readonly [Key in keyof D['fields']]: D['fields'][Key] extends Custom
    ? ValueOf<D['fields'][Key]>
    : Key extends keyof Given
      ? | Exclude<Given[Key], undefined>
        | (undefined extends Given[Key] ? DefaultOf<D['fields'][Key]> : never)
      : DefaultOf<D['fields'][Key]>
}

/** `Given`, or else a type that makes the compiler name the keys that the definition lacks. */
type OnlyKnown<Given, F> = keyof Given extends keyof F
  ? Given
  : {
      [Key in keyof Given]: Key extends keyof F ? Given[Key] : `there is no option ${Key & string}`
    }

/**
 * Declares a config. `check` sees the whole of it, and throws; or it is a Standard Schema.
 *
 * @example
 * const Display = defineConfig('display', { digits: 4, pins: [Number], order: { oneOf: ['ltr', 'rtl'] } },
 *   ({ digits, pins }) => staticAssert(pins.length === digits, 'each digit needs a pin'))
 */
export const defineConfig = /* @__PURE__ */ constexpr(
  <const F extends Fields>(
    name: string,
    fields: F,
    check?: ((config: Values<F>) => void) | StandardSchema,
  ): ConfigDefinition<F> => {
    for (const [key, field] of Object.entries(fields)) {
      const mend =
        'give it a default, Number, String or Boolean, a list of one, { oneOf } or { from }'
      staticAssert(
        isField(field),
        `the option ${key} of ${name} has no type; ${mend}`,
        'invalid-argument',
      )
    }
    staticAssert(
      check === undefined || typeof check === 'function' || '~standard' in Object(check),
      `the check of ${name} must be a function or a Standard Schema`,
      'invalid-argument',
    )
    // Some libraries' schemas are functions too. In a closure, a schema is not frozen with the rest.
    return { name, fields, check: check && '~standard' in check ? schemaCheck(name, check) : check }
  },
)

/**
 * Checks what a user wrote, and fills in the defaults. The result is frozen.
 *
 * @example
 * configure(Display, { digits: 2, pins: [5, 6] }).order // 'ltr'
 */
export const configure = /* @__PURE__ */ constexpr(
  <D extends ConfigDefinition, const Given extends ConfigInput<D>>(
    definition: D,
    given:
      | OnlyKnown<Given, D['fields']>
      | ([RequiredKeys<D['fields']>] extends [never] ? undefined : never),
  ): Config<D, Given> => readConfig<D, Given>(definition, given),
)

/**
 * The same as `configure`, but the result is not frozen. It is for a function that is called often,
 * and only takes the result apart.
 *
 * @example
 * const { digits, pins } = readConfig(Display, given)
 */
export function readConfig<D extends ConfigDefinition, const Given extends ConfigInput<D>>(
  { name, fields, check }: D,
  given:
    | OnlyKnown<Given, D['fields']>
    | ([RequiredKeys<D['fields']>] extends [never] ? undefined : never),
): Config<D, Given> {
  const isObject =
    given === undefined || (typeof given === 'object' && given !== null && !Array.isArray(given))
  if (!isObject) refuse(`${name} takes its options as an object, not ${show(given)}`)
  const written = (given ?? {}) as Record<string, unknown>
  for (const key in written) {
    if (owns(written, key) && !owns(fields, key))
      refuse(`${name} has no option '${key}'${suggest(key, Object.keys(fields))}`)
  }

  const config: Record<string, unknown> = {}
  for (const key in fields) {
    if (!owns(fields, key)) continue
    const value = written[key]
    // Inherited values count, but not those that every object has.
    const set = value !== undefined && !owns(written, key) && key in {} ? undefined : value
    config[key] = valueFor(name, key, fields[key], set)
  }
  check?.(config as never)
  return config as Config<D, Given>
}

/**
 * A config from strings, such as flags or the environment. Keys match whatever their case, dashes
 * and underscores. With a `prefix`, keys that lack it are passed over.
 *
 * @example
 * parseConfig(Display, process.env, 'CLOCK_') // CLOCK_DIGITS=2 CLOCK_PINS=5,6
 */
export const parseConfig = /* @__PURE__ */ constexpr(
  <D extends ConfigDefinition>(
    definition: D,
    texts: Readonly<Record<string, string | boolean | undefined>>,
    prefix: string = '',
  ): Config<D> => {
    const plain = (key: string): string => key.replace(/[-_]/g, '').toLowerCase()
    const given = new Map<string, unknown>()
    for (const [written, text] of Object.entries(texts)) {
      if (text === undefined || !written.startsWith(prefix)) continue
      const bare = written.slice(prefix.length)
      const key = Object.keys(definition.fields).find((each) => plain(each) === plain(bare))
      if (key !== undefined && given.has(key))
        refuse(`${definition.name}'s ${key} is given twice, once as ${written}`)
      given.set(
        key ?? bare,
        key === undefined ? text : parseField(definition.fields[key], String(text)),
      )
    }
    return configure(
      definition as ConfigDefinition,
      Object.fromEntries(given) as never,
    ) as Config<D>
  },
)

/** In this form and with `for…in`, engines go through an object twice as fast as by `Object.keys`. */
function owns(object: object, key: string): boolean {
  return Object.prototype.hasOwnProperty.call(object, key)
}

function schemaCheck(name: string, schema: StandardSchema): (config: unknown) => void {
  return (config) => {
    const verdict = schema['~standard'].validate(config)
    if (verdict instanceof Promise)
      refuse(`the schema of ${name} is asynchronous; a config is checked at once`)
    const faults = verdict.issues?.map(({ message, path = [] }) => {
      const keys = path.map((part) => String(typeof part === 'object' ? part.key : part))
      return keys.length > 0 ? `${keys.join('.')}: ${message}` : message
    })
    if (faults) refuse(`${name}: ${faults.join('; ')}`)
  }
}

function refuse(message: string): never {
  staticAssert(false, message, 'invalid-option')
}
