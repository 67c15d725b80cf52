import type { Binding } from '@babel/traverse'
import type * as t from '@babel/types'
import type { Module } from '../resolve/module.js'

// A constant is held as the value itself: a primitive, a plain object or array, or a function.

/** Tells a constant `undefined` from no constant. */
export interface Known {
  readonly value: unknown
}

/** A part of a constant object that is only known at run time. */
export class Hole {
  constructor(
    /** Whether it is a function that cannot reach the object through `this`. */
    readonly ignoresThis = false,
    /** A fresh typed array can be written out, though what it will hold later is not known. */
    readonly typedArray?: ArrayLike<number | bigint>,
  ) {}
}

/** What `import * as` gives. With no module, it is that of Diecast's core. */
export class Namespace {
  constructor(readonly module?: Module) {}
}

export type Callable = (...args: unknown[]) => unknown

/** Where a function, or a global such as `Math`, comes from. */
export type Origin =
  | { readonly kind: 'global'; readonly path: string }
  | { readonly kind: 'marker'; readonly name: 'template' | 'constexpr' | 'staticAssert' }
  | { readonly kind: 'opaque' }
  | SourceFunction

/** A function or class written at the top level of a module. */
export interface SourceFunction {
  readonly kind: 'plain' | 'template' | 'constexpr'
  readonly module: Module
  readonly node: t.Function | t.Class
  /** The top-level variable that holds it, if one does. */
  home?: { readonly module: Module; readonly binding: Binding }
}

export const origins = new WeakMap<object, Origin>()

export function originOf(value: unknown): Origin | undefined {
  return origins.get(value as object)
}

/** Where an object that is not frozen was written. It is constant only while nothing changes it. */
export interface Site {
  readonly node: t.Node
  readonly module: Module
  /** Whether it is made at the top level, where other code can reach it. */
  readonly shared: boolean
}

export const sites = new WeakMap<object, Site>()

export function isPrimitive(value: unknown): boolean {
  return Object(value) !== value
}

/** Whether a constant is a plain object or array. */
export function isData(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null || origins.has(value)) return false
  return !(value instanceof Hole || value instanceof Namespace)
}

/** A constant and every constant in it, each object once. */
export function partsOf(value: unknown): Set<unknown> {
  const parts = new Set([value])
  for (const part of parts)
    if (isData(part)) for (const child of Object.values(part)) parts.add(child)
  return parts
}

/** The sites of all that could be changed in a constant. */
export function sitesIn(value: unknown): Site[] {
  return isData(value) ? [...partsOf(value)].flatMap((part) => sites.get(part as object) ?? []) : []
}

/** The same text for equal constants, with −0, key order and frozenness told apart. */
export function keyOf(value: unknown, seen = new Map<unknown, number>()): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (isPrimitive(value))
    return Object.is(value, -0) ? '-0' : `${String(value)}${typeof value === 'bigint' ? 'n' : ''}`
  if (!isData(value)) return nameOf(value, true)
  if (seen.has(value)) return `#${seen.get(value)}`
  seen.set(value, seen.size)
  const entries = Object.entries(value).map(
    ([key, child]) => `${JSON.stringify(key)}:${keyOf(child, seen)}`,
  )
  return `${Object.isFrozen(value) ? '!' : ''}${Array.isArray(value) ? 'a' : 'o'}{${entries.join()}}`
}

/** What to call a function or a hole. With `exact`, two functions never have the same name. */
function nameOf(value: unknown, exact = false): string {
  const origin = originOf(value)
  if (!origin || origin.kind === 'opaque')
    return value instanceof Hole && value.ignoresThis ? '() => …' : '…'
  if (origin.kind === 'global') return origin.path
  if (origin.kind === 'marker') return origin.name
  const name = origin.home?.binding.identifier.name ?? 'function'
  return exact ? `${name}@${origin.module.id}:${origin.node.start}` : name
}

/** A constant as a report shows it. */
export function describe(value: unknown, depth = 2): string {
  if (!isData(value)) return isPrimitive(value) ? keyOf(value) : nameOf(value)
  const entries = depth === 0 ? [] : Object.entries(value).slice(0, 6)
  const items = entries.map(
    ([key, each]) => `${Array.isArray(value) ? '' : `${key}: `}${describe(each, depth - 1)}`,
  )
  if (entries.length < Object.keys(value).length) items.push('…')
  return Array.isArray(value) ? `[${items.join(', ')}]` : `{ ${items.join(', ')} }`
}
