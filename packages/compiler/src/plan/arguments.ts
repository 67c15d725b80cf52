import type * as t from '@babel/types'
import { demandOf, literalIn, unreadParts } from '../prune/objects.js'
import { Usages } from '../prune/usage.js'
import type { RootArguments } from '../specialise/root-call.js'
import { isPure } from '../syntax/effects.js'
import { notes } from '../syntax/notes.js'
import { walk } from '../syntax/walk.js'

/** Drops the parameters that a copy does not use, and says what is left of the call's arguments. */
export function passedArguments(
  copy: t.ArrowFunctionExpression | t.ClassExpression,
  args: RootArguments,
): { args: t.Node[]; removed: t.Node[] } {
  const fn =
    copy.type === 'ClassExpression'
      ? (copy.body.body.find(
          (each) => (each as t.ClassMethod).kind === 'constructor',
        ) as t.ClassMethod)
      : copy
  const usages = new Usages(copy)
  const written = [...new Set([...args.sources, ...args.restSources])]
  const params = fn.params as t.Node[]
  const restAt = params.findIndex(({ type }) => type === 'RestElement')
  if (copy.type === 'ClassExpression' && (restAt >= 0 || notes(fn).argumentList))
    return { args: written, removed: [] }

  const isNeeded = (i: number): boolean =>
    !isPure(args.known[i].code) ||
    (i < params.length && (!usages.isUnused(params[i]) || notes(params[i]).isField === true))
  const needed = new Set([...args.sources.filter((_, i) => isNeeded(i)), ...args.restSources])
  const removed = args.known.flatMap(({ code }, i) => {
    const source = args.sources[i]
    const isNarrowable =
      needed.has(source) &&
      params[i]?.type === 'Identifier' &&
      !notes(params[i]).isField &&
      literalIn(code)
    return isNarrowable ? sourcesOf(unreadParts(code, demandOf(usages, params[i])), source) : []
  })
  fn.params = params.filter((param, i) =>
    i < args.known.length
      ? needed.has(args.sources[i])
      : !usages.isUnused(param) ||
        notes(param).isField ||
        (i < params.length - 1 &&
          params.slice(i).some((each) => !usages.isUnused(each) || notes(each).isField)),
  ) as t.Identifier[]
  return { args: written.filter((each) => needed.has(each)), removed }
}

/** The properties and items in the text that these residual ones were made from. */
function sourcesOf(parts: readonly t.Node[], argument: t.Node): t.Node[] {
  const found: t.Node[] = []
  walk(argument, (node) => {
    if (node.type === 'CallExpression')
      return (
        node.arguments.length === 1 &&
        (node.callee as t.MemberExpression).object !== undefined &&
        notes((node.callee as t.MemberExpression).object).global === true
      )
    const holder = notes(node).parent
    if (!holder) return false
    const isPart =
      node !== argument && (holder.type === 'ObjectExpression' || holder.type === 'ArrayExpression')
    // With a spread, a property may only be there to override another.
    const isPlain =
      isPart &&
      !(holder.type === 'ObjectExpression' ? holder.properties : holder.elements).some(
        (each) => each?.type === 'SpreadElement',
      )
    if (
      isPlain &&
      parts.some(
        ({ start, end, loc }) =>
          start === node.start && end === node.end && loc?.filename === node.loc?.filename,
      )
    )
      return (found.push(node), false)
    return /^(Object(Expression|Property)|ArrayExpression)$/.test(node.type)
  })
  return found
}
