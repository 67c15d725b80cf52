import type * as t from '@babel/types'
import { LIMITS } from '../../limits.js'
import { notes } from '../../syntax/notes.js'
import { isConstant } from '../graph.js'
import { Refusal } from '../refusal.js'
import { translateExpression } from './expressions.js'
import { within } from './flow.js'
import { keyAt, openScope, type Frame } from './frame.js'
import { callBuiltIn } from './math.js'
import { isNullish } from './operators.js'
import { bindPattern } from './patterns.js'
import { translateStatement } from './statements.js'
import { describe, NOTHING, type Callable, type Typed } from './values.js'

export function translateCall(
  frame: Frame,
  node: t.CallExpression | t.OptionalCallExpression,
): Typed {
  const callee = translateExpression(frame, node.callee as t.Expression)
  if (
    node.type === 'OptionalCallExpression' &&
    isConstant(isNullish(frame.run.graph, callee), true)
  )
    return NOTHING
  const isBuiltIn = callee.kind === 'constant' && callee.value.kind === 'built-in'
  // Before the arguments, which may be refused for a lesser reason.
  if (callee.kind !== 'function' && !isBuiltIn) throw new Refusal(`it calls ${describe(callee)}`)
  const args = node.arguments.flatMap((each) => {
    if (each.type !== 'SpreadElement') return translateExpression(frame, each as t.Expression)
    const list = translateExpression(frame, each.argument)
    if (list.kind !== 'list') throw new Refusal(`it spreads ${describe(list)}`)
    return list.items
  })
  const inner = { ...frame, path: `${keyAt(frame, node)}-${node.end}` }
  return callee.kind === 'function'
    ? inline(inner, callee, args)
    : callBuiltIn(inner, (callee as { value: { path: string } }).value.path, args)
}

/** Translates a function's body in place of a call of it. */
export function inline(outer: Frame, callee: Callable, args: readonly Typed[]): Typed {
  const { node, scope, closure } = callee
  if (outer.calls.includes(node)) {
    const { id } = notes(node).parent as t.VariableDeclarator
    const name = ((node as t.FunctionDeclaration).id ?? (id as t.Identifier | undefined))?.name
    throw new Refusal(`${name ?? 'a function'} calls itself; use a loop`)
  }
  if (outer.calls.length >= LIMITS.calls)
    throw new Refusal(`its calls nest over ${LIMITS.calls} deep`)
  if (node.async || node.generator) throw new Refusal('it has an async function or a generator')
  if (notes(node).argumentList) throw new Refusal('it uses arguments')

  const calls = [...outer.calls, node]
  const frame = openScope({ ...outer, scope, closure, calls, targets: [] }, node)
  node.params.forEach((each, i) => bindPattern(frame, each, args[i] ?? NOTHING))
  return within(frame, { kind: 'return', labels: [], isNearest: true }, (inner) =>
    translateStatement(inner, node.body as t.BlockStatement),
  )
}
