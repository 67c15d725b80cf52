import type * as t from '@babel/types'
import { exportedName } from '../lower/module.js'
import { isInitialised } from '../lower/timing.js'
import { demandOf, literalIn, partsByKey, unreadParts, type Demand } from '../prune/objects.js'
import { Usages } from '../prune/usage.js'
import type { RootArguments } from '../specialise/root-call.js'
import { declarationOf } from '../specialise/world.js'
import { isLiteral } from '../syntax/build.js'
import { isPure } from '../syntax/effects.js'
import { notes, sourceVariable, type SourceVariable } from '../syntax/notes.js'
import { contains, isCall, isConstructor, isFunction, isMember, walk } from '../syntax/walk.js'

/** The variable that an argument names, if it holds a literal and nothing else uses it. */
export function soleUse(argument: t.Node): SourceVariable | undefined {
  const variable = argument.type === 'Identifier' ? sourceVariable(argument) : undefined
  const declarator = variable && (declarationOf(variable) as t.VariableDeclarator | undefined)
  const isSole = variable?.references.length === 1 && exportedName(variable) === undefined
  return isSole && declarator?.id.type === 'Identifier' && literalIn(declarator.init)
    ? variable
    : undefined
}

/** Drops the parameters that a copy does not use, and says what is left of the call's arguments. */
export function passedArguments(
  copy: t.ArrowFunctionExpression | t.ClassExpression,
  args: RootArguments,
): { args: t.Node[]; removed: t.Node[] } {
  const fn = copy.type === 'ClassExpression' ? copy.body.body.find(isConstructor)! : copy
  const params: t.Node[] = fn.params
  const written = [...new Set([...args.sources, ...args.restSources])]
  const takesAll = notes(fn).argumentList || params.some(({ type }) => type === 'RestElement')
  if (fn !== copy && takesAll) return { args: written, removed: [] }

  const usages = new Usages(copy)
  const isUsed = (param?: t.Node): boolean =>
    param !== undefined && (!usages.isUnused(param) || notes(param).isField === true)
  const needed = new Set([
    ...args.sources.filter((_, i) => isUsed(params[i]) || !isPure(args.known[i].code)),
    ...args.restSources,
  ])
  const removed = args.known.flatMap(({ code }, i) => {
    const source = args.sources[i]
    if (!needed.has(source) || params[i]?.type !== 'Identifier' || notes(params[i]).isField)
      return []
    const demand = demandOf(usages, params[i])
    const declarator = soleUse(source)?.declaration as t.VariableDeclarator | undefined
    return declarator
      ? unreadInText(declarator.init!, demand)
      : sourcesOf(unreadParts(code, demand), source)
  })
  const last = params.findLastIndex(isUsed)
  fn.params = params.filter((_, i) =>
    i < args.known.length ? needed.has(args.sources[i]) : i <= last,
  ) as t.Identifier[]
  return { args: written.filter((each) => needed.has(each)), removed }
}

function isLiteralInText(node: t.Node): boolean {
  return /^(Object(Expression|Property)|ArrayExpression)$/.test(node.type)
}

/** The properties and items in the text that these residual ones were made from. */
function sourcesOf(parts: readonly t.Node[], argument: t.Node): t.Node[] {
  const found: t.Node[] = []
  walk(argument, (node) => {
    // This can only be `Object.freeze`, or it would have given no literal.
    if (isCall(node)) return isMember(node.callee) && notes(node.callee.object).global === true
    const holder = node === argument ? undefined : literalIn(notes(node).parent)
    // With a spread, a property may be there only to override another.
    const isPart = holder && partsByKey(holder)
    const isIt = ({ start, end, loc }: t.Node): boolean =>
      start === node.start && end === node.end && loc?.filename === node.loc?.filename
    if (!isPart || !parts.some(isIt)) return isLiteralInText(node)
    found.push(node)
    return false
  })
  return found
}

/** The parts of a declared literal that are not read, and whose text plainly does nothing. */
function unreadInText(init: t.Node, demand: Demand): t.Node[] {
  const isIdle = (node: t.Node): boolean => {
    const variable = sourceVariable(node)
    if (variable) return isInitialised(variable, node) && variable.kind !== 'this'
    // A call in it may be rewritten too, and two edits must not overlap.
    if (isFunction(node)) return !contains(node, isCall)
    const parts = literalIn(node) && partsByKey(literalIn(node)!)
    return parts ? [...parts.values()].every(isIdle) : isLiteral(node)
  }
  return unreadParts(init, demand, isIdle)
}
