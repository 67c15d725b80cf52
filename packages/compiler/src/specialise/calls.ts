import type * as t from '@babel/types'
import { LIMITS } from '../limits.js'
import * as b from '../syntax/build.js'
import { after, isPure } from '../syntax/effects.js'
import { notes } from '../syntax/notes.js'
import { contains, isMember } from '../syntax/walk.js'
import { weigh, weighUnpruned } from '../syntax/weigh.js'
import { isHarmless } from './built-ins.js'
import { callBuiltIn, callMethod } from './built-in-calls.js'
import { followNew } from './class-templates.js'
import { foldExpression } from './expressions.js'
import type { Frame } from './frame.js'
import { realise } from './functions.js'
import { branch, escape, reachableFrom, realiseAll, use } from './heap.js'
import { inline, nameOf, whyFixed } from './inlining.js'
import { foldArguments, type Arguments } from './literals.js'
import { callConstexpr } from './markers.js'
import {
  foldAccess,
  foldSuper,
  goesOn,
  propertyOf,
  readAccess,
  stopped,
  type Access,
} from './members.js'
import {
  candidatesOf,
  isGiven,
  SOME_OBJECT,
  unknownFrom,
  UNKNOWN,
  usesThis,
  type Closure,
  type Folded,
  type Value,
} from './values.js'
import { foldOpaque, settle, writtenValue } from './variables.js'

/** A call whose callee and arguments have been folded. */
export interface CallSite {
  readonly node: t.CallExpression | t.OptionalCallExpression | t.NewExpression
  readonly callee: Folded
  /** Set if the callee is a member, which the call gives a `this`. */
  readonly access?: Access
  readonly args: Arguments
}

/** A function of up to this many bytes is followed even if it is given no constant. */
const SMALL = 120

export function foldCall(frame: Frame, node: t.CallExpression | t.OptionalCallExpression): Folded {
  const { blocked } = notes(node)
  if (blocked) return foldOpaque(frame, node, blocked)
  const written = node.callee as t.Expression
  const found = isMember(written) ? foldAccess(frame, written) : undefined
  let access = found && 'object' in found ? found : undefined
  let callee: Folded
  if (access) {
    const { object, key, code } = access
    const isOwn = typeof key === 'object' && object.value.kind !== 'object'
    const read = isOwn ? undefined : propertyOf(frame, object.value, key, written)
    if (read?.getter) escape(frame.run, object.value, written)
    const value = read
      ? read.getter
        ? UNKNOWN
        : read.value
      : readAccess(frame, access, written).value
    const chain = code.type === 'OptionalMemberExpression' ? 'open' : undefined
    callee = {
      value,
      code: b.noted(code, { pure: read ? read.pure && !read.getter : notes(code).pure }),
      chain,
    }
  } else
    callee =
      (found as Folded) ??
      (written.type === 'Super' ? foldSuper(frame, written) : foldExpression(frame, written))
  if (access && callee.value.kind === 'primitive') {
    callee = settle(frame, callee.value, callee.code, written)
    access = undefined
  }

  const continues = goesOn(frame, node, callee)
  if (continues === false) return stopped(callee, node)
  if (continues && !callee.chain)
    return call(frame, { node, callee, access, args: foldArguments(frame, node.arguments) })
  const result = branch(frame, node, (maybe) =>
    leaveCall(maybe, { node, callee, access, args: foldArguments(maybe, node.arguments) }),
  )
  if (continues) return result
  return {
    ...result,
    code: Object.assign(result.code, {
      type: 'OptionalCallExpression',
      optional: node.optional === true,
    }),
    chain: 'open',
  }
}

function call(frame: Frame, site: CallSite): Folded {
  const { value } = site.callee
  if (value.kind === 'closure')
    return value.marker === 'constexpr'
      ? callConstexpr(frame, site, value)
      : callClosure(frame, site, value)
  const result =
    value.kind === 'built-in'
      ? callBuiltIn(frame, site, value)
      : site.access && callMethod(frame, site, site.access)
  return result ?? leaveCall(frame, site)
}

export function ignoresThis(value: Value): boolean {
  return value.kind === 'closure' ? !usesThis(value) : value.kind === 'built-in'
}

