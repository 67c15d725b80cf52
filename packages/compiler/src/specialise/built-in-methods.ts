import type * as t from '@babel/types'
import { LIMITS } from '../limits.js'
import { literal } from '../syntax/build.js'
import { after, isPure } from '../syntax/effects.js'
import { notes } from '../syntax/notes.js'
import { isMember, staticKey } from '../syntax/walk.js'
import { weighUnpruned } from '../syntax/weigh.js'
import { expand, leave, onObjects, primitivesOf, type Callable } from './built-in-calls.js'
import { factsOf, ITERATING, METHODS } from './built-ins.js'
import { callCode, type CallSite } from './calls.js'
import { isWiring } from './composing.js'
import * as expansions from './expansions.js'
import type { Frame } from './frame.js'
import { escape, partsOf, repeat, startTrial, use } from './heap.js'
import type { Access } from './members.js'
import { hasProperty, lengthOf, lookUp } from './objects.js'
import { compute, folded, isIdentical } from './operators.js'
import { listOf } from './patterns.js'
import { Unrolling } from './unrolling.js'
import {
  candidatesOf,
  isGiven,
  UNDEFINED,
  usesThis,
  type Closure,
  type Folded,
  type ObjectValue,
  type Value,
} from './values.js'
import { constant } from './variables.js'

/** Folds a call of a method that a string, a number or an array inherits. */
export function callMethod(
  frame: Frame,
  site: CallSite,
  { object, key, code }: Access,
): Folded | undefined {
  const { value } = object
  if (typeof key !== 'string' || site.args.rest.length > 0) return undefined
  const written = (site.node.callee as t.MemberExpression).object
  if (key === 'call' && isOwnPropertyTest(written))
    return onObjects(
      frame,
      site,
      'Object.hasOwn',
      site.args.known.map((each) => each.value),
    )
  if (key === 'test' && written.type === 'RegExpLiteral') return matches(site, written)
  const isPlain = !code.computed || isPure(code.property)
  if (value.kind === 'primitive') return isPlain ? onPrimitive(frame, site, object, key) : undefined
  if (key === 'bind' && value.kind === 'closure' && !usesThis(value))
    return bindNothing(frame, site, value)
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

/** Whether a node is `Object.prototype.hasOwnProperty`, or the same read from `{}`. */
function isOwnPropertyTest(node: t.Node): boolean {
  if (!isMember(node) || staticKey(node) !== 'hasOwnProperty') return false
  const { object } = node
  if (object.type === 'ObjectExpression') return object.properties.length === 0
  return (
    isMember(object) &&
    staticKey(object) === 'prototype' &&
    notes(object.object).global === true &&
    (object.object as t.Identifier).name === 'Object'
  )
}

/** A function that has no use for `this` is bound to none, so that the object stays in sight. */
function bindNothing(frame: Frame, site: CallSite, fn: Closure): Folded | undefined {
  const [self, ...more] = site.args.known
  if (!self || more.length > 0 || fn.marker || fn.node.type === 'ClassExpression') return undefined
  escape(frame.run, fn, site.node)
  const known = [{ value: UNDEFINED, code: after([self.code], literal(undefined)) }]
  const code = callCode(frame, { ...site, args: { known, rest: [] } })
  return { value: { kind: 'unknown', type: 'function' }, code }
}

function matches(
  { node, args }: CallSite,
  { pattern, flags }: t.RegExpLiteral,
): Folded | undefined {
  const [text] = primitivesOf(args.known.map(({ value }) => value)) ?? []
  // A short text bounds the time that a bad pattern takes, and ASCII means the same to every engine.
  if (typeof text !== 'string' || text.length > 24 || !/^\p{ASCII}*$/u.test(text)) return undefined
  const result = compute(() => new RegExp(pattern, flags).test(text))
  return result && folded(result.value, node, args.known)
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
  if (/^(includes|indexOf)$/.test(key) && known.length === 1 && !given) {
    const isIt = (i: number): boolean | undefined =>
      isIdentical(lookUp(run, object, `${i}`, node).value, known[0].value)
    const at = indices.findIndex((i) => isIt(i) !== false)
    const isSure = at < 0 || isIt(at)
    return isSure ? folded(key === 'includes' ? at >= 0 : at, node, [list, ...known]) : undefined
  }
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
  // Nothing else can hold a list that is written in place.
  const isUnshared = (node.callee as t.MemberExpression).object.type === 'ArrayExpression'
  if (known.length === 0 && (key === 'toReversed' || (key === 'reverse' && isUnshared)))
    return expand(frame, site, expansions.itemsAt(indices.reverse()), [list])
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
  const fits =
    isWiring(frame, result) ||
    (indices.every(() => unrolling.add(bytes / length)) && unrolling.isWorthIt())
  // A spread would fill the holes of a list that is only known at run time.
  const isExact = key !== 'flatMap' || result.value.kind === 'object'
  if (!fits || !isExact || lengthOf(run, object, node) !== length) {
    abandon()
    unrolling.noteKept()
    return undefined
  }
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
