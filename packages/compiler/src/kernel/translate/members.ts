import type * as t from '@babel/types'
import type { Value } from '../../specialise/values.js'
import { notes } from '../../syntax/notes.js'
import { staticKey, type Member } from '../../syntax/walk.js'
import { asStored, lengthOf, tableOf } from '../memory/arrays.js'
import type { Access } from '../memory/memory.js'
import { compare, ring } from '../numbers/arithmetic.js'
import { constantNumber, constantOf, type Num } from '../numbers/number.js'
import { Refusal } from '../refusal.js'
import { translateExpression } from './expressions.js'
import { branch } from './flow.js'
import { valueIn, type Frame, type Translation } from './frame.js'
import { asNumber, bool, describe, NOTHING, primitiveIn, type List, type Typed } from './values.js'

export type Key = string | Typed

export function keyOf(frame: Frame, node: Member): Key {
  return node.computed
    ? translateExpression(frame, node.property as t.Expression)
    : (staticKey(node) ?? '#')
}

/** A value of the specialiser's as a kernel sees it. `name` is for messages. */
export function fromConstant(run: Translation, value: Value, name: string, where: t.Node): Typed {
  const { graph, constants, known } = run
  if (value.kind === 'unknown') {
    const advice = value.type === 'object' ? 'make a table with constexpr, or pass it' : 'pass it'
    throw new Refusal(`${name} is not constant; ${advice} as a parameter`)
  }
  if (value.kind === 'primitive' && typeof value.value === 'number')
    return constantNumber(graph, value.value)
  if (value.kind === 'primitive' && typeof value.value === 'boolean')
    return bool(graph.constant('setup', value.value))
  if (value.kind === 'closure' && value.node.type !== 'ClassExpression')
    return { kind: 'function', node: value.node, closure: value }
  if (value.kind !== 'object' || value.shape !== 'array') return { kind: 'constant', value }
  if (!known.has(value)) {
    const keys = constants.keys(value, where)
    if (!keys) throw new Refusal(`${name} could be changed; freeze it, or pass it as a parameter`)
    const items: Typed[] = []
    known.set(value, { kind: 'list', name, items })
    for (const key of keys)
      items[Number(key)] = fromConstant(
        run,
        constants.property(value, key, where),
        `${name}[${key}]`,
        where,
      )
  }
  return known.get(value)!
}

function nameIn(key: Key): string | undefined {
  if (typeof key === 'string') return key
  const known = key.kind === 'number' ? constantOf(key) : primitiveIn(key)?.value
  return typeof known === 'string' || typeof known === 'number' ? String(known) : undefined
}

function accessOf({ run }: Frame, array: Access['array'], key: Typed, at: t.Node): Access {
  return { array, index: asNumber(run.graph, key), mask: run.state.mask, at }
}

/** Whether a read may be meant to miss its array, as in `a[i - 1] ?? 0`. */
function expectsUndefined(read: t.Node): boolean {
  const { parent } = notes(read)
  if (parent?.type === 'LogicalExpression') return parent.left === read && parent.operator !== '&&'
  if (parent?.type !== 'BinaryExpression' || !/^[=!]==?$/.test(parent.operator)) return false
  const other = parent.left === read ? parent.right : parent.left
  const isVoid = other.type === 'UnaryExpression' && other.operator === 'void'
  return isVoid || other.type === 'NullLiteral' || (other as t.Identifier).name === 'undefined'
}

