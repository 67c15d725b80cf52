import * as t from '@babel/types'
import { primitiveNode } from '../emit/literals.js'
import { nameCopy, referenceToCopy } from '../emit/references.js'
import {
  describe,
  isPrimitive,
  keyOf,
  Namespace,
  sites,
  type Known,
  type SourceFunction,
} from '../evaluate/values.js'
import { LIMITS } from '../limits.js'
import { isStable, variables } from '../resolve/module.js'
import type { Holdings } from './analysis.js'
import { foldBlock } from './blocks.js'
import type { CallSite } from './calls.js'
import { countUses, isUnused, keysRead, prunePattern, withOnly } from './dead-code.js'
import { bindPattern, foldExpression, TooLarge } from './fold.js'
import type { Folded } from './folded.js'
import type { Frame, Root } from './frame.js'
import type { Bound } from './patterns.js'
import { report, whyNotConstant } from './reports.js'
import {
  at,
  contains,
  isMarkedPure,
  markPure,
  seesItsCall,
  Unsupported,
  withoutTypes,
} from './syntax.js'

/** A template with one set of constants folded in. */
export interface Copy {
  readonly template: SourceFunction
  /** The same for equal constants. */
  readonly key: string
  readonly constants: readonly (Known | undefined)[]
  readonly variables: Holdings
  /** Its name, which all its callers share. It is only final once the copy is. */
  name: string
  declaration?: t.FunctionDeclaration
  /** Which of the template's parameters it still takes. */
  kept?: boolean[]
  /** Which arguments' objects it is known to follow. */
  followed?: boolean[]
  /** For each object that it only reads by name, those names. */
  keysRead?: (Set<string> | undefined)[]
  recursive?: boolean
}

/** Sends a call to the template's copy for its constants, or else leaves it. */
export function specialise(frame: Frame, site: CallSite, template: SourceFunction): Folded {
  const { analysis } = frame
  const before = { copies: analysis.copies.length, failures: analysis.failures.length }
  try {
    const root = frame.root ?? { call: site.original, nodes: 0, notes: new Set<string>() }
    const { copy, args } = instantiate(frame, site, template, root)
    const folded = args.flatMap((_, i) => (copy.constants[i] ? [i] : []))
    const texts = folded.map((i) => `argument ${i + 1}, ${describe(copy.constants[i]?.value)}`)
    // Where only omitted arguments fold, the caller's own have still been left as they were.
    report(
      frame,
      site,
      template,
      args.length > 0 ? texts : ['the defaults'],
      [whyNotConstant(frame, site, folded), ...root.notes].filter(Boolean).join('; ') || undefined,
    )
    const result = args.every(({ pure }) => pure) ? constantResult(frame, copy) : undefined
    if (result)
      return { node: at(primitiveNode(result.value), site.original), known: result, pure: true }
    const call = callOf(frame, copy, site, args)
    return { node: isMarkedPure(site.original) ? markPure(call) : call, pure: false }
  } catch (error) {
    if (!(error instanceof Unsupported) || (error instanceof TooLarge && frame.root)) throw error
    analysis.copies.length = before.copies
    analysis.failures.length = before.failures
    report(frame, site, template, [], error.message)
    return { node: site.node, pure: false }
  }
}

function instantiate(
  frame: Frame,
  site: CallSite,
  template: SourceFunction,
  root: Root,
): { copy: Copy; args: Folded[] } {
  const { node: fn } = template
  const { args } = site
  if (!t.isFunction(fn) || seesItsCall(fn))
    throw new Unsupported('it is a class, or uses this or arguments')
  if (t.isFunctionExpression(fn) && fn.id && variables.get(fn.id)?.referenced) {
    throw new Unsupported('it calls itself by its inner name')
  }
  if (!frame.analysis.program.graph.bundles && template.module !== frame.analysis.caller) {
    throw new Unsupported('it is in another file, and this build does not bundle')
  }
  if (!args) throw new Unsupported(whyNotConstant(frame, site))

  const params = withoutTypes<t.Node>(fn.params)
  const constants = params.map((param, i) => constantFor(frame, param, args, i))
  if (!constants.some(Boolean)) {
    throw new Unsupported(
      whyNotConstant(frame, site) || 'it takes no constant that it does not assign to',
    )
  }
  const needed = params.map((_, i) => args[i]?.pure === false)
  const key = constants
    .map((known, i) => (known ? `${needed[i] ? '+' : ''}${keyOf(known.value)}` : '?'))
    .join()

  const active = frame.stack.find((copy) => copy.template === template && copy.key === key)
  if (active) {
    const same = active.constants.every((known, i) => Object.is(known?.value, constants[i]?.value))
    if (active !== frame.stack.at(-1) || !same)
      throw new Unsupported('it is part of a cycle of templates')
    active.recursive = true
    return { copy: active, args }
  }
  if (frame.stack.length >= LIMITS.depth)
    throw new TooLarge(`its templates nest over ${LIMITS.depth} deep`)

  const copy: Copy = { template, key, constants, variables: new Map(), name: '$self' }
  const now = frame.now(site.original)
  const inner: Frame = {
    ...frame,
    module: template.module,
    mode: 'copy',
    wanted: true,
    sure: frame.sure && !fn.async && !fn.generator,
    locals: new Map(),
    now: () => now,
    stack: [...frame.stack, copy],
    root,
    repeats: 1,
  }
  fill(inner, copy, fn, params, needed)
  nameCopy(copy)
  frame.analysis.copies.push(copy)
  return { copy, args }
}

