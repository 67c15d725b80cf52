import type * as t from '@babel/types'
import { targetsOf } from '../lower/bind.js'
import * as b from '../syntax/build.js'
import { effectsOf } from '../syntax/effects.js'
import { notes, sourceVariable } from '../syntax/notes.js'
import { contains, isCall, staticKey } from '../syntax/walk.js'
import { foldPlace } from './assignments.js'
import { foldExpression, useExpression } from './expressions.js'
import { Unsupported, type Frame } from './frame.js'
import { branch, escapeParts, use } from './heap.js'
import { foldKey } from './literals.js'
import { readAccess, readMember } from './members.js'
import { define, escapeItems, keysOf, lengthOf, newArray, newObject } from './objects.js'
import { isIdentical } from './operators.js'
import { isGiven, primitive, UNDEFINED, union, UNKNOWN, type Folded, type Value } from './values.js'
import { declareVariable, findCell, writeVariable } from './variables.js'

/** Whether an identifier in a pattern is declared there, and not only set. */
function isFirst({ scope }: Frame, node: t.Node): boolean {
  const variable = notes(node).role === 'declare' ? sourceVariable(node) : undefined
  return (
    variable !== undefined && variable.kind !== 'var' && findCell(scope, variable) !== undefined
  )
}

/** Binds a declaration's or parameter's pattern to a value, in plain declarations where it can. */
export function bindPattern(
  frame: Frame,
  pattern: t.Node,
  source: Folded,
  out: t.Statement[],
): void {
  const { run } = frame
  const { value, code } = source
  if (pattern.type === 'Identifier') {
    if (isFirst(frame, pattern)) {
      const variable = declareVariable(frame, sourceVariable(pattern)!, value, pattern)
      out.push(b.at(b.declare(variable, code), pattern))
    } else {
      const { target, tracked } = writeVariable(frame, pattern, value, 'write')
      out.push(b.statement(b.noted(b.at(b.assign(target, code), pattern), { tracked })))
    }
    return
  }
  if (pattern.type === 'AssignmentPattern') return bindDefault(frame, pattern, source, out)

  const isFollowed =
    pattern.type === 'ArrayPattern'
      ? lengthOf(run, value, pattern) !== undefined
      : canTakeApart(frame, pattern as t.ObjectPattern, value)
  if (!isFollowed) {
    letLoose(frame, pattern, value)
    return bindWhole(frame, pattern, code, out)
  }
  const holder = b.temporary('parts')
  out.push(b.declare(holder, code))
  const whole = (): Folded => ({ value, code: b.reference(holder) })
  if (pattern.type === 'ArrayPattern') bindItems(frame, pattern, whole, out)
  else bindProperties(frame, pattern as t.ObjectPattern, whole, out)
}

/** Leaves a pattern for run time. */
export function bindWhole(
  frame: Frame,
  pattern: t.Node,
  code: t.Expression,
  out: t.Statement[],
): void {
  const declares = firstTarget(pattern) === undefined || isFirst(frame, firstTarget(pattern)!)
  const target = foldTargets(frame, pattern)
  out.push(
    declares
      ? b.at(b.declaration('let', target, code), pattern)
      : b.statement(b.assign(target, code)),
  )
}

function firstTarget(pattern: t.Node): t.Node | undefined {
  return targetsOf(pattern)[0]
}

function canTakeApart({ run }: Frame, { properties }: t.ObjectPattern, value: Value): boolean {
  if (properties.at(-1)?.type === 'RestElement') {
    const hasPlainKeys = properties.slice(0, -1).every((each) => staticKey(each) !== undefined)
    // A default could add a key on the way.
    const hasPlainDefaults = properties.every((each) => !contains(each, isCallOrAssignment))
    return hasPlainKeys && hasPlainDefaults && keysOf(run, value, properties[0]) !== undefined
  }
  if (value.kind === 'unknown') return value.among !== undefined && properties.length > 0
  return value.kind !== 'primitive' || typeof value.value === 'string'
}

function isCallOrAssignment(node: t.Node): boolean {
  return isCall(node) || /^(Assignment|Update|Await|Yield)Expression$/.test(node.type)
}

