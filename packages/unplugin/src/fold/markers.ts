import * as t from '@babel/types'
import { frozenLiteral, primitiveNode } from '../emit/literals.js'
import { runConstexpr } from '../evaluate/constexpr.js'
import { lazyFunction } from '../evaluate/sandbox.js'
import {
  describe,
  Hole,
  isData,
  isPrimitive,
  originOf,
  type Callable,
  type SourceFunction,
} from '../evaluate/values.js'
import type { CallSite } from './calls.js'
import { foldExpression } from './fold.js'
import { isConstant, settle, type Folded } from './folded.js'
import { isInModuleScope, topFrame, type Frame } from './frame.js'
import { fail, noteVariableInCopy, report, whyNotConstant } from './reports.js'
import { at, contains, markPure, seesItsCall } from './syntax.js'

/** `template(fn)` and `constexpr(fn)`. */
export function foldDefinition(
  frame: Frame,
  { node, args }: CallSite,
  kind: 'template' | 'constexpr',
): Folded {
  if (frame.mode !== 'probe')
    return { node: markPure(node), pure: args?.every(({ pure }) => pure) ?? false }
  const origin = originOf(args?.[0]?.known?.value) as SourceFunction | undefined
  if (origin?.kind !== 'plain') return { node, pure: false }
  return {
    node,
    known: { value: lazyFunction({ kind, module: origin.module, node: origin.node }) },
    pure: true,
  }
}

/** A constant `staticAssert` vanishes, or is noted as a failure. */
export function foldAssertion(frame: Frame, { original, node, args }: CallSite): Folded {
  const [ok, message] = args ?? []
  if (!args || !ok || !isConstant(ok) || frame.mode === 'probe') return { node, pure: false }
  if (!ok.known.value) {
    const text =
      message?.known && isPrimitive(message.known.value) ? String(message.known.value) : undefined
    fail(frame, original, text ?? 'a staticAssert failed; its message is only known at run time')
    return { node, pure: false }
  }
  const effects = args.filter(({ pure }) => !pure).map((arg) => arg.node)
  const nothing = primitiveNode(undefined)
  const rest = effects.length > 0 ? t.sequenceExpression([...effects, nothing]) : nothing
  return { node: at(rest, original), known: { value: undefined }, pure: effects.length === 0 }
}

/** Runs a call of a `constexpr` now, and writes its result out if a literal can make it. */
export function foldConstexpr(
  frame: Frame,
  site: CallSite,
  fn: Callable,
  origin: SourceFunction,
): Folded {
  const { original, node } = site
  const leave = (reason: string): Folded => {
    report(frame, site, origin, [], reason)
    return { node, pure: false }
  }
  const follow = (): void => site.args?.forEach((arg) => frame.analysis.followed.add(arg.node))
  const args = withInlineFunctions(frame, site) ?? site.args
  if (!args?.every(isConstant)) {
    noteVariableInCopy(frame, site, origin)
    return leave(whyNotConstant(frame, { ...site, args }))
  }
  if (t.isFunction(origin.node) && (origin.node.async || seesItsCall(origin.node))) {
    return leave('it is async, or uses this or arguments')
  }
  const outcome = runConstexpr(
    frame,
    original,
    fn,
    args.map(({ known }) => known.value),
  )
  if ('reason' in outcome) {
    if (outcome.failedCheck !== undefined) {
      // Or the arguments would count as let loose, and the next pass would not see the failure.
      follow()
      fail(frame, original, outcome.failedCheck)
    }
    return leave(outcome.reason)
  }

  const { value, fresh } = outcome
  const literal = fresh && frame.mode !== 'probe' ? frozenLiteral(frame, value) : undefined
  const kept = literal
    ? undefined
    : 'its result has a function, an instance or a shared object in it'
  report(frame, site, origin, [`the result, ${describe(value)}`], kept)
  // A closure in the result could hold on to an argument, and change it later.
  if (!literal && !holdsCode(value)) follow()
  const result = literal ? at(literal, original) : markPure(node)
  return value instanceof Hole
    ? { node: result, pure: true }
    : settle(frame, result, { value }, true)
}

/**
 * The arguments of a top-level call that has functions written in it. Those are made once and see
 * only the module, so they are constants, though only a probe takes them to be.
 */
function withInlineFunctions(frame: Frame, { original, args }: CallSite): Folded[] | undefined {
  if (frame.mode !== 'module' || !args || !isInModuleScope(frame.module, original)) return undefined
  if (!original.arguments.some((arg) => contains(arg, (node) => t.isFunction(node))))
    return undefined
  const probe = topFrame(frame.analysis, frame.module, 'probe')
  return original.arguments.map((arg) => foldExpression(probe, arg as t.Expression))
}

function holdsCode(value: unknown, seen = new Set<unknown>()): boolean {
  if (!isData(value)) return value instanceof Hole || originOf(value)?.kind === 'opaque'
  return !seen.has(value) && Object.values(value).some((child) => holdsCode(child, seen.add(value)))
}