function constantFor(frame: Frame, param: t.Node, args: Folded[], i: number): Known | undefined {
  const name = t.isRestElement(param)
    ? param.argument
    : t.isAssignmentPattern(param)
      ? param.left
      : param
  const binding = variables.get(name)
  if (binding && !isStable(binding)) return undefined
  const usable = ({ known, pure }: Folded): boolean =>
    known !== undefined &&
    !(known.value instanceof Namespace) &&
    (pure || !isPrimitive(known.value))
  if (!t.isRestElement(param))
    return i >= args.length ? { value: undefined } : usable(args[i]) ? args[i].known : undefined

  const rest = args.slice(i)
  if (frame.analysis.findings.escaped.has(param) || !rest.every((arg) => usable(arg) && arg.pure))
    return undefined
  const value = rest.map(({ known }) => known!.value)
  sites.set(value, { node: param, module: frame.module, shared: false })
  return { value }
}

/** Folds the template's parameters and body into the copy. */
function fill(frame: Frame, copy: Copy, fn: t.Function, params: t.Node[], needed: boolean[]): void {
  const bound = params.map((param, i): Bound => {
    const known = copy.constants[i]
    if (!known || !t.isRestElement(param)) return bindPattern(frame, param, known)
    const rest = bindPattern(frame, param.argument, known)
    return { ...rest, node: t.restElement(rest.node as t.Identifier) }
  })
  // Set early, for a call of itself, which has to pass on all that might be needed.
  copy.followed = bound.map(({ followed }, i) => followed && copy.constants[i] !== undefined)
  copy.kept = params.map(() => true)

  const body = t.isBlockStatement(fn.body)
    ? foldBlock(frame, fn.body)
    : t.blockStatement([at(t.returnStatement(foldExpression(frame, fn.body).node), fn.body)])

  let nodes = bound.map(({ node }) => node)
  if (!copy.recursive) {
    const uses = countUses([...nodes, body])
    const removable = (i: number): boolean =>
      bound[i].pure && (copy.constants[i] !== undefined || !t.isRestElement(params[i]))
    copy.kept = nodes.map((node, i) => needed[i] || !removable(i) || !isUnused(node, uses))
    nodes = nodes.map((node, i) => (removable(i) ? prunePattern(node, uses) : node))
    copy.keysRead = nodes.map((node, i) => copy.constants[i] && keysRead(node, [...nodes, body]))
  }
  const kept = nodes.filter((_, i) => copy.kept![i]) as t.Identifier[]
  copy.declaration = at(
    t.functionDeclaration(referenceToCopy(copy), kept, body, fn.generator, fn.async),
    fn,
  )
}

/** What a copy returns, if folding has left nothing of it but a primitive. */
function constantResult(frame: Frame, { declaration }: Copy): Known | undefined {
  if (!declaration || declaration.async || declaration.generator) return undefined
  const [statement, ...others] = declaration.body.body
  if (others.length > 0 || !declaration.params.every((param) => t.isIdentifier(param)))
    return undefined
  if (statement && !t.isReturnStatement(statement)) return undefined
  if (!statement?.argument) return { value: undefined }
  const literal = !contains(
    statement.argument,
    (node) => !/(Numeric|String|Boolean|Null)Literal|UnaryExpression/.test(node.type),
  )
  return literal ? foldExpression(frame, statement.argument).known : undefined
}

function callOf(
  { analysis }: Frame,
  copy: Copy,
  { original }: CallSite,
  args: Folded[],
): t.Expression {
  const { kept = [], followed = [] } = copy
  const hasRest = t.isRestElement((copy.template.node as t.Function).params.at(-1))
  const passed = args.flatMap((arg, i) => {
    const param = hasRest ? Math.min(i, kept.length - 1) : i
    const keys = arg.pure && followed[param] ? copy.keysRead?.[param] : undefined
    const node = keys ? withOnly(keys, arg.node) : arg.node
    // What has no parameter is evaluated for its effects alone, and cannot be reached.
    if (followed[param] ?? true) analysis.followed.add(node)
    return (kept[param] ?? !arg.pure) ? [node] : []
  })
  while (
    passed.length > 0 &&
    !hasRest &&
    t.isNodesEquivalent(passed.at(-1)!, primitiveNode(undefined))
  )
    passed.pop()
  return at(t.callExpression(at(referenceToCopy(copy), original.callee), passed), original)
}
