import type * as t from '@babel/types'
import { DiecastError } from '@diecast/core'
import { types } from 'node:util'
import { LIMITS } from '../limits.js'
import { Pending } from '../modules/program.js'
import * as b from '../syntax/build.js'
import { notes } from '../syntax/notes.js'
import { builtInFor } from './built-ins.js'
import { Unsupported, type Frame } from './frame.js'
import { Mirrors } from './mirrors.js'
import { define, freeze, newObject } from './objects.js'
import { execute, TimedOut } from './sandbox.js'
import { couldLoseSetUp, LOSES_SET_UP } from './set-up.js'
import { primitive, SOME_OBJECT, type Closure, type Value } from './values.js'
import { writtenValue } from './variables.js'

export type Outcome =
  /** It has a `literal` if that can stand in for the call. */
  | { readonly value: Value; readonly literal?: t.Expression; readonly holdsCode: boolean }
  /** `failedCheck` is the message of a `DiecastError` that it threw. */
  | { readonly reason: string; readonly failedCheck?: string }

/** Runs a `constexpr` on constant arguments. */
export function runConstexpr(frame: Frame, call: t.Node, closure: Closure, args: Value[]): Outcome {
  const { slow } = frame.run.world
  const fn = closure.node as t.Function
  const unknown = args.findIndex((each) => each.kind === 'unknown' && each.type !== 'function')
  if (unknown >= 0) return { reason: `argument ${unknown + 1} is not constant` }
  if (fn.async || notes(fn).receiver || notes(fn).argumentList)
    return { reason: 'it is async, or uses this or arguments' }
  const { module } = closure.frame
  if (module !== frame.run.world.caller && couldLoseSetUp(module)) return { reason: LOSES_SET_UP }
  if (slow.has(call)) return { reason: slow.get(call)! }

  const mirrors = new Mirrors(frame, call)
  const changed: Outcome = { reason: 'it changes or freezes an object of the program' }
  try {
    const once = (): unknown =>
      (mirrors.of(closure, 'it') as (...args: unknown[]) => unknown)(...mirrors.ofArguments(args))
    // Twice, which shows whether it keeps state, and which objects it does not make afresh.
    const [first, second] = execute(mirrors, () => [once(), once()])
    return mirrors.areDisturbed() ? changed : new Snapshot(frame, call, mirrors).take(first, second)
  } catch (error) {
    if (error instanceof Pending) throw error
    if (error instanceof TimedOut) slow.set(call, error.message)
    if (mirrors.areDisturbed()) return changed
    if (error instanceof Unsupported) return { reason: error.message }
    const message = error instanceof Error ? error.message : 'a value'
    return {
      reason: `it throws: ${message}`,
      failedCheck: error instanceof DiecastError ? message : undefined,
    }
  }
}

interface Part {
  readonly value: Value
  readonly literal?: t.Expression
}

/** Turns a result into a value, checked against that of the second run. */
class Snapshot {
  readonly #seen = new Map<unknown, Value>()
  #count = 0
  #holdsCode = false

  constructor(
    private readonly frame: Frame,
    private readonly call: t.Node,
    private readonly mirrors: Mirrors,
  ) {}

  take(first: unknown, second: unknown): Outcome {
    return { ...this.#visit(first, second), holdsCode: this.#holdsCode }
  }

  #visit(thing: unknown, twin: unknown): Part {
    if (++this.#count > LIMITS.values)
      throw new Unsupported(`its result has over ${LIMITS.values} values`)
    if (typeof thing === 'symbol') throw new Unsupported('its result has a symbol in it')
    const known =
      Object(thing) === thing
        ? (this.mirrors.valueOf(thing) ?? builtInFor(thing))
        : primitive(thing, true)
    if (known ? !Object.is(thing, twin) : typeof thing !== typeof twin || twin === null)
      throw new Unsupported('two runs gave different results')
    if (known) return { value: known, literal: writtenValue(this.frame, known) }
    if (this.#seen.has(thing)) return { value: this.#seen.get(thing)! }
    if (types.isTypedArray(thing) && thing !== twin)
      return this.#typedArray(thing, twin as typeof thing)
    if (thing !== twin && typeof thing === 'object' && isPlain(thing!))
      return this.#data(thing!, twin as object)
    this.#holdsCode = true
    return { value: { kind: 'unknown', type: typeof thing === 'function' ? 'function' : 'object' } }
  }

  /** It can be written out, though what it will hold later is not known. */
  #typedArray(array: NodeJS.TypedArray, twin: NodeJS.TypedArray): Part {
    const Type = builtInFor(array.constructor)
    const isWhole = array.byteLength === array.buffer.byteLength && !this.#seen.has(array.buffer)
    this.#seen.set(array.buffer, SOME_OBJECT).set(array, SOME_OBJECT)
    const items = Array.from<number | bigint, t.Expression>(
      array,
      (each, i) => this.#visit(each, twin[i]).literal!,
    )
    if (!Type || !isWhole || Reflect.ownKeys(array).length !== array.length)
      return { value: SOME_OBJECT }
    const code = {
      ...b.call(writtenValue(this.frame, Type)!, [b.array(items)]),
      type: 'NewExpression',
    } as const
    return {
      value: SOME_OBJECT,
      literal: b.noted(code as t.NewExpression, { pure: true, annotated: true }),
    }
  }

  #data(data: object, twin: object): Part {
    const { frame, call } = this
    const keys = Object.keys(data)
    if (keys.join() !== Object.keys(twin).join())
      throw new Unsupported('two runs gave different results')
    const isArray = Array.isArray(data)
    const value = newObject(frame, call, isArray ? 'array' : 'plain')
    value.given = true
    this.#seen.set(data, value)
    const literals = keys.map((key) => {
      const part = this.#visit(Reflect.get(data, key), Reflect.get(twin, key))
      define(frame.run, value, key, part.value, call)
      return part.literal
    })
    if (isArray) define(frame.run, value, 'length', primitive(keys.length), call)
    freeze(value)
    if (!literals.every((each) => each !== undefined)) return { value }
    const inner = isArray
      ? b.array(literals)
      : b.object(keys.map((key, i) => b.property(key, literals[i])))
    return { value, literal: b.frozen(inner, frame.origin) }
  }
}

/** Whether a literal would make just such an object: no accessors, gaps, symbols or hidden keys. */
function isPlain(value: object): boolean {
  const isArray = Array.isArray(value)
  if (types.isProxy(value) || Object.getPrototypeOf(value) !== (isArray ? Array : Object).prototype)
    return false
  const keys = Object.keys(value)
  if (isArray && (keys.length !== value.length || keys.some((key, i) => key !== `${i}`)))
    return false
  return (
    Reflect.ownKeys(value).length === keys.length + Number(isArray) &&
    keys.every((key) => 'value' in Object.getOwnPropertyDescriptor(value, key)!)
  )
}
