import type * as t from '@babel/types'
import { LIMITS } from '../limits.js'
import * as b from '../syntax/build.js'
import { after, isPure } from '../syntax/effects.js'
import { notes } from '../syntax/notes.js'
import { weighUnpruned } from '../syntax/weigh.js'
import { actual, coreName, factsOf, ITERATING, METHODS, type Facts } from './built-ins.js'
import { callCode, resultOf, type CallSite } from './calls.js'
import * as expansions from './expansions.js'
import type { Frame, Run } from './frame.js'
import { escape, escapeParts, partsOf, repeat, startTrial, use } from './heap.js'
import { inline } from './inlining.js'
import { callMarker } from './markers.js'
import type { Access } from './members.js'
import { freeze, hasProperty, keysOf, lengthOf, lookUp } from './objects.js'
import { compute, folded, isIdentical, truthOf } from './operators.js'
import { listOf } from './patterns.js'
import { Unrolling } from './unrolling.js'
import {
  candidatesOf,
  isGiven,
  type BuiltIn,
  type Folded,
  type ObjectValue,
  type Value,
} from './values.js'
import { constant, settle } from './variables.js'

type Callable = (...args: unknown[]) => unknown

function primitivesOf(values: readonly Value[]): unknown[] | undefined {
  return values.every((each) => each.kind === 'primitive')
    ? values.map((each) => each.value)
    : undefined
}

/** Folds a call as one of a function that is written out for it. */
function expand(frame: Frame, { node }: CallSite, text: string, known: Folded[]): Folded {
  const { value, code } = inline(frame, node, frame.run.world.expansion(text), { known, rest: [] })
  if (value.kind === 'object') value.given ||= known.some((each) => isGiven(each.value))
  return settle(frame, value, code, node)
}

/** A call that stays, and does no more to its arguments than the table says. */
function leave(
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
  // A replacer is handed every object.
  const hasReplacer = callee.path === 'JSON.stringify' && values[1] && truthOf(values[1]) !== false
  return leave(frame, site, hasReplacer ? {} : facts, values)
}

function onObjects(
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
    case 'Object.assign': {
      const keys = others.map((each) =>
        each.kind === 'primitive' && typeof each.value !== 'string' ? [] : keysOf(run, each, node),
      )
      const isPlain =
        !first.guarded &&
        !first.escaped &&
        keys.every((each) => each && each.length <= LIMITS.items)
      if (isPlain) return expand(frame, site, expansions.assigning(keys as string[][]), known)
      escape(run, first, node)
      return leave(frame, site, { access: 'copies' }, others)
    }
    case 'Object.freeze':
      return foldFreeze(frame, site, first)
    default:
      return undefined
  }
}

