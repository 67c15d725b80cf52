import type * as t from '@babel/types'
import * as b from '../syntax/build.js'
import { after } from '../syntax/effects.js'
import { notes, type Variable } from '../syntax/notes.js'
import type { Frame } from './frame.js'
import { realise } from './functions.js'
import { escape, read, share } from './heap.js'
import { inline, whyFixed } from './inlining.js'
import { type Arguments } from './literals.js'
import { type Access } from './members.js'
import { mayRead, store } from './objects.js'
import { isGiven, UNKNOWN, type Closure, type Folded, type Value } from './values.js'
import { findCell, settle } from './variables.js'

/** Gives a private field the value that it has on every instance, from then on. */
export function setConstant(
  { run, scope }: Frame,
  variable: Variable,
  value: Value,
  where: t.Node,
): void {
  const cell = findCell(scope, variable)!
  // Folding a plain number would only add a check of `this` to each method.
  const isWorthIt = value.kind === 'primitive' ? isGiven(value) : value.kind !== 'unknown'
  if (cell.lost || !isWorthIt) {
    cell.lost ??= where
    return escape(run, value, where)
  }
  share(run, value)
  Object.assign(cell, { value, frozen: true })
}

/** Notes a use of a private name, which gives a private method its body. */
export function usePrivate({ run, scope }: Frame, variable: Variable, where: t.Node): Value {
  const cell = findCell(scope, variable)
  if (cell && !cell.value) cell.lost ??= where
  const value = cell && read(run, cell, where)
  if (value?.kind !== 'closure' || value.node.type !== 'ClassPrivateMethod') return value ?? UNKNOWN
  realise(run, value)
  return UNKNOWN
}

/** The private method, or with `getter` the getter, that an access on `this` is of, if it may be folded in. */
export function privateFunction(
  { run, scope }: Frame,
  { key, code }: Access,
  getter: boolean,
): Closure | undefined {
  const cell = typeof key === 'object' ? findCell(scope, key) : undefined
  const closure =
    cell?.value?.kind === 'closure' && cell.value.node.type === 'ClassPrivateMethod'
      ? cell.value
      : undefined
  if (
    !closure ||
    cell!.getter !== getter ||
    code.type !== 'MemberExpression' ||
    code.object.type !== 'ThisExpression'
  )
    return undefined
  const { shared, opaque } = run.findings
  const { async, generator } = closure.node as t.Function
  return whyFixed(closure) ||
    async ||
    generator ||
    shared.has(closure.node) ||
    opaque.has(closure.node)
    ? undefined
    : closure
}

/** Folds a private method's call in, or a getter's. That is only worth it if it gives or is given a constant. */
export function foldPrivateCall(
  frame: Frame,
  access: Access,
  args: Arguments | undefined,
  where: t.Node,
): Folded | undefined {
  const closure = privateFunction(frame, access, !args)
  if (!closure) return undefined
  const { run } = frame
  const check = b.noted(access.code, { pure: noteAccess(frame, access.code), check: true })
  const receiver = { value: UNKNOWN, code: { ...access.object.code } }
  const tests = run.tests.length
  const { value, code } = inline(frame, where, closure, args ?? { known: [], rest: [] }, receiver)
  const decides =
    args?.known.some((each) => isGiven(each.value)) &&
    run.tests.slice(tests).some(({ why }) => !why)
  if (!decides && (value.kind === 'unknown' || (value.kind === 'primitive' && !value.given))) {
    run.findings.shared.set(closure.node, 'folding it gains nothing')
    run.mistaken = true
  }
  return settle(frame, value, after([check], code), where)
}

export function readPrivate(frame: Frame, access: Access, where: t.Node): Folded {
  const { object, key, code } = access
  const got = foldPrivateCall(frame, access, undefined, where)
  if (got) return got
  const value = usePrivate(frame, key as Variable, where)
  const pure = noteAccess(frame, code)
  if (value.kind !== 'unknown')
    return settle(frame, value, b.noted(code, { pure, check: true }), where)
  const chain = code.type === 'OptionalMemberExpression' ? 'open' : undefined
  const at = frame.run.looseFields.get(key)
  const text = `${(key as Variable).name} is set more than once, or after other code could see the instance, as`
  const held = mayRead(frame.run, object.value, key, where)
  return {
    value: at && held.kind === 'unknown' ? { ...held, why: { text, at } } : held,
    code,
    chain,
  }
}

export function writePrivate(
  frame: Frame,
  { object, key, code }: Access,
  value: Value,
  where: t.Node,
): boolean {
  const cell = findCell(frame.scope, key as Variable)
  noteAccess(frame, code)
  if (cell && !cell.value && !cell.lost) setConstant(frame, key as Variable, value, where)
  else {
    if (isGiven(value)) frame.run.looseFields.set(key, where)
    usePrivate(frame, key as Variable, where)
    store(frame.run, object.value, key, value, where)
  }
  return false
}

/** Notes that `this` has its private fields from here on, and returns whether that was known. */
export function noteAccess(
  { path }: Frame,
  { object, property }: t.MemberExpression | t.OptionalMemberExpression,
): boolean {
  const self = object.type === 'ThisExpression' ? notes(object).variable : undefined
  const wasChecked = self !== undefined && path.checked === self
  if (self && notes(property).variable) path.checked = self
  return wasChecked
}
