import type * as t from '@babel/types'
import * as core from '@diecast/core'
import { notes, sourceVariable } from '../syntax/notes.js'
import { isMember, isWithin, staticKey } from '../syntax/walk.js'
import { actual, coreName, globalValue } from './built-ins.js'
import { Unsupported, type Frame } from './frame.js'
import { read } from './heap.js'
import { propertyOf } from './members.js'
import { keysOf } from './objects.js'
import { lazyFunction, opaqueFunction, type Outside } from './sandbox.js'
import type { Closure, ObjectValue, Value } from './values.js'
import { definedValue, valueOfVariable } from './variables.js'

/** What stands in the sandbox for a function, or for an object that is frozen throughout. */
const lasting = new WeakMap<Value, object>()
const lastingValues = new WeakMap<object, Value>()

/** Real JavaScript values that stand for the compiler's, for one call of a `constexpr`. */
export class Mirrors implements Outside {
  readonly #things = new Map<Value, object>()
  /** Each object that could be changed, with its value and its first state. */
  readonly #values = new Map<unknown, { value: Value; state: string; parts: unknown[] }>()

  constructor(
    private readonly frame: Frame,
    private readonly call: t.Node,
  ) {}

  /** A literal that is written in the call is the call's alone, to change or to return. */
  ofArguments(args: Value[]): unknown[] {
    const owned = (value: Value, node: t.Node | undefined): unknown => {
      if (value.kind !== 'object' || !/^(Object|Array)Expression$/.test(node?.type ?? ''))
        return this.of(value, 'an argument')
      return this.#fill(value, value.shape === 'array' ? [] : {}, 'an argument', (part, key) => {
        const { at } = value.cells.get(key)!
        return owned(
          part,
          at && isWithin(at, node!) && at !== node
            ? ((at as t.ObjectProperty).value ?? at)
            : undefined,
        )
      })
    }
    const written = (this.call as t.CallExpression).arguments
    return args.map((each, i) =>
      owned(each, written.length === args.length ? written[i] : undefined),
    )
  }

  of(value: Value, name: string): unknown {
    if (value.kind === 'primitive') return value.value
    // Our own `DiecastError` stands in for the user's, so that a failed check is recognised.
    if (value.kind === 'built-in' && !value.path.startsWith('console'))
      return coreName(value) ? Reflect.get(core, coreName(value)!) : actual(value)
    const made = lasting.get(value) ?? this.#things.get(value)
    if (made) return made
    if (value.kind === 'object' && !value.code) return this.#object(value, name)
    const closure = value.kind === 'object' ? value.code : value
    const isOpaque = value.kind === 'unknown' && value.type === 'function'
    if (!isOpaque && (closure?.kind !== 'closure' || isPatched(value as Closure)))
      throw new Unsupported(`it reads ${name}, which is not constant`)
    const thing = isOpaque
      ? opaqueFunction()
      : lazyFunction(closure as Closure, isBare(value as Closure))
    lasting.set(value, thing)
    lastingValues.set(thing, value)
    return thing
  }

  #object(value: ObjectValue, name: string): object {
    const thing = value.shape === 'array' ? [] : {}
    this.#things.set(value, thing)
    this.#fill(value, thing, name, (part) => this.of(part, name))
    if (value.keys.frozen) Object.freeze(thing)
    const parts = dataOf(thing)
    if (
      value.keys.frozen &&
      parts.every((part) => typeof part !== 'object' || !this.#values.has(part)) &&
      parts.every((part) => part !== thing)
    ) {
      lasting.set(value, thing)
      lastingValues.set(thing, value)
    } else this.#values.set(thing, { value, state: stateOf(thing), parts })
    return thing
  }

  #fill(
    value: ObjectValue,
    thing: object,
    name: string,
    mirror: (part: Value, key: string) => unknown,
  ): object {
    const { run } = this.frame
    const partly = (): Error => new Unsupported(`${name} is not constant throughout`)
    const keys =
      value.guarded && !value.keys.frozen ? undefined : keysOf(run, value, this.call, 'getters')
    if (!keys) throw partly()
    for (const key of keys) {
      const cell = value.cells.get(key)!
      const part = read(run, cell, this.call)
      if (!part || (part.kind === 'unknown' && part.type !== 'function')) throw partly()
      const accessor = { get: opaqueFunction(), enumerable: true, configurable: true }
      if (cell.getter) Object.defineProperty(thing, key, accessor)
      else Reflect.set(thing, key, mirror(part, key))
    }
    return thing
  }

  /** The value that a thing stands for, if it is a mirror. */
  valueOf(thing: unknown): Value | undefined {
    return lastingValues.get(thing as object) ?? this.#values.get(thing)?.value
  }

  areDisturbed(): boolean {
    return [...this.#values].some(
      ([thing, { state, parts }]) =>
        stateOf(thing as object) !== state ||
        dataOf(thing as object).some((part, i) => !Object.is(part, parts[i])),
    )
  }

  read({ frame }: Closure, node: t.Node, member?: string): unknown {
    const { run } = this.frame
    const variable = sourceVariable(node)
    const name = (node as t.Identifier).name ?? 'this'
    const whole = variable
      ? valueOfVariable({ run, scope: frame.scope }, variable, node)
      : globalValue(name)
    return this.of(
      member === undefined ? whole : propertyOf(this.frame, whole, member, node).value,
      name,
    )
  }

  defined(node: t.Node): { value: unknown } | undefined {
    return definedValue(this.frame, node)?.value as { value: unknown } | undefined
  }
}

/** The values of an object's properties, with no getter run. */
function dataOf(thing: object): unknown[] {
  if (Array.isArray(thing)) return Object.values(thing)
  return Object.values(Object.getOwnPropertyDescriptors(thing)).map(({ value }): unknown => value)
}

function stateOf(thing: object): string {
  const isOrdinary =
    Object.getPrototypeOf(thing) === (Array.isArray(thing) ? Array : Object).prototype
  return [
    isOrdinary,
    Object.isExtensible(thing),
    Object.isFrozen(thing),
    (thing as unknown[]).length,
    ...Reflect.ownKeys(thing).map(String),
  ].join()
}

function membersUsed({ home }: Closure): (string | undefined)[] {
  return (home?.references ?? []).flatMap((use) => {
    const { parent } = notes(use)
    return isMember(parent) && parent.object === use ? [staticKey(parent)] : []
  })
}

/** Whether its module touches the prototype of a function or class, which it might then patch. */
function isPatched(value: Closure): boolean {
  return membersUsed(value).includes('prototype')
}

/** Whether its module does nothing that could give a function properties. */
function isBare(value: Closure): boolean {
  return membersUsed(value).length === 0
}
