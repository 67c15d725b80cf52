import type * as t from '@babel/types'
import * as b from '../syntax/build.js'
import { after, isPure } from '../syntax/effects.js'
import { notes } from '../syntax/notes.js'
import { contains } from '../syntax/walk.js'
import { weigh, weighUnpruned } from '../syntax/weigh.js'
import { callCode, leaveCall, type CallSite } from './calls.js'
import { isWiring } from './composing.js'
import type { Frame } from './frame.js'
import { realise } from './functions.js'
import { branch, escape, reachableFrom, realiseAll } from './heap.js'
import { inline, nameOf, whyFixed } from './inlining.js'
import { propertyOf, type Access } from './members.js'
import { couldLoseSetUp } from './set-up.js'
import { Trial } from './trial.js'
import {
  candidatesOf,
  isGiven,
  UNKNOWN,
  usesThis,
  type Closure,
  type Folded,
  type ObjectValue,
  type Value,
} from './values.js'
import { settle, writtenValue } from './variables.js'

/** A function of up to this many bytes is followed even if it is given no constant. */
const SMALL = 120

/** One of up to this many can only return a constant or a variable. */
const TINY = 28

/** Where a method's object is one of several, follows what each one's method does with its `this`. */
export function followMethods(frame: Frame, { node, access }: CallSite, receiver: Value): boolean {
  if (receiver.kind !== 'unknown' || access!.key === undefined) return false
  for (const each of candidatesOf(receiver)) {
    const method = each.kind === 'object' ? propertyOf(frame, each, access!.key, node) : undefined
    if (
      !method ||
      method.getter ||
      method.value.kind !== 'closure' ||
      !canFollow(frame, method.value)
    )
      escape(frame.run, each, node)
    else if (usesThis(method.value)) {
      const closure = method.value
      const args = { known: [], rest: [b.spread(b.identifier(''))] }
      realiseAll(frame.run, each)
      const follow = (maybe: Frame): Folded =>
        tried(maybe, closure, () =>
          inline(maybe, node, closure, args, { value: each, code: b.literal(0) }),
        )
      const lengths = [frame.run.tests.length, frame.run.inlined.length]
      escape(frame.run, branch(frame, node, follow).value, node)
      ;[frame.run.tests.length, frame.run.inlined.length] = lengths
    }
  }
  return true
}

export function canFollow({ run }: Frame, closure: Closure): boolean {
  const { program, caller } = run.world
  // What a generator returns inherits from that very function's `prototype`.
  if ((closure.node as t.Function).generator && !closure.marker) return false
  // Files that are compiled one by one take no code from each other.
  if (
    program.settings.mode === 'transpile' &&
    run.options.canName &&
    closure.frame.module !== caller
  )
    return false
  if (
    run.options.canName &&
    closure.marker &&
    closure.frame.module !== caller &&
    couldLoseSetUp(closure.frame.module)
  )
    return false
  if (run.isCopying && isOfBackend(closure) && weigh(closure.node) > TINY) return false
  return !whyFixed(closure) && !run.findings.opaque.has(closure.node)
}

/** Such a function uses its backend's own variables, and finding that out would take an attempt for each. */
function isOfBackend({ frame }: Closure): boolean {
  let call = frame.calls
  while (call && !call.isBackend) call = call.outer
  return call !== undefined
}

/** Runs the folding of a plain function under a limit of its own. */
export function tried({ run }: Frame, closure: Closure, fold: () => Folded): Folded {
  if (closure.marker) return fold()
  const { nodes, trial: outer } = run
  run.trial ??= new Trial(closure.node, nodes)
  const result = fold()
  run.trial.count(closure.node, run.nodes - nodes)
  run.trial = outer
  return result
}

