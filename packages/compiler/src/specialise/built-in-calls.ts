import type * as t from '@babel/types'
import { LIMITS } from '../limits.js'
import * as b from '../syntax/build.js'
import { after } from '../syntax/effects.js'
import { notes } from '../syntax/notes.js'
import { globalCalled, returnType } from '../syntax/primitives.js'
import { actual, coreName, factsOf, type Facts } from './built-ins.js'
import { callCode, resultOf, type CallSite } from './calls.js'
import * as expansions from './expansions.js'
import type { Frame, Run } from './frame.js'
import { escape, escapeParts, partsOf, reachableFrom } from './heap.js'
import { foldEarlyCheck, foldHostClass } from './hosts.js'
import { inline } from './inlining.js'
import { foldCompileKernels, foldKernel } from './kernels.js'
import { callMarker } from './markers.js'
import { freeze, hasProperty, INHERITED, keysOf, lengthOf, lookUp, store } from './objects.js'
import { compute, folded, isIdentical, truthOf } from './operators.js'
import {
  candidatesOf,
  isGiven,
  SOME_SYMBOL,
  primitiveTypeOf,
  typedFrom,
  UNKNOWN,
  type BuiltIn,
  type Folded,
  type ObjectValue,
  type Value,
} from './values.js'
import { settle } from './variables.js'

export type Callable = (...args: unknown[]) => unknown

export function primitivesOf(values: readonly Value[]): unknown[] | undefined {
  return values.every((each) => each.kind === 'primitive')
    ? values.map((each) => each.value)
    : undefined
}

/** Folds a call as one of a function that is written out for it. */
export function expand(frame: Frame, { node }: CallSite, text: string, known: Folded[]): Folded {
  const start = frame.run.clock
  const { value, code } = inline(frame, node, frame.run.world.expansion(text), { known, rest: [] })
  // What it makes from the config is config too.
  if (known.some((each) => isGiven(each.value)))
    for (const part of reachableFrom(value))
      if (part.kind === 'object' && part.keys.born >= start) part.given = true
  return settle(frame, value, code, node)
}

/** A call that stays, and does no more to its arguments than the table says. */
export function leave(
  frame: Frame,
  site: CallSite,
  { access, takes = Infinity }: Facts,
  operands: readonly Value[],
): Folded {
  const { run } = frame
  const { node } = site
  for (const value of operands.slice(0, takes)) {
    if (access === 'inspects') inspect(run, value, node, new Set())
    else if (access === 'copies') escapeParts(run, value, node)
    else if (!access) escape(run, value, node)
  }
  return { value: resultOf(site), code: callCode(frame, site) }
}

function inspect(run: Run, value: Value, where: t.Node, seen: Set<Value>): void {
  for (const each of candidatesOf(value)) {
    if (seen.has(each)) continue
    seen.add(each)
    // These are called with the object as their `this`.
    const runsCode =
      each.kind === 'closure' ||
      ['toJSON', 'toString', 'valueOf'].some((key) => each.cells.has(key)) ||
      !keysOf(run, each, where)
    if (runsCode) escape(run, each, where)
    else for (const part of partsOf(run, each, where)) inspect(run, part, where, seen)
  }
}

export function callBuiltIn(frame: Frame, site: CallSite, callee: BuiltIn): Folded | undefined {
  if (coreName(callee) === 'hostClass') return foldHostClass(frame, site)
  if (coreName(callee) === 'checkEarly') return foldEarlyCheck(frame, site)
  if (coreName(callee) === 'kernel') return foldKernel(frame, site)
  if (coreName(callee) === 'compileKernels') return foldCompileKernels(frame, site)
  if (coreName(callee)) return callMarker(frame, site, coreName(callee)!)
  const facts = factsOf(callee)
  const { known, rest } = site.args
  const values = known.map(({ value }) => value)
  if (rest.length > 0) return undefined
  // A function that is missing where the code runs could only have thrown.
  const { object } = site.access ?? {}
  const before = object
    ? object.value.kind === 'built-in' && object.code.type === 'Identifier'
      ? []
      : [site.callee.code]
    : notes(site.callee.code).global
      ? []
      : [site.callee.code]
  const given = facts.exact && primitivesOf(values.slice(0, facts.takes))
  const exact = given && compute(() => (actual(callee) as Callable)(...given))
  const result = exact
    ? folded(exact.value, site.node, known)
    : onObjects(frame, site, callee.path, values)
  if (result) return { value: result.value, code: after(before, result.code) }
  if (/^Symbol(\.for)?$/.test(callee.path))
    return { ...leave(frame, site, facts, values), value: SOME_SYMBOL }
  // A replacer is handed every object.
  const hasReplacer = callee.path === 'JSON.stringify' && values[1] && truthOf(values[1]) !== false
  const { value, code } = leave(frame, site, hasReplacer ? {} : facts, values)
  return { value: typedFrom(returnType(callee.path), value), code }
}

