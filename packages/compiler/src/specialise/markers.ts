import type * as t from '@babel/types'
import * as b from '../syntax/build.js'
import { after } from '../syntax/effects.js'
import { isTopLevel, sourceVariable } from '../syntax/notes.js'
import { callCode, leaveCall, type CallSite } from './calls.js'
import { runConstexpr } from './constexpr.js'
import type { Frame } from './frame.js'
import { escape, realiseAll } from './heap.js'
import { nameOf } from './inlining.js'
import { assume } from './narrowing.js'
import { decide, folded } from './operators.js'
import { foldPartly } from './partial-constexpr.js'
import type { Closure, Folded, Value } from './values.js'
import { settle } from './variables.js'

/** Folds a call of `template`, `constexpr` or `staticAssert`. */
export function callMarker(frame: Frame, site: CallSite, name: string): Folded | undefined {
  const [first] = site.args.known
  if (!first || site.args.rest.length > 0) return undefined
  if (name === 'staticAssert') return foldAssertion(frame, site)
  if (site.args.known.length > 1 || (name !== 'template' && name !== 'constexpr')) return undefined
  const { value } = first
  if (value.kind === 'object' && value.code && name === 'template') value.marker = name
  if (value.kind === 'closure' && !value.frame.scope && !value.marker) {
    const marked: Closure = { ...value, marker: name, home: undefined }
    return { value: marked, code: b.noted(callCode(frame, site), { pure: true }) }
  }
  return name === 'template' ? { value, code: after([site.callee.code], first.code) } : undefined
}

/** Fails the build, if this code is sure to run. */
function fail({ run }: Frame, message: string): void {
  if (run.doubts === 0) run.failures.push(message)
}

function foldAssertion(frame: Frame, site: CallSite): Folded | undefined {
  const { node, callee, args } = site
  const [ok, message] = args.known
  const holds = decide(frame, node, ok.value)
  if (holds) return folded(undefined, node, [callee, ...args.known])
  if (holds === false) {
    const text = message?.value.kind === 'primitive' ? String(message.value.value) : undefined
    fail(frame, text ?? 'a staticAssert failed; its message is only known at run time')
  }
  for (const { value } of args.known.slice(1)) escape(frame.run, value, node)
  assume(frame, ok.code, true)
  return { value: { kind: 'unknown' }, code: b.noted(callCode(frame, site), { assertion: true }) }
}

/** What became of a call of a `constexpr`. */
export type Computed = Folded & ({ readonly isWritten: boolean } | { readonly reason: string })

/** Runs a call of a `constexpr` now, and writes its result out if a literal can make it. */
export function callConstexpr(frame: Frame, site: CallSite, closure: Closure): Computed {
  const { run } = frame
  const { node, callee, args } = site
  const values = args.known.map(({ value }) => value)
  const leave = (reason: string): Computed => ({
    ...leaveCall(frame, site, `stays, as ${reason}`),
    reason,
  })
  if (args.rest.length > 0) return leave('its arguments are spread')
  const outcome = runConstexpr(frame, node, closure, values)
  if ('reason' in outcome) {
    const partly = outcome.failedCheck === undefined && foldPartly(frame, site, closure)
    if (partly) return { ...partly, isWritten: false }
    noteVariables(frame, site, closure)
    if (outcome.failedCheck === undefined) return leave(outcome.reason)
    fail(frame, outcome.failedCheck)
    // Not let loose, or they would no longer be constant, and the failure would not be seen.
    for (const value of values) realiseAll(run, value)
    return { value: { kind: 'unknown' }, code: callCode(frame, site), reason: outcome.reason }
  }

  run.constexprs++
  const { value, literal, holdsCode } = outcome
  const operands = [callee, ...args.known].map(({ code }) => code)
  if (literal) return { value, code: after(operands, b.at(literal, node)), isWritten: true }
  // A closure in the result could hold on to an argument, and change it later.
  for (const each of values) {
    if (holdsCode) escape(run, each, node)
    else realiseAll(run, each)
  }
  const code = b.noted(callCode(frame, site), { pure: true, annotated: true })
  return { ...settle(frame, value, code, node), isWritten: false }
}

/**
 * Tells of a constexpr that a copy has to call only because of top-level variables. Their author
 * most likely took them for constants.
 */
function noteVariables({ run, scope }: Frame, { node, args }: CallSite, closure: Closure): void {
  const isVariable = (value: Value): boolean =>
    value.kind === 'unknown' || (value.kind === 'object' && value.keys.lost !== undefined)
  const unknown = node.arguments.filter((_, i) => args.known[i] && isVariable(args.known[i].value))
  const variables = unknown.map((each: t.Node) => sourceVariable(each))
  if (!scope || !variables.every((each) => each && isTopLevel(each))) return
  for (const each of variables)
    run.remarks.add(`it still calls ${nameOf(closure)}, as ${each!.name} is not constant`)
}