export function callClosure(frame: Frame, whole: CallSite, closure: Closure): Folded {
  const { run } = frame
  const site = withoutExtras(whole, closure)
  const { node, callee, access, args } = site
  const receiver = access && usesThis(closure) ? access.object : undefined
  const values = [...(receiver ? [receiver] : []), ...args.known].map(({ value }) => value)
  const isOwn = !closure.frame.scope
  const isNamed = Boolean(closure.home && writtenValue(frame, closure))
  const hasConstants =
    values.some((each) => each.kind !== 'unknown' || each.among) ||
    args.known.length < (closure.node as t.Function).params?.length
  const isBlocked = contains(callee.code, (each) => notes(each).blocked) && !isNamed
  const isOnlySpread = values.length === 0 && args.rest.length > 0
  const isWorthALook = isOnlySpread
    ? isBlocked
    : hasConstants || !isNamed || (values.length === 0 && weigh(closure.node) <= SMALL)
  if (!isWorthALook || !canFollow(frame, closure)) {
    const why = whyFixed(closure) ?? run.findings.opaque.get(closure.node)
    if (why && values.some(isGiven)) run.remarks.add(`it still calls ${nameOf(closure)}, as ${why}`)
    return leaveCall(frame, site, why && `is not specialised, as ${why}`)
  }

  const stays = run.findings.shared.get(closure.node)
  if (stays) for (const each of [closure, ...values]) realiseAll(run, each)
  const needsBodies = values.some((each) =>
    [...reachableFrom(each)].some((part) => part.kind === 'closure' && part.slot),
  )
  const before = {
    tests: run.tests.length,
    inlined: run.inlined.length,
    constexprs: run.constexprs,
  }
  const result = tried(frame, closure, () => inline(frame, node, closure, args, receiver))
  const { value } = result
  const { pure, tracked } = notes(result.code)
  const keep = (): Folded => {
    // A method's object is passed as an argument, so only its key could still have an effect.
    const effects = receiver ? [] : [callee.code]
    return settle(frame, value, after(effects, result.code), node)
  }
  const hasPlainKey = !receiver || !access!.code.computed || isPure(access!.code.property)
  if (pure && value.kind === 'primitive' && hasPlainKey) return keep()

  if (!stays && hasPlainKey && isWiring(frame, result)) {
    // It is not to be weighed against a call that stays.
    run.inlined.pop()
    return keep()
  }

  const decides =
    run.constexprs > before.constexprs || run.tests.slice(before.tests).some(({ why }) => !why)
  const gains = closure.marker || decides || (hasConstants && savesCode(result, values, node))
  if (!stays && hasPlainKey && (!isOwn || !isNamed || isBlocked || needsBodies || gains))
    return keep()
  if (!stays && !hasPlainKey) {
    run.findings.shared.set(closure.node, 'its key has a side effect')
    run.mistaken = true
  }

  // The function runs as it was written, and does just what has been seen.
  realise(run, closure)
  run.inlined.length = before.inlined
  const text = `${nameOf(closure)} is not specialised, as ${stays}`
  const tests = run.tests.splice(before.tests).filter(({ given }) => given)
  run.tests.push(...tests.map((test) => ({ ...test, why: test.why ?? { text, at: node } })))
  return settle(frame, value, b.noted(callCode(frame, site), { pure, tracked }), node)
}

/** Whether folding a call in lets an object or a closure go, or is no longer than the call. */
function savesCode({ value, code }: Folded, args: readonly Value[], call: t.Node): boolean {
  const isPolicy = (each: Value): boolean =>
    each.kind === 'closure' || (each.kind === 'object' && (each.given === true || isRecord(each)))
  return (
    candidatesOf(value).length > 0 || args.some(isPolicy) || weighUnpruned(code) <= weigh(call) + 4
  )
}

/** Whether an object is made in the copy, holds a constant, and need not be made if it is only read. */
function isRecord({ shape, escaped, keys, cells }: ObjectValue): boolean {
  const hasConstant = [...cells.values()].some(({ value }) => value?.kind === 'primitive')
  return shape === 'plain' && !escaped && !keys.owner && hasConstant
}

/** Drops the arguments that a function has no way to see. */
function withoutExtras(site: CallSite, { node }: Closure): CallSite {
  const { params } = node as t.Function
  const { known, rest } = site.args
  if (
    !params ||
    rest.length > 0 ||
    notes(node).argumentList ||
    params.at(-1)?.type === 'RestElement'
  )
    return site
  const last = known.findLastIndex(({ code }, i) => i < params.length || !isPure(code))
  return { ...site, args: { known: known.slice(0, last + 1), rest } }
}

export function callGetter(frame: Frame, access: Access, getter: Value, where: t.Node): Folded {
  const { object, code } = access
  const isPlain = code.type === 'MemberExpression' && (!code.computed || isPure(code.property))
  if (
    getter.kind === 'closure' &&
    isPlain &&
    canFollow(frame, getter) &&
    !frame.run.findings.shared.has(getter.node)
  ) {
    const result = tried(frame, getter, () =>
      inline(frame, where, getter, { known: [], rest: [] }, usesThis(getter) ? object : undefined),
    )
    return settle(
      frame,
      result.value,
      after(usesThis(getter) ? [] : [object.code], result.code),
      where,
    )
  }
  escape(frame.run, object.value, where)
  return { value: UNKNOWN, code }
}