export function readMember(frame: Frame, object: Typed, key: Key, at: t.Node): Typed {
  const { run } = frame
  const { graph, memory } = run
  const name = nameIn(key)
  if (object.kind === 'array' && name === 'length') return lengthOf(graph, object.array)
  if (object.kind === 'array' && typeof key !== 'string') {
    const read = (): Typed => {
      const found = memory.read(accessOf(frame, object.array, key, at))
      return 'kind' in found ? found : valueIn(run.state, found)!
    }
    if (!expectsUndefined(at)) return read()
    const index = asNumber(graph, key)
    const isInside = graph.and(
      compare(graph, '<=', constantNumber(graph, 0), index),
      compare(graph, '<', index, lengthOf(graph, object.array)),
    )
    return branch(run, isInside, read, () => NOTHING)
  }
  if (object.kind === 'array' && name === 'BYTES_PER_ELEMENT')
    return constantNumber(graph, object.array.type.size)
  if (object.kind === 'mixed') throw new Refusal('it picks an array or an object at run time')
  if (object.kind === 'list' && name === 'length') return constantNumber(graph, object.items.length)
  if (object.kind === 'list' && typeof key !== 'string')
    return name === undefined
      ? pick(frame, object, asNumber(graph, key), at)
      : (object.items[Number(name)] ?? NOTHING)
  if (object.kind === 'choice' && name !== undefined) {
    const { list, index } = object
    const items = list.items.map((each) => readMember(frame, each, key, at))
    return pick(frame, { ...list, items }, index, at)
  }
  if (object.kind === 'choice')
    return pickInRows(frame, object.list, object.index, asNumber(graph, key as Typed), at)
  if (name === undefined)
    throw new Refusal(`it reads ${describe(object)} by a key that is not constant`)
  if (object.kind === 'arguments') {
    const member = object.members.get(name)
    if (!member) throw new Refusal(`${name} is not one of its parameters`)
    return member
  }
  if (object.kind !== 'constant') throw new Refusal(`it uses .${name} of ${describe(object)}`)
  const { value } = object
  const found = run.constants.property(value, name, at)
  if (value.kind === 'built-in' && found.kind === 'unknown')
    throw new Refusal(`it uses ${value.path}.${name}`)
  return fromConstant(run, found, name, at)
}

/** `Object.keys`, `values` or `entries` of a constant. */
export function listOf(frame: Frame, what: string, object: Typed): List {
  const at = frame.calls.at(-1)!
  const keys = object.kind === 'constant' ? frame.run.constants.keys(object.value, at) : undefined
  if (!keys) throw new Refusal(`it lists the keys of ${describe(object)}, which are not constant`)
  const list = (items: Typed[]): List => ({ kind: 'list', name: `Object.${what}(…)`, items })
  return list(
    keys.map((key) => {
      const name: Typed = { kind: 'constant', value: { kind: 'primitive', value: key } }
      if (what === 'keys') return name
      const value = readMember(frame, object, key, at)
      return what === 'values' ? value : list([name, value])
    }),
  )
}

/** An item of a constant table, by an index that is only known at run time. */
function pick(frame: Frame, list: List, index: Num, at: t.Node): Typed {
  const { graph, tables, memory } = frame.run
  const isNumeric = (each?: Typed): boolean => each?.kind === 'number' || each?.kind === 'boolean'
  if (!Array.from(list.items).every(isNumeric)) return { kind: 'choice', list, index }
  const numbers = list.items.map((each) => constantOf(asNumber(graph, each))!)
  const read = (items: number[]): Num => {
    const key = items.join()
    // No parameter's name has a space.
    if (!tables.has(key)) tables.set(key, tableOf(`${list.name} (table ${tables.size + 1})`, items))
    return memory.read(accessOf(frame, tables.get(key)!, index, at)) as Num
  }
  const item = read(numbers)
  if (item.int || !numbers.every(Number.isInteger)) return item
  // No one type holds both −1 and 0xffffffff.
  const { int } = read(numbers.map((each) => each | 0))
  return { ...item, int, whole: graph.always, isLong: true }
}

/** `table[row][column]`, where neither index is constant. */
function pickInRows(frame: Frame, list: List, row: Num, column: Num, at: t.Node): Typed {
  const { graph } = frame.run
  const rows = list.items.filter((each) => each.kind === 'list')
  const width = rows[0]?.items.length
  if (rows.length < list.items.length || rows.some(({ items }) => items.length !== width))
    throw new Refusal(
      `it reads the table ${list.name}, whose rows differ in length, by two indices`,
    )
  const counting = (length: number, step: number): List => {
    const items = Array.from({ length }, (_, i) => constantNumber(graph, i * step))
    return { ...list, items }
  }
  // Through tables, so that each index is tested by itself.
  const [start, offset] = [
    pick(frame, counting(rows.length, width), row, at),
    pick(frame, counting(width, 1), column, at),
  ]
  const index = ring(graph, '+', start as Num, offset as Num)
  return pick(frame, { ...list, items: rows.flatMap(({ items }) => items) }, index, at)
}

export function writeMember(frame: Frame, object: Typed, key: Key, value: Typed, at: t.Node): void {
  const { graph, memory } = frame.run
  if (object.kind !== 'array' || typeof key === 'string')
    throw new Refusal(
      `it changes ${describe(object)}, and may only set the items of its parameters`,
    )
  const stored = asStored(graph, object.array.type, asNumber(graph, value))
  const item = memory.write(accessOf(frame, object.array, key, at), stored)
  if (item) frame.run.state.values.set(item, stored)
}
