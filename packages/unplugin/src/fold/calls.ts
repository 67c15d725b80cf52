import * as t from '@babel/types'
import { frozenLiteral } from '../emit/literals.js'
import { runConstexpr } from '../evaluate/constexpr.js'
import { callGlobal } from '../evaluate/globals.js'
import { lazyFunction, markers } from '../evaluate/sandbox.js'
import {
  describe,
  Hole,
  isData,
  isPrimitive,
  originOf,
  sites,
  type Callable,
  type SourceFunction,
} from '../evaluate/values.js'
import { importedBy } from '../resolve/exports.js'
import { isTopLevel, unwrap, variables } from '../resolve/module.js'
import { specialise } from './copies.js'
import { foldExpression, rebuildIn } from './fold.js'
import { isConstant, keepingRole, settle, stoppedChain, type Folded } from './folded.js'
import { maybe, topFrame, type Frame } from './frame.js'
import { madeAt } from './objects.js'
import { fail, report, whyNotConstant } from './reports.js'
import { at, markPure, seesItsCall } from './syntax.js'
import type { FoldedMember } from './variables.js'

type Call = t.CallExpression | t.OptionalCallExpression

/** A call whose callee and arguments have been folded. */
export interface CallSite {
  readonly original: Call
  /** The call as it stays if nothing more can be done. */
  readonly node: Call
  /** Absent if an argument is spread. */
  readonly args?: Folded[]
}

export function foldCall(frame: Frame, original: Call): Folded {
  const wanted = frame.wanted || mayBeMarked(frame, original.callee)
  const callee: FoldedMember = foldExpression({ ...frame, wanted }, original.callee as t.Expression)
  const inChain = t.isOptionalCallExpression(original)
  const stops =
    inChain &&
    (callee.stopped || (original.optional && isConstant(callee) && callee.known.value == null))
  if (stops && frame.mode === 'copy') return stoppedChain(original)

  const fn = isConstant(callee) ? callee.known.value : undefined
  const origin = originOf(fn)
  const defines = fn === markers.template || fn === markers.constexpr
  const marked = origin && /^(marker|template|constexpr)$/.test(origin.kind)
  const inner = {
    ...(inChain && !fn ? maybe(frame) : frame),
    wanted: frame.wanted || Boolean(marked),
    generic: frame.generic || defines,
  }
  // A probe has no use for the arguments of a call that it cannot make.
  if (frame.mode === 'probe' && (!origin || /^(plain|template)$/.test(origin.kind)))
    return { node: original, pure: false }

  if (marked && frame.mode === 'module' && frame.analysis.foldsCaller) frame.analysis.rewrote = true
  const args: Folded[] = []
  const node = rebuildIn(frame, original, (child, key) => {
    if (key === 'callee') return calleeNode(original, callee)
    args.push(
      foldExpression(inner, t.isSpreadElement(child) ? child.argument : (child as t.Expression)),
    )
    return t.isSpreadElement(child) ? { ...child, argument: args.at(-1)!.node } : args.at(-1)!.node
  })
  const spread = original.arguments.some((arg) => t.isSpreadElement(arg))
  const site: CallSite = { original, node, args: spread ? undefined : args }

  if (defines)
    return foldDefinition(frame, site, fn === markers.template ? 'template' : 'constexpr')
  if (fn === markers.staticAssert) return foldAssertion(frame, site)
  if (origin?.kind === 'constexpr') return foldConstexpr(frame, site, fn as Callable, origin)
  if (origin?.kind === 'template') return specialise(frame, site, origin)
  return foldBuiltIn(frame, site, callee)
}

/** In a module, only the callees that could be markers are worth a look into other files. */
function mayBeMarked({ analysis, module }: Frame, callee: t.Node): boolean {
  let root = unwrap(callee)
  while (t.isMemberExpression(root) || t.isOptionalMemberExpression(root))
    root = unwrap(root.object)
  const binding = variables.get(root)
  const imported = binding && isTopLevel(binding) && importedBy(binding)
  const file = imported && analysis.program.imports(module.id).get(imported.specifier)
  return (
    Boolean(binding) &&
    !(
      file &&
      analysis.program.graph.isUnrelated(file) &&
      !imported.specifier.startsWith('@diecast/')
    )
  )
}

/** A method becomes a direct call only if it has no use for `this`. */
function calleeNode(original: Call, callee: FoldedMember): t.Expression {
  if (!callee.access || !/MemberExpression$/.test(unwrap(original.callee).type)) {
    return keepingRole(original.callee, callee.node, true)
  }
  const direct = callee.node !== callee.access && ignoresThis(callee.known?.value)
  if (direct) return keepingRole(t.nullLiteral(), callee.node, true)
  return unwrap(callee.node) === callee.access ? callee.node : callee.access
}

