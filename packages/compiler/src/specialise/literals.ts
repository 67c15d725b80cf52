import type * as t from '@babel/types'
import { LIMITS } from '../limits.js'
import * as b from '../syntax/build.js'
import { isPure } from '../syntax/effects.js'
import { notes } from '../syntax/notes.js'
import { staticKey } from '../syntax/walk.js'
import { foldExpression } from './expressions.js'
import type { Frame } from './frame.js'
import { makeClosure } from './functions.js'
import { escape, escapeParts, use } from './heap.js'
import { readMember } from './members.js'
import { define, escapeItems, keysOf, lengthOf, lookUp, newArray, newObject } from './objects.js'
import {
  isGiven,
  isSymbol,
  SOME_OBJECT,
  UNDEFINED,
  union,
  UNKNOWN,
  type Folded,
  type ObjectValue,
  type Value,
} from './values.js'
import { writtenValue } from './variables.js'

/** A property's key, and its code. An unknown one is converted by run-time code. */
export function foldKey(
  frame: Frame,
  node: t.Node,
): { key?: string; code: t.Expression; computed: boolean; value: Value } {
  const { computed, property, key = property } = node as t.MemberExpression & { key?: t.Node }
  const written = key.type === 'BigIntLiteral' ? `${BigInt(key.value)}` : staticKey(node)
  const folded = written === undefined ? foldExpression(frame, key as t.Expression) : undefined
  const name =
    written ?? (folded!.value.kind === 'primitive' ? String(folded!.value.value) : undefined)
  const value = folded?.value ?? UNDEFINED
  if (name === undefined || (folded && !isPure(folded.code)))
    return { key: name, code: use(frame, folded!, node), computed: true, value }
  // In a class or a literal, these mean something else without their brackets.
  const special = computed && /^(__proto__|constructor|prototype)$/.test(name)
  const plain = b.member(b.literal(0), name).property as t.Expression
  const isName = plain.type === 'Identifier'
  const code = b.at(special ? b.literal(name) : plain, key)
  return { key: name, code, computed: special || (!isName && property !== undefined), value }
}

type Properties = t.ObjectExpression['properties']

export function foldObject(frame: Frame, node: t.ObjectExpression): Folded {
  const { run } = frame
  const object = newObject(frame, node, 'plain')
  let exotic = false
  /** Any property so far may have been replaced, and there may be others. */
  const blur = (where: t.Node, replaces = true): void => {
    object.keys.value = UNKNOWN
    object.keys.at = where
    for (const cell of replaces ? object.cells.values() : []) {
      exotic ||= cell.getter === true
      cell.value = union([cell.value!, UNKNOWN])
      cell.at = where
    }
  }

  const properties = node.properties.flatMap((each): Properties => {
    if (each.type === 'SpreadElement') {
      const source = foldExpression(frame, each.argument)
      const { value } = source
      const keys =
        value.kind === 'primitive' && typeof value.value !== 'string'
          ? []
          : keysOf(run, value, each, 'symbols')
      const hasSymbols = value.kind === 'object' && value.hasSymbols
      object.hasSymbols ||= hasSymbols
      if (value.kind === 'object') object.given ||= value.given
      if (!keys) {
        escapeParts(run, value, each)
        blur(each)
      }
      for (const key of keys ?? []) {
        const cell = define(
          run,
          object,
          key,
          lookUp(run, value as ObjectValue, key, each).value,
          each,
        )
        cell.at = (value as ObjectValue).cells.get(key)!.at
      }
      const parts = keys && !hasSymbols && takeApart(frame, source, keys, each)
      if (parts) return parts.map(({ code }, i) => b.property(keys[i], code))
      return [b.noted(b.at(b.spread(source.code), each), { pure: keys !== undefined })]
    }

    const { key, code, computed, value: keyValue } = foldKey(frame, each)
    const part =
      each.type === 'ObjectMethod'
        ? makeClosure(frame, each)
        : foldExpression(frame, each.value as t.Expression)
    exotic ||= (key === '__proto__' && !each.computed) || (each as t.ObjectMethod).kind === 'set'
    if (key === undefined) {
      escape(run, part.value, each)
      exotic ||= (each as t.ObjectMethod).kind === 'get'
      notes(code).symbol = isSymbol(keyValue)
      if (isSymbol(keyValue)) object.hasSymbols = true
      else blur(each, keyValue.kind !== 'built-in')
    } else {
      if (frame.scope && isGiven(part.value)) run.looseFields.set(key, each)
      const earlier = object.cells.get(key)?.value
      // A getter and a setter of one name both stay.
      if (earlier && each.type === 'ObjectMethod' && each.kind !== 'method')
        escape(run, earlier, each)
      define(run, object, key, part.value, each).getter = (each as t.ObjectMethod).kind === 'get'
    }
    if (each.type === 'ObjectMethod')
      return [Object.assign(part.code as t.Node as t.ObjectMethod, { key: code, computed })]
    const isProto = key === '__proto__' && each.shorthand
    const made = isProto
      ? b.property(key, part.code)
      : { ...b.property('_', part.code), key: code, computed }
    exotic ||= key === '__proto__'
    return [b.at(made, each)]
  })
  if (exotic) escape(run, object, node)
  return { value: object, code: b.at(b.object(withoutRepeats(properties)), node) }
}

