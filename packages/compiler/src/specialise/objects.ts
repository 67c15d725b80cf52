import type * as t from '@babel/types'
import type { Variable } from '../syntax/notes.js'
import type { Frame, Run } from './frame.js'
import { escape, escapeParts, newCell, partsOf, read, write } from './heap.js'
import {
  candidatesOf,
  primitive,
  UNDEFINED,
  union,
  UNKNOWN,
  type Cell,
  type ObjectValue,
  type Value,
} from './values.js'

/** The key of the cell that stands for an object's set of keys. */
const KEYS = Symbol('keys')

/** What every object inherits, by the standard. */
export const INHERITED =
  /^(constructor|hasOwnProperty|isPrototypeOf|propertyIsEnumerable|to(Locale)?String|valueOf|__\w+__)$/

export function newObject(frame: Frame, node: object, shape: ObjectValue['shape']): ObjectValue {
  const keys = newCell(frame.run, frame.site.child(node), KEYS, primitive(0))
  // With no scope, it is written in the user's own call or declaration.
  return { kind: 'object', shape, cells: new Map(), keys, given: !frame.scope }
}

/** Adds a property to an object that is still being made. */
export function define(
  run: Run,
  object: ObjectValue,
  key: string | Variable,
  value: Value,
  at: t.Node,
): Cell {
  const cell = newCell(run, object.keys.site, key, value)
  cell.at = at
  object.cells.set(key, cell)
  return cell
}

export function newArray(frame: Frame, node: t.Node, items: readonly Value[]): ObjectValue {
  const list = newObject(frame, node, 'array')
  items.forEach((item, i) => define(frame.run, list, `${i}`, item, node))
  define(frame.run, list, 'length', primitive(items.length), node)
  return list
}

export function freeze(object: ObjectValue): void {
  for (const cell of [object.keys, ...object.cells.values()]) cell.frozen = true
  object.guarded = true
}

/** An object's enumerable keys in their order, if they are known, and it has no getters or symbols but as `allowed`. */
export function keysOf(
  run: Run,
  value: Value,
  where: t.Node,
  allowed?: 'getters' | 'symbols',
): string[] | undefined {
  if (value.kind !== 'object' || value.shape === 'class') return undefined
  if (read(run, value.keys, where)?.kind !== 'primitive') return undefined
  const runsCode = allowed !== 'getters' && [...value.cells.values()].some(({ getter }) => getter)
  if (value.cells.has('__proto__') || runsCode) return undefined
  if (value.hasSymbols && allowed !== 'symbols') return undefined
  const keys = Object.keys(Object.fromEntries(value.cells as Map<string, Cell>))
  return value.shape === 'array' ? keys.filter((key) => key !== 'length') : keys
}

export function lengthOf(run: Run, value: Value, where: t.Node): number | undefined {
  if (value.kind !== 'object' || value.shape !== 'array') return undefined
  const length = read(run, value.cells.get('length')!, where)
  return length?.kind === 'primitive' ? (length.value as number) : undefined
}

/** Whether an object has a key. Arrays and functions may inherit any name, from a polyfill. */
export function hasProperty(
  run: Run,
  object: ObjectValue,
  key: string,
  where: t.Node,
  inherited: boolean,
): boolean | undefined {
  if (read(run, object.keys, where)?.kind !== 'primitive') return undefined
  if (object.cells.has(key)) return true
  if (object.shape === 'class') return undefined
  const mayInherit = object.shape === 'plain' ? INHERITED.test(key) : !/^-?\d+$/.test(key)
  return inherited && mayInherit ? undefined : false
}