function bindDefault(
  frame: Frame,
  { left, right }: t.AssignmentPattern,
  source: Folded,
  out: t.Statement[],
): void {
  const isMissing = isIdentical(source.value, UNDEFINED)
  if (isMissing === false) return bindPattern(frame, left, source, out)
  if (isMissing) {
    out.push(...effectsOf(source.code).map(b.statement))
    const { value, code } = foldExpression(frame, right)
    // The config chose the default, by leaving it out.
    const chosen =
      value.kind === 'primitive' && isGiven(source.value) ? primitive(value.value, true) : value
    return bindPattern(frame, left, { value: chosen, code }, out)
  }
  if (notes(right).named) {
    // Only as a default does the function get its name.
    const pattern = { type: 'AssignmentPattern', left, right } as const
    const list = { type: 'ArrayPattern', elements: [pattern] } as t.ArrayPattern
    return bindWhole(frame, list, b.array([use(frame, source, left)]), out)
  }
  const given = b.temporary('given')
  out.push(b.declare(given, source.code))
  const fallback = branch(frame, right, (inner) => foldExpression(inner, right))
  const test = b.binary('===', b.reference(given), b.literal(undefined))
  const code = b.noted(b.conditional(test, fallback.code, b.reference(given)), { fallback: true })
  bindPattern(frame, left, { value: union([source.value, fallback.value, UNKNOWN]), code }, out)
}

function bindProperties(
  frame: Frame,
  pattern: t.ObjectPattern,
  whole: () => Folded,
  out: t.Statement[],
): void {
  for (const each of pattern.properties) {
    const object = whole()
    if (each.type === 'ObjectProperty') {
      const { key, value: keyValue, code: written, computed } = foldKey(frame, each)
      const code = computed
        ? { ...b.member(object.code, '0'), property: written }
        : b.member(object.code, key!)
      bindPattern(frame, each.value, readAccess(frame, { object, key, keyValue, code }, each), out)
      continue
    }
    const taken = pattern.properties.map(staticKey)
    const rest = newObject(frame, each, 'plain')
    rest.given = object.value.kind === 'object' && object.value.given
    const keys = keysOf(frame.run, object.value, each)
    if (!keys) throw new Unsupported('an object changes while it is taken apart')
    const properties = keys
      .filter((key) => !taken.includes(key))
      .map((key) => {
        const part = readMember(frame, whole(), key, each)
        define(frame.run, rest, key, part.value, each)
        return b.property(key, part.code)
      })
    bindPattern(frame, each.argument, { value: rest, code: b.object(properties) }, out)
  }
}

function bindItems(
  frame: Frame,
  pattern: t.ArrayPattern,
  whole: () => Folded,
  out: t.Statement[],
): void {
  pattern.elements.forEach((each, i) => {
    if (each?.type !== 'RestElement')
      return each && bindPattern(frame, each, readMember(frame, whole(), `${i}`, each), out)
    const length = lengthOf(frame.run, whole().value, each)
    if (length === undefined) throw new Unsupported('a list changes while it is taken apart')
    const items = Array.from({ length: Math.max(0, length - i) }, (_, k) =>
      readMember(frame, whole(), `${i + k}`, each),
    )
    bindPattern(frame, each.argument, listOf(frame, each, items), out)
  })
}

export function listOf(frame: Frame, node: t.Node, items: readonly Folded[]): Folded {
  const values = items.map(({ value }) => value)
  return { value: newArray(frame, node, values), code: b.array(items.map(({ code }) => code)) }
}

/** Notes that run-time code takes a value apart by a pattern. */
export function letLoose({ run }: Frame, pattern: t.Node, value: Value): void {
  if (pattern.type === 'ArrayPattern') escapeItems(run, value, pattern)
  else escapeParts(run, value, pattern)
}

/** Folds a pattern whose value is not known. Its names are declared or set, as the source has it. */
export function foldTargets(frame: Frame, pattern: t.Node): t.Node {
  const fold = (node: t.Node): never => foldTargets(frame, node) as never
  switch (pattern.type) {
    case 'ObjectPattern':
      return b.at({ type: pattern.type, properties: pattern.properties.map(fold) }, pattern)
    case 'ObjectProperty': {
      const { code: key, computed } = foldKey(frame, pattern)
      return b.at(
        { type: pattern.type, key, computed, shorthand: false, value: fold(pattern.value) },
        pattern,
      )
    }
    case 'ArrayPattern':
      return b.at(
        { type: pattern.type, elements: pattern.elements.map((each) => each && fold(each)) },
        pattern,
      )
    case 'RestElement':
      return { type: pattern.type, argument: fold(pattern.argument) }
    case 'AssignmentPattern': {
      const foldDefault = (): t.Expression =>
        branch(frame, pattern, (inner) => useExpression(inner, pattern.right))
      // A member's object is evaluated before the default, and a variable is set after it.
      if (pattern.left.type === 'MemberExpression')
        return { type: pattern.type, left: fold(pattern.left), right: foldDefault() }
      const right = foldDefault()
      return b.at({ type: pattern.type, left: fold(pattern.left), right }, pattern)
    }
    default:
      if (!isFirst(frame, pattern))
        return foldPlace(frame, pattern).write(frame, UNKNOWN, 'update').target
      return b.at(
        b.reference(declareVariable(frame, sourceVariable(pattern)!, UNKNOWN, pattern), 'declare'),
        pattern,
      )
  }
}