/** Writes a key once where a later value replaces that of a spread, as bundlers warn of repeats. */
function withoutRepeats(properties: Properties): Properties {
  const isIdle = (each: t.Node): boolean =>
    each.type === 'ObjectProperty' && !each.computed && isPure(each.value)
  const kept: Properties = []
  const places = new Map<string | undefined, number>()
  for (const each of properties) {
    const key = staticKey(each)
    if (!isIdle(each) || key === '__proto__') places.clear()
    else if (!places.has(key)) places.set(key, kept.length)
    kept[places.get(key) ?? kept.length] = each
  }
  return kept
}

/** A second copy of code that only reads, for use before anything else can run. */
export function again(code: t.Expression): t.Expression | undefined {
  if (code.type === 'Identifier' || code.type === 'ThisExpression' || b.isLiteral(code))
    return { ...code }
  if (code.type !== 'MemberExpression' || !notes(code).pure || staticKey(code) === undefined)
    return undefined
  const object = again(code.object)
  return object && { ...code, object }
}

/** Each part of a known object with code of its own, if that needs no variable to hold the object. */
function takeApart(
  frame: Frame,
  { value, code }: Folded,
  keys: string[],
  where: t.Node,
): Folded[] | undefined {
  if (keys.length > LIMITS.items || !isPure(code)) return undefined
  if (again(code))
    return keys.map((key) => readMember(frame, { value, code: again(code)! }, key, where))
  const parts = keys.map((key) => {
    const part = lookUp(frame.run, value as ObjectValue, key, where).value
    const plain =
      code.type === 'ArrayExpression' &&
      code.elements.every((each) => each?.type !== 'SpreadElement')
    return { value: part, code: plain ? code.elements[Number(key)] : writtenValue(frame, part) }
  })
  return parts.every((part) => part.code) ? (parts as Folded[]) : undefined
}

function indices(length: number): string[] {
  return Array.from({ length }, (_, i) => `${i}`)
}

export function foldArray(frame: Frame, node: t.ArrayExpression): Folded {
  const { run } = frame
  const values: Value[] = []
  let isKnown = true
  const elements = node.elements.flatMap((each): t.ArrayExpression['elements'] => {
    isKnown &&= each !== null
    if (!each) return [null]
    const item = foldExpression(frame, each.type === 'SpreadElement' ? each.argument : each)
    if (each.type !== 'SpreadElement') return (values.push(item.value), [item.code])
    const length = lengthOf(run, item.value, each)
    const keys = indices(length ?? 0)
    isKnown &&= length !== undefined
    if (length === undefined) escapeItems(run, item.value, each)
    for (const key of keys) values.push(lookUp(run, item.value as ObjectValue, key, each).value)
    const parts = length === undefined ? undefined : takeApart(frame, item, keys, each)
    return (
      parts?.map(({ code }) => code) ?? [
        b.noted(b.spread(item.code), { pure: length !== undefined }),
      ]
    )
  })
  if (!isKnown) for (const value of values) escape(run, value, node)
  const value = isKnown ? newArray(frame, node, values) : SOME_OBJECT
  if (value.kind === 'object' && values.length === node.elements.length)
    node.elements.forEach((each, i) => (value.cells.get(`${i}`)!.at = each!))
  return { value, code: b.at(b.array(elements), node) }
}

/** The arguments of a call, with the spreads of known arrays taken apart. */
export interface Arguments {
  /** Those whose places are known. */
  readonly known: Folded[]
  /** All from the first spread that is not known. Their values have been let loose. */
  readonly rest: (t.Expression | t.SpreadElement)[]
}

export function foldArguments(
  frame: Frame,
  nodes: readonly t.Node[],
  args: Arguments = { known: [], rest: [] },
): Arguments {
  for (const node of nodes) {
    const isSpread = node.type === 'SpreadElement'
    const item = foldExpression(frame, isSpread ? node.argument : (node as t.Expression))
    const length = isSpread ? lengthOf(frame.run, item.value, node) : undefined
    const items = isSpread
      ? length !== undefined && takeApart(frame, item, indices(length), node)
      : [item]
    if (!items) {
      escapeItems(frame.run, item.value, node)
      args.rest.push(b.at(b.spread(item.code), node))
    } else if (args.rest.length === 0) args.known.push(...items)
    else args.rest.push(...items.map((each) => use(frame, each, node)))
  }
  return args
}
