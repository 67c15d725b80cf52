import type * as t from '@babel/types'
import type { Value } from '../../specialise/values.js'
import { staticKey, type Member } from '../../syntax/walk.js'
import { asStored, lengthOf, tableOf } from '../memory/arrays.js'
import type { Access } from '../memory/memory.js'
import { ring } from '../numbers/arithmetic.js'
import { constantNumber, constantOf, type Num } from '../numbers/number.js'
import { Refusal } from '../refusal.js'
import { translateExpression } from './expressions.js'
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

export function readMember(frame: Frame, object: Typed, key: Key, at: t.Node): Typed {
  const { run } = frame
  const { graph, memory } = run
  const name = nameIn(key)
  if (object.kind === 'array' && name === 'length') return lengthOf(graph, object.array)
  if (object.kind === 'array' && typeof key !== 'string') {
    const found = memory.read(accessOf(frame, object.array, key, at))
    return 'kind' in found ? found : valueIn(run.state, found)!
  }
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

/** An item of a constant table, by an index that is only known at run time. */
function pick(frame: Frame, list: List, index: Num, at: t.Node): Typed {
  const { graph, tables, memory } = frame.run
  const isNumeric = (each?: Typed): boolean => each?.kind === 'number' || each?.kind === 'boolean'
  if (!Array.from(list.items).every(isNumeric)) return { kind: 'choice', list, index }
  const numbers = list.items.map((each) => constantOf(asNumber(graph, each))!)
  const key = numbers.join()
  // No parameter's name has a space.
  if (!tables.has(key)) tables.set(key, tableOf(`${list.name} (table ${tables.size + 1})`, numbers))
  return memory.read(accessOf(frame, tables.get(key)!, index, at)) as Num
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