export function ignoresThis(fn: unknown): boolean {
  if (fn instanceof Hole) return fn.ignoresThis
  const origin = originOf(fn)
  if (!origin || origin.kind === 'opaque') return false
  if (origin.kind === 'marker') return true
  if (origin.kind === 'global') return origin.path.startsWith('Math.')
  return t.isFunction(origin.node) && !seesItsCall(origin.node)
}

/** `template(fn)` and `constexpr(fn)`. */
function foldDefinition(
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

function foldAssertion(frame: Frame, { original, node, args }: CallSite): Folded {
  const [ok, message] = args ?? []
  if (!args || !ok || !isConstant(ok) || frame.mode === 'probe') return { node, pure: false }
  if (!ok.known.value) {
    const text =
      message?.known && isPrimitive(message.known.value) ? String(message.known.value) : undefined
    fail(frame, original, text ?? 'a staticAssert failed; its message is only known at run time')
    return { node, pure: false }
  }
  const effects = args.filter(({ pure }) => !pure).map((arg) => arg.node)
  const nothing = t.unaryExpression('void', t.numericLiteral(0))
  const rest = effects.length > 0 ? t.sequenceExpression([...effects, nothing]) : nothing
  return { node: at(rest, original), known: { value: undefined }, pure: effects.length === 0 }
}

function foldConstexpr(frame: Frame, site: CallSite, fn: Callable, origin: SourceFunction): Folded {
  const { original, node, args } = site
  const leave = (reason: string): Folded => {
    report(frame, site, origin, [], reason)
    return { node, pure: false }
  }
  const follow = (): void => args?.forEach((arg) => frame.analysis.followed.add(arg.node))
  if (!args?.every(isConstant)) {
    // A function written in the call is only a constant to a probe. If that can make the call, it is harmless.
    const probed =
      frame.mode === 'module' &&
      frame.sure &&
      original.arguments.some((arg) => t.isFunction(unwrap(arg))) &&
      foldExpression(topFrame(frame.analysis, frame.module, 'probe'), original).known
    if (probed) markPure(node)
    if (probed && !holdsCode(probed.value)) follow()
    return leave(whyNotConstant(frame, site))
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

function holdsCode(value: unknown, seen = new Set<unknown>()): boolean {
  if (!isData(value)) return value instanceof Hole || originOf(value)?.kind === 'opaque'
  return !seen.has(value) && Object.values(value).some((child) => holdsCode(child, seen.add(value)))
}

const READING_METHOD = /^(includes|indexOf|startsWith|endsWith|charCodeAt|toUpperCase|toLowerCase)$/

function foldBuiltIn(
  frame: Frame,
  { original, node, args }: CallSite,
  callee: FoldedMember,
): Folded {
  const { analysis } = frame
  if (!args?.every(({ known }) => known)) return { node, pure: false }
  const values = args.map(({ known }) => known!.value)
  const pure = args.every((arg) => arg.pure)

  if (callee.known?.value === Object.freeze && args.length === 1 && isData(values[0])) {
    // Only a literal that nothing else holds: freezing any other changes it for all who do.
    if (sites.get(values[0])?.node !== unwrap(original.arguments[0])) return { node, pure: false }
    const value = Object.freeze(
      Array.isArray(values[0]) ? [...(values[0] as unknown[])] : { ...values[0] },
    )
    analysis.followed.add(args[0].node)
    return settle(frame, node, { value }, pure)
  }

  const owner = callee.object && isConstant(callee.object) ? callee.object.known.value : undefined
  const searchable = typeof owner === 'string' || (Array.isArray(owner) && owner.every(isPrimitive))
  if (
    searchable &&
    READING_METHOD.test(callee.key ?? '') &&
    values.every(isPrimitive) &&
    callee.key! in Object(owner)
  ) {
    analysis.relyOn(owner)
    const method = (Object(owner) as Record<string, Callable>)[callee.key!]
    const exact = values.every((value) => typeof value !== 'bigint')
    return settle(frame, node, exact ? { value: method.apply(owner, values) } : undefined, pure)
  }

  const result = isConstant(callee) ? callGlobal(callee.known.value, values) : undefined
  if (!result) return { node, pure: false }
  analysis.relyOn(values[0], false)
  if (isPrimitive(result.value)) return settle(frame, node, result, pure)
  return madeAt(
    frame,
    original,
    node,
    result.value as object,
    args.map(({ node, pure }) => ({ node, pure })),
  )
}