/** A property's value; `pure` if reading it surely runs no code. A getter is for the caller to run. */
export function lookUp(
  run: Run,
  object: ObjectValue,
  key: string | Variable,
  where: t.Node,
): { value: Value; pure: boolean; getter?: boolean } {
  const name = typeof key === 'string' ? key : key.name
  const cell = object.cells.get(key)
  const value = read(run, cell ?? object.keys, where)
  const unknown = (text: string, at: t.Node): Value =>
    object.given ? { kind: 'unknown', why: { text: `${name} ${text}`, at } } : UNKNOWN
  if (cell?.value?.kind === 'unknown' && !cell.value.among) {
    const why =
      cell.value.why ?? (unknown('is not constant', cell.at ?? where) as typeof UNKNOWN).why
    return {
      value: { ...(value ? cell.value : UNKNOWN), why },
      pure: value !== undefined || !object.escaped,
    }
  }
  if (!value)
    return { value: unknown('could be changed', (cell ?? object.keys).lost!), pure: false }
  if (cell) {
    const given = value.kind === 'primitive' && object.given
    return { value: given ? primitive(value.value, true) : value, pure: true, getter: cell.getter }
  }
  if (value.kind !== 'primitive' || typeof key !== 'string')
    return { value: unknown('may be set at run time', object.keys.at ?? where), pure: false }
  if (object.shape === 'class') {
    if (
      /^(name|length|prototype)$/.test(key) ||
      key in Function.prototype ||
      object.parent?.kind === 'unknown'
    ) {
      if (key !== 'name') escape(run, object, where)
      return { value: UNKNOWN, pure: false }
    }
    if (object.parent?.kind === 'object') return lookUp(run, object.parent, key, where)
  } else if (hasProperty(run, object, key, where, true) === undefined)
    return { value: UNKNOWN, pure: true }
  return { value: object.given ? primitive(undefined, true) : UNDEFINED, pure: true }
}

/** What reading a property may give, where the object or the key is not known. */
export function mayRead(
  run: Run,
  value: Value,
  key: string | Variable | undefined,
  where: t.Node,
): Value {
  const results = candidatesOf(value).flatMap((each): Value[] => {
    if (each.kind === 'object' && key === undefined) return partsOf(run, each, where)
    const found = each.kind === 'object' ? lookUp(run, each, key!, where) : undefined
    if (found && !found.getter) return [found.value]
    escape(run, each, where)
    return []
  })
  return union([
    ...results,
    value.kind === 'unknown' ? { kind: 'unknown', why: value.why } : UNKNOWN,
    UNDEFINED,
  ])
}

/** Stores into an object, and returns whether the compiler still follows the property. */
export function store(
  run: Run,
  target: Value,
  key: string | Variable | undefined,
  value: Value,
  where: t.Node,
): boolean {
  const cell = target.kind === 'object' && key !== undefined && cellToSet(run, target, key, where)
  if (cell) return write(run, cell, value, where) && !target.keys.lost
  for (const each of candidatesOf(target))
    if (each.kind === 'object' && !run.options.canName) each.isEnum = false
  escape(run, target, where)
  escape(run, value, where)
  return false
}

function cellToSet(
  run: Run,
  object: ObjectValue,
  key: string | Variable,
  where: t.Node,
): Cell | undefined {
  if (object.escaped || object.guarded || (object.shape === 'array' && key === 'length'))
    return undefined
  const existing = object.cells.get(key)
  if (existing && (object.shape !== 'array' || lengthOf(run, object, where) !== undefined))
    return existing.getter ? undefined : existing
  if (
    object.shape === 'class' ||
    typeof key !== 'string' ||
    key === '__proto__' ||
    object.keys.owner
  )
    return undefined
  // Once the keys are in doubt, so is their order.
  const keys = object.keys.lost ? undefined : object.keys.value
  if (keys?.kind !== 'primitive') return undefined
  if (object.shape === 'array') {
    const length = lengthOf(run, object, where)
    if (length === undefined || key !== `${length}`) return undefined
    if (!write(run, object.cells.get('length')!, primitive(length + 1), where)) return undefined
  }
  if (!write(run, object.keys, primitive((keys.value as number) + 1), where)) return undefined
  return Object.assign(define(run, object, key, UNKNOWN, where), { born: object.keys.born })
}

/** Notes that run-time code iterates a value. */
export function escapeItems(run: Run, value: Value, where: t.Node): void {
  for (const each of candidatesOf(value)) {
    if (each.kind === 'object' && each.shape === 'array') escapeParts(run, each, where)
    else escape(run, each, where)
  }
}