export function onObjects(
  frame: Frame,
  site: CallSite,
  path: string,
  [first, ...others]: Value[],
): Folded | undefined {
  const { run } = frame
  const { node } = site
  const { known } = site.args
  const answer = (value: unknown): Folded | undefined =>
    value === undefined ? undefined : folded(value, node, known)
  if (path === 'Boolean') return answer(truthOf(first))
  if (path === 'Object.is') return others[0] && answer(isIdentical(first, others[0]))
  if (path === 'Array.isArray' && first && primitiveTypeOf(first)) return answer(false)
  if (path === 'Object.assign' && first) return foldAssign(frame, site, first, others)
  if (first?.kind !== 'object') return undefined
  switch (path) {
    case 'Array.isArray':
      return answer(first.shape === 'array')
    case 'Object.hasOwn':
      if (others[0]?.kind === 'primitive')
        return (
          answer(hasProperty(run, first, String(others[0].value), node, false)) ??
          leave(frame, site, { access: 'looks' }, [])
        )
      return leave(frame, site, {}, others)
    case 'Reflect.ownKeys':
      return first.shape === 'plain' ? onObjects(frame, site, 'Object.keys', [first]) : undefined
    case 'Object.defineProperty':
      return foldDefine(frame, site, first, others)
    case 'Object.keys':
    case 'Object.values':
    case 'Object.entries': {
      const keys = keysOf(run, first, node)
      return keys && keys.length <= LIMITS.items
        ? expand(frame, site, expansions.listing(path.slice(7), keys), known)
        : undefined
    }
    case 'Object.fromEntries': {
      const length = lengthOf(run, first, node) ?? Infinity
      const arePairs =
        length <= LIMITS.items &&
        partsOf(run, first, node).every(
          (each) => each.kind === 'object' || each === first.cells.get('length')!.value,
        )
      return arePairs ? expand(frame, site, expansions.fromEntries(length), known) : undefined
    }
    case 'Object.freeze':
      return foldFreeze(frame, site, first)
    default:
      return undefined
  }
}

function foldAssign(
  frame: Frame,
  site: CallSite,
  target: Value,
  sources: Value[],
): Folded | undefined {
  const { run } = frame
  const { node } = site
  if (target.kind !== 'object' && !(target.kind === 'unknown' && target.type)) return undefined
  const keys = sources.map((each) =>
    each.kind === 'primitive' && typeof each.value !== 'string' ? [] : keysOf(run, each, node),
  )
  // A setter of the target could change the keys of a source that other code has.
  const isPlain =
    target.kind === 'object'
      ? !target.guarded && !target.escaped
      : sources.every((each) => each.kind !== 'object' || !each.keys.owner || each.keys.frozen)
  if (isPlain && keys.every((each) => each && each.length <= LIMITS.items))
    return expand(frame, site, expansions.assigning(keys as string[][]), site.args.known)
  if (target.kind !== 'object') return undefined
  store(run, target, undefined, UNKNOWN, node)
  return leave(frame, site, { access: 'copies' }, sources)
}

/** Defining an ordinary property of an ordinary object is setting it. */
function foldDefine(
  frame: Frame,
  site: CallSite,
  target: ObjectValue,
  [key, descriptor]: (Value | undefined)[],
): Folded | undefined {
  const { run } = frame
  const { node } = site
  if (key?.kind !== 'primitive' || descriptor?.kind !== 'object') return undefined
  const name = String(key.value)
  const isOrdinary =
    keysOf(run, descriptor, node)?.sort().join() === 'configurable,enumerable,value,writable' &&
    ['configurable', 'enumerable', 'writable'].every((each) =>
      truthOf(lookUp(run, descriptor, each, node).value),
    )
  const isPlain =
    target.shape === 'plain' && !target.guarded && !target.escaped && !target.keys.owner
  const isSettable = !target.cells.get(name)?.getter && !INHERITED.test(name)
  return isOrdinary && isPlain && isSettable
    ? expand(frame, site, expansions.defining(name), site.args.known)
    : undefined
}

function foldFreeze(frame: Frame, site: CallSite, object: ObjectValue): Folded | undefined {
  const [{ code }] = site.args.known
  const [written] = site.node.arguments
  // No other code has it yet.
  const isLiteral =
    /^(Object|Array)Expression$/.test(written.type) ||
    globalCalled(written) === 'Object.fromEntries'
  if (object.escaped || site.args.known.length > 1) return undefined
  // Any other may be frozen on one path only, or by a closure, so it is only kept from being set.
  if (isLiteral) freeze(object)
  else if (!object.keys.owner) object.guarded = true
  const call = b.at(b.call(b.builtInPath('Object.freeze'), [code]), site.node)
  return {
    value: object,
    code: b.noted(call, { frozen: isLiteral, pure: isLiteral, reference: 'either' }),
  }
}
