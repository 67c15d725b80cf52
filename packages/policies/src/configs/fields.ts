import { DiecastError } from '@diecast/core'
import { show } from '../messages.js'

type Scalar = number | string | boolean
type ScalarClass = NumberConstructor | StringConstructor | BooleanConstructor

/**
 * A default, which also gives the type; `Number`, `String` or `Boolean` for a value that has to be
 * given, or a list of one, such as `[Number]`; `{ oneOf }`, whose first is the default; or
 * `{ from }`, a function that checks a value of any other kind and returns what to keep of it.
 */
export type Field =
  | Scalar
  | readonly Scalar[]
  | ScalarClass
  | readonly [ScalarClass]
  | { readonly oneOf: readonly Scalar[] }
  | Custom

/** `from` gets `undefined` if the key is left out. What it returns is frozen, so it should copy. */
export interface Custom<Given = never, Kept = unknown> {
  readonly from: (given: Given) => Kept
}

/** What `defineConfig` takes for each key: a default, a class such as `Number`, `{ oneOf }` or `{ from }`. */
export type Fields = Readonly<Record<string, Field>>

/** What a field may hold: `ValueOf<4>` is `number`, and `ValueOf<[String]>` is `readonly string[]`. */
export type ValueOf<F> =
  F extends Custom<never, infer Kept>
    ? Kept
    : F extends { oneOf: readonly (infer Choice)[] }
      ? Choice
      : F extends readonly (infer Item)[]
        ? readonly ValueOf<Item>[]
        : F extends NumberConstructor | number
          ? number
          : F extends StringConstructor | string
            ? string
            : boolean

/** What may be written for a field. */
export type InputOf<F> = F extends Custom<infer Given> ? Given : ValueOf<F>

/** What a field holds when it is left out, or `never` if it may not be. */
export type DefaultOf<F> =
  F extends Custom<infer Given, infer Kept>
    ? undefined extends Given
      ? Kept
      : never
    : F extends ScalarClass | readonly [ScalarClass]
      ? never
      : F extends { oneOf: readonly [infer First, ...unknown[]] }
        ? First
        : F

function isCustom(field: Field): field is Custom<unknown> {
  const isScalar = typeof field !== 'object' && typeof field !== 'function'
  return !isScalar && typeof (field as Custom).from === 'function'
}

function isChoice(field: Field): field is { oneOf: readonly Scalar[] } {
  return typeof field === 'object' && 'oneOf' in field
}

function itemOf(field: Field): Scalar | ScalarClass | undefined {
  return Array.isArray(field) ? (field[0] as Scalar) : undefined
}

function typeOf(field: Scalar | ScalarClass): string {
  return typeof (typeof field === 'function' ? field() : field)
}

export function isField(field: Field): boolean {
  if (field === null || field === undefined) return false
  if (isCustom(field)) return true
  const sample: unknown = isChoice(field) ? field.oneOf[0] : Array.isArray(field) ? field[0] : field
  return (
    [Number, String, Boolean].includes(sample as never) ||
    /^(number|string|boolean)$/.test(typeof sample)
  )
}

function defaultOf(field: Field): unknown {
  if (isChoice(field)) return field.oneOf[0]
  return typeof (itemOf(field) ?? field) === 'function' ? undefined : field
}

/** What a config keeps for a key, given what was written for it. Throws if that does not suit. */
export function valueFor(name: string, key: string, field: Field, written: unknown): unknown {
  if (isCustom(field)) return field.from(written)
  const value = written === undefined ? defaultOf(field) : written
  if (isChoice(field)) return choiceOf(name, key, field.oneOf, value)
  const item = itemOf(field)
  const type = typeOf(item ?? (field as Scalar))
  if (item !== undefined) return listOf(name, key, type, value)
  if (typeof value !== type || Number.isNaN(value)) throw unsuited(name, key, value, `a ${type}`)
  return value
}

function choiceOf(name: string, key: string, choices: readonly Scalar[], value: unknown): Scalar {
  const choice = choices.find((each) => each === value)
  if (choice === undefined) throw unsuited(name, key, value, choices.map(show).join(' or '))
  return choice
}

/** A copy, since a config is frozen and the caller's list must not be. */
function listOf(name: string, key: string, type: string, value: unknown): unknown[] {
  const list = Array.isArray(value) && [...(value as unknown[])]
  if (list && list.every((each) => typeof each === type && !Number.isNaN(each))) return list
  throw unsuited(name, key, value, `a list of ${type}s`)
}

function unsuited(name: string, key: string, value: unknown, expected: string): DiecastError {
  const found = value === undefined ? 'missing' : show(value)
  return new DiecastError('invalid-option', `${name}'s ${key} is ${found}; it must be ${expected}`)
}

/** The value that a text stands for, or else the text, which `valueFor` will then refuse. */
export function parseField(field: Field, text: string): unknown {
  if (isCustom(field)) return text
  if (isChoice(field))
    return field.oneOf.find((choice) => parseField(choice, text) === choice) ?? text
  const item = itemOf(field)
  if (item !== undefined)
    return text.trim() === '' ? [] : text.split(',').map((part) => parseField(item, part.trim()))

  const type = typeOf(field as Scalar)
  const word = text.trim().toLowerCase()
  if (type === 'number') return word !== '' && Number.isFinite(Number(word)) ? Number(word) : text
  if (type === 'boolean' && /^(true|yes|on|1|false|no|off|0)$/.test(word))
    return /^(true|yes|on|1)$/.test(word)
  return text
}