/** The code of a call as it stays. The caller answers for what it does to the values in it. */
export function callCode(frame: Frame, { node, callee, access, args }: CallSite): t.CallExpression {
  const isFree = ignoresThis(callee.value)
  const name =
    access && isFree && access.object.value.kind !== 'built-in'
      ? writtenValue(frame, callee.value)
      : undefined
  const code = b.call(name ? after([callee.code], name) : callee.code, [
    ...args.known.map((each) => each.code),
    ...args.rest,
  ])
  const reference = isFree ? 'either' : access !== undefined
  return b.noted(b.at(code, node), { reference, annotated: notes(node).annotated })
}

/** A call that is left to run-time code, which gets all that is in it. */
export function leaveCall(frame: Frame, site: CallSite, reason?: string): Folded {
  const { run } = frame
  const { node, callee, access, args } = site
  const receiver = access?.object.value
  if (receiver && !ignoresThis(callee.value) && !followMethods(frame, site, receiver))
    escape(run, receiver, node)
  escape(run, callee.value, node)
  args.known.forEach((each, i) =>
    use(frame, each, args.known.length === node.arguments.length ? node.arguments[i] : node),
  )
  return { value: resultOf(site, reason), code: callCode(frame, site) }
}

/** What is not known about a call's result, and why the user may have expected it to be. */
export function resultOf(
  { node, callee, access, args }: CallSite,
  reason = 'is only made at run time',
): Value {
  const operands = [
    ...args.known.map(({ value }) => value),
    ...(access ? [access.object.value] : []),
  ]
  const inherited = unknownFrom(callee.value, ...operands)
  const isOnConfig =
    operands.some(isGiven) && args.known.every(({ value }) => value.kind !== 'unknown')
  if (!isOnConfig)
    return callee.value.kind === 'unknown' && !access ? unknownFrom(...operands) : inherited
  const { callee: written } = node
  const name =
    ((isMember(written) ? written.property : written) as t.Identifier).name ?? 'a function'
  return { kind: 'unknown', why: { text: `the call of ${name} ${reason}`, at: node } }
}

/** Where a method's object is one of several, follows what each one's method does with its `this`. */
function followMethods(frame: Frame, { node, access }: CallSite, receiver: Value): boolean {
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

function canFollow({ run }: Frame, closure: Closure): boolean {
  const { async, generator } = closure.node as t.Function
  const { program, caller } = run.world
  // Files that are compiled one by one take no code from each other.
  if (
    program.settings.mode === 'transpile' &&
    run.options.canName &&
    closure.frame.module !== caller
  )
    return false
  return (
    !whyFixed(closure) &&
    !run.findings.opaque.has(closure.node) &&
    (closure.marker === 'template' || !(async || generator))
  )
}

/** Runs the folding of a plain function under a limit of its own. */
function tried({ run }: Frame, closure: Closure, fold: () => Folded): Folded {
  if (run.trial || closure.marker) return fold()
  run.trial = { fn: closure.node, until: run.nodes + LIMITS.trialNodes }
  const result = fold()
  run.trial = undefined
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
  const isWorthALook =
    hasConstants || !isNamed || (values.length === 0 && weigh(closure.node) <= SMALL)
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

  const decided = run.tests.slice(before.tests).filter(({ why }) => !why)
  const gains =
    closure.marker ||
    decided.length > 0 ||
    run.constexprs > before.constexprs ||
    (hasConstants &&
      (candidatesOf(value).length > 0 ||
        values.some(
          (each) => each.kind === 'closure' || (each.kind === 'object' && each.given),
        ))) ||
    (hasConstants && weighUnpruned(result.code) <= weigh(node) + 4)
  const isBlocked = contains(callee.code, (each) => notes(each).blocked) && !isNamed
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

export function foldNew(frame: Frame, node: t.NewExpression): Folded {
  const callee = foldExpression(frame, node.callee as t.Expression)
  const site = { node, callee, args: foldArguments(frame, node.arguments) }
  const { value } = callee
  const code = followNew(frame, site) ? callCode(frame, site) : leaveCall(frame, site).code
  const pure =
    value.kind === 'built-in' &&
    site.args.rest.length === 0 &&
    isHarmless(
      value,
      site.args.known.map((each) => each.value),
    )
  const isBuffer = value.kind === 'built-in' && !/^(Map|Set|RegExp)$/.test(value.path)
  const why = isBuffer ? undefined : unknownFrom(resultOf(site)).why
  return {
    value: { ...SOME_OBJECT, why },
    code: b.noted(Object.assign(code, { type: 'NewExpression' }), { pure, reference: 'either' }),
  }
}
