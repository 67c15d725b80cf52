import type { CallReport } from '@diecast/compiler'
import { DiecastError } from '@diecast/core'
import { inspect } from 'node:util'

/** The specialiser's options, which are the same in every bundler. */
export interface DiecastOptions {
  /**
   * `true` prints each call, what was folded, why the rest was not, and each test on the config
   * that stayed. A function gets the entries instead, and also those that are not printed: the
   * calls in installed packages, and those left as they were inside a template or a constexpr.
   * By default only a kernel that is not compiled is printed, and with `false` nothing is.
   *
   * @example
   * diecast({ report: ({ name, reason }) => reason && console.warn(`${name}: ${reason}`) })
   */
  readonly report?: boolean | ((call: CallReport) => void)
  /**
   * Fails the build where a template call in your own package has nothing to fold, or a kernel cannot
   * be compiled. Calls in libraries, and those inside a template or constexpr, are not checked.
   *
   * @default false
   */
  readonly strict?: boolean
  /**
   * A folder in which to write each file that was changed and each module that was added, for
   * people to read. A relative path starts at the project's root. Nothing in it is deleted.
   *
   * @example
   * diecast({ inspect: 'residual' })
   */
  readonly inspect?: string
  /**
   * Stays on under a test runner. A copy does not see a mock or a spy, and is not counted in its
   * template's coverage, so by default the plugin does nothing there.
   *
   * @default false
   */
  readonly test?: boolean
}

interface Rule {
  readonly expected: string
  accepts(value: unknown): boolean
}

// A config file often turns an option off with whatever an unset variable gives.
const FLAG: Rule = { expected: 'true or false', accepts: (value) => !value || value === true }

const RULES: Record<keyof DiecastOptions, Rule> = {
  report: {
    expected: 'true, false or a function',
    accepts: (value) => FLAG.accepts(value) || typeof value === 'function',
  },
  strict: FLAG,
  inspect: {
    expected: "the path of a folder, such as 'residual'",
    accepts: (value) => typeof value === 'string' && value !== '',
  },
  test: FLAG,
}

/** Returns the options if they are valid, as a config file is seldom type-checked. */
export function checkOptions(options: unknown = {}): DiecastOptions {
  if (typeof options !== 'object' || options === null || Array.isArray(options))
    refuse(`the plugin's options are ${show(options)}; they must be an object`)
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(RULES, name))
      refuse(`the plugin has no option ${name}; it has ${Object.keys(RULES).join(', ')}`)
    const rule = RULES[name as keyof DiecastOptions]
    if (value !== undefined && !rule.accepts(value))
      refuse(`the plugin's option ${name} is ${show(value)}; it must be ${rule.expected}`)
  }
  return options
}

function show(value: unknown): string {
  return inspect(value, { depth: 0, breakLength: Infinity })
}

function refuse(message: string): never {
  throw new DiecastError('invalid-option', message)
}
