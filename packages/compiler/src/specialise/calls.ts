import type * as t from '@babel/types'
import * as b from '../syntax/build.js'
import { after } from '../syntax/effects.js'
import { notes } from '../syntax/notes.js'
import { isMember } from '../syntax/walk.js'
import { callBuiltIn } from './built-in-calls.js'
import { callMethod } from './built-in-methods.js'
import { isHarmless } from './built-ins.js'
import { followNew } from './class-templates.js'
import { callClosure, followMethods } from './closure-calls.js'
import { foldExpression } from './expressions.js'
import type { Frame } from './frame.js'
import { branch, escape, use } from './heap.js'
import { withPrograms } from './kernels.js'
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
import { foldPrivateCall, privateFunction } from './private-members.js'
import {
  ignoresThis,
  isGiven,
  SOME_OBJECT,
  UNKNOWN,
  unknownFrom,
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

export function foldCall(frame: Frame, node: t.CallExpression | t.OptionalCallExpression): Folded {
  const { blocked } = notes(node)
  if (blocked) return foldOpaque(frame, node, blocked)
  const written = node.callee as t.Expression
  const found = isMember(written) ? foldAccess(frame, written) : undefined
  let access = found && 'object' in found ? found : undefined
  const method = access && node.type === 'CallExpression' && privateFunction(frame, access, false)
  if (method) {
    const args = foldArguments(frame, node.arguments)
    const folded = foldPrivateCall(frame, access!, args, node)
    return (
      folded ??
      leaveCall(frame, { node, callee: readAccess(frame, access!, written), access, args })
    )
  }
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
  return result ?? leaveCall(frame, withPrograms(frame, site))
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

export function foldNew(frame: Frame, node: t.NewExpression): Folded {
  const callee = foldExpression(frame, node.callee)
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
