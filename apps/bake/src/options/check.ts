import { inspect } from 'node:util'
import { usageError } from '../errors.js'
import type { BakeOptions } from './bake-options.js'
import type { Spelling } from './spelling.js'

type Rule = readonly [accepts: (value: unknown) => boolean, expected: string]

const onOrOff: Rule = [(value) => typeof value === 'boolean', 'true or false']
const text: Rule = [(value) => typeof value === 'string', 'a string']
const bits: Rule = [
  (value) => Number.isInteger(value) && (value as number) >= 2 && (value as number) <= 16,
  'a whole number from 2 to 16',
]

const RULES: Record<keyof BakeOptions, Rule> = {
  layout: text,
  recompute: [
    (value) =>
      Array.isArray(value) && value.every((each) => each === 'normal' || each === 'tangent'),
    "a list of 'normal' and 'tangent'",
  ],
  optimize: onOrOff,
  weld: [
    (value) => typeof value === 'boolean' || (Number.isFinite(value) && (value as number) >= 0),
    'a distance of 0 or more, such as 0.0001',
  ],
  prune: onOrOff,
  tangents: [(value) => value === 'always' || value === 'needed', "'always' or 'needed'"],
  quantize: onOrOff,
  reorder: onOrOff,
  compress: onOrOff,
  positionBits: bits,
  uvBits: bits,
  normalBits: bits,
  allowLoss: onOrOff,
  backend: text,
}

/** A value for a message, on one short line. */
export function shown(value: unknown): string {
  return inspect(value, { depth: 0, breakLength: Infinity, maxArrayLength: 4, maxStringLength: 80 })
}

/** Refuses an unknown key, and a value of the wrong kind. `undefined` is as good as none. */
export function checkOptions(options: unknown, spell: Spelling): asserts options is BakeOptions {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw usageError(`the options are an object, not ${shown(options)}`)
  }
  for (const [key, value] of Object.entries(options)) {
    if (!Object.hasOwn(RULES, key)) {
      throw usageError(`there is no option '${key}'; there are ${Object.keys(RULES).join(', ')}`)
    }
    const [accepts, expected] = RULES[key as keyof BakeOptions]
    if (value !== undefined && !accepts(value)) {
      throw usageError(`${spell(key)} takes ${expected}, not ${shown(value)}`)
    }
  }
}