function foldFreeze(frame: Frame, site: CallSite, object: ObjectValue): Folded | undefined {
  const [{ code }] = site.args.known
  const isLiteral = /^(Object|Array)Expression$/.test(site.node.arguments[0].type)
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

/** Folds a call of a method that a string, a number or an array inherits. */
export function callMethod(
  frame: Frame,
  site: CallSite,
  { object, key, code }: Access,
): Folded | undefined {
  const { value } = object
  if (typeof key !== 'string' || site.args.rest.length > 0) return undefined
  const isPlain = !code.computed || isPure(code.property)
  if (value.kind === 'primitive') return isPlain ? onPrimitive(frame, site, object, key) : undefined
  const lists = candidatesOf(value)
  const inherits = (each: Value): boolean =>
    each.kind === 'object' &&
    each.shape === 'array' &&
    hasProperty(frame.run, each, key, site.node, false) === false
  if (
    value.kind === 'object' &&
    key === 'hasOwnProperty' &&
    hasProperty(frame.run, value, key, site.node, false) === false
  ) {
    const [name] = site.args.known
    const has =
      name?.value.kind === 'primitive' && isPlain
        ? hasProperty(frame.run, value, String(name.value.value), site.node, false)
        : undefined
    return has === undefined
      ? leave(
          frame,
          site,
          {},
          site.args.known.map((each) => each.value),
        )
      : folded(has, site.node, [object, ...site.args.known])
  }
  if (lists.length === 0 || !lists.every(inherits)) return undefined
  const result = value.kind === 'object' && isPlain ? onList(frame, site, object, key) : undefined
  return result ?? leaveOnList(frame, site, value, key)
}

function onPrimitive(
  frame: Frame,
  { node, args }: CallSite,
  object: Folded,
  key: string,
): Folded | undefined {
  const given = primitivesOf([object, ...args.known].map(({ value }) => value))
  const [self, ...others] = given ?? []
  const type = typeof self
  if ((type !== 'string' && type !== 'number') || !METHODS[type].has(key)) return undefined
  // Case and spaces beyond ASCII depend on the engine's Unicode, and a fraction's digits on its rounding.
  const isPortable =
    type === 'string'
      ? !/Case$|^trim/.test(key) || /^\p{ASCII}*$/u.test(self as string)
      : key === 'toFixed' || Number.isSafeInteger(self) || others.length === 0
  const isSmall = !/^(repeat|pad)/.test(key) || Number(others[0]) <= LIMITS.text
  const result =
    isPortable &&
    isSmall &&
    compute(() => (Object(self) as Record<string, Callable>)[key](...others))
  if (!result) return undefined
  if (!Array.isArray(result.value)) return folded(result.value, node, [object, ...args.known])
  const list = listOf(
    frame,
    node,
    result.value.map((each) => constant(each, node, isGiven(object.value))),
  )
  return {
    value: list.value,
    code: after(
      [object, ...args.known].map(({ code }) => code),
      list.code,
    ),
  }
}

function onList(frame: Frame, site: CallSite, list: Folded, key: string): Folded | undefined {
  const { run } = frame
  const { node } = site
  const { known } = site.args
  const object = list.value as ObjectValue
  const length = lengthOf(run, object, node)
  if (length === undefined) return undefined
  const indices = Array.from({ length }, (_, i) => i)
  const given = primitivesOf(known.map(({ value }) => value))
  if (METHODS.array.get(key)?.exact) {
    const items = given && primitivesOf(indices.map((i) => lookUp(run, object, `${i}`, node).value))
    const result = items && compute(() => (items[key as 'join'] as Callable)(...given))
    return result && folded(result.value, node, [list, ...known])
  }
  if (
    key === 'push' &&
    !object.guarded &&
    !object.keys.owner &&
    (run.regions.at(-1)?.start ?? 0) < object.keys.born
  )
    return expand(frame, site, expansions.pushing(length, known.length), [list, ...known])
  if (length > LIMITS.items) return undefined
  if (key === 'entries' && notes(node).parent?.type === 'ForOfStatement') {
    // An iterator sees later changes, so it is only a list of pairs if there are none.
    const isFinal = repeat(
      frame,
      true,
      () =>
        lengthOf(run, object, node) === length &&
        partsOf(run, object, node).every(({ kind }) => kind !== 'unknown'),
    )
    return isFinal ? expand(frame, site, expansions.itemsAt(indices, true), [list]) : undefined
  }
  if (key === 'slice' && given?.every((each) => typeof each === 'number'))
    return expand(frame, site, expansions.itemsAt(indices.slice(...given)), [list, ...known])
  const text =
    known.length <= 2 &&
    isKnownFunction(known[0]?.value) &&
    expansions.arrayMethod(key, length, known.length > 1)
  if (!text) return undefined

  const abandon = startTrial(run, node)
  const unrolling = new Unrolling(run, node, LIMITS.items)
  unrolling.isGiven = isGiven(object)
  for (const item of partsOf(run, object, node)) unrolling.see(item)
  const first = run.inlined.length
  const result = expand(frame, site, text, [list, ...known])
  // These calls are weighed here, as the turns of a loop.
  const own = run.inlined
    .splice(first)
    .filter(({ closure }) => closure.node !== (known[0].value as { node?: t.Node }).node)
  run.inlined.push(...own)
  const bytes = weighUnpruned(result.code)
  const fits = indices.every(() => unrolling.add(bytes / length))
  if (!fits || !unrolling.isWorthIt() || lengthOf(run, object, node) !== length)
    return void abandon()
  run.tests.push({ node, given: false })
  return result
}

function isKnownFunction(value: Value | undefined): boolean {
  return value?.kind === 'closure' || value?.kind === 'built-in'
}

/** A method that stays, if it neither changes the array nor hands it to a callback. */
function leaveOnList(frame: Frame, site: CallSite, list: Value, key: string): Folded | undefined {
  const { known } = site.args
  const callback = known[0]?.value
  const params =
    callback?.kind === 'closure' && !notes(callback.node).argumentList
      ? (callback.node as t.Function).params
      : undefined
  const takes =
    callback?.kind === 'built-in'
      ? factsOf(callback).takes
      : params?.at(-1)?.type === 'RestElement'
        ? undefined
        : params?.length
  const hidesList = Object.hasOwn(ITERATING, key) && takes !== undefined && takes <= ITERATING[key]!
  const facts = hidesList ? { access: 'copies' as const } : METHODS.array.get(key)
  if (!facts) return undefined
  known.forEach((each, i) => (i > 0 || facts.access !== 'looks') && use(frame, each, site.node))
  return leave(frame, site, facts, [list])
}
