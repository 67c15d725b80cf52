import * as t from '@babel/types'
import { markers } from '../evaluate/sandbox.js'
import { Hole, originOf, type Callable } from '../evaluate/values.js'
import { importedBy } from '../resolve/exports.js'
import { isTopLevel, unwrap, variables } from '../resolve/module.js'
import { foldBuiltIn } from './built-ins.js'
import { specialise } from './copies.js'
import { foldExpression, rebuildIn } from './fold.js'
import { isConstant, keepingRole, stoppedChain, type Folded } from './folded.js'
import { maybe, type Frame } from './frame.js'
import { foldAssertion, foldConstexpr, foldDefinition } from './markers.js'
import { seesItsCall } from './syntax.js'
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
