import type * as t from '@babel/types'
import * as b from '../syntax/build.js'
import { isPure } from '../syntax/effects.js'
import { notes } from '../syntax/notes.js'
import { contains, isFunction, isUsing } from '../syntax/walk.js'
import { dropResults, hasReturn } from './jumps.js'
import { findSlot } from './slots.js'
import { calledAtOnce, isShared, pairedCount, type Usages } from './usage.js'

function canInline(node: t.Node): node is t.CallExpression {
  const fn = calledAtOnce(node)
  if (!fn || fn.async || isShared(fn)) return false
  const disposes = fn.body.body.some(isUsing)
  const paired = pairedCount(node as t.CallExpression)
  const isMatched =
    paired === (node as t.CallExpression).arguments.length ||
    fn.params[paired]?.type === 'RestElement'
  return (
    !disposes &&
    isMatched &&
    fn.params.every(
      (each) =>
        each.type === 'Identifier' || (each as t.RestElement).argument.type === 'Identifier',
    )
  )
}

/** Drops the parameters that a function which is called at once does not use, and inlines it if it is an expression. */
export function simplifyCall(usages: Usages, call: t.CallExpression): t.Node {
  const fn = calledAtOnce(call)
  if (!fn) return call
  for (let i = pairedCount(call) - 1; i >= 0; i--) {
    if (!usages.isUnused(fn.params[i]) || !isPure(call.arguments[i])) continue
    fn.params.splice(i, 1)
    usages.replace(call.arguments.splice(i, 1)[0])
  }
  if (!canInline(call)) return call
  const { body } = fn.body

  // The last argument can move into the body, if that is the next thing to be evaluated.
  while (
    fn.params.length > 0 &&
    fn.params.length === call.arguments.length &&
    fn.params.length === pairedCount(call)
  ) {
    const [param, argument] = [fn.params.at(-1)!, call.arguments.at(-1)!]
    const usage = usages.of(param)
    if (
      !usage ||
      usage.writes > 0 ||
      contains(argument, ({ type }) => type === 'AwaitExpression' || type === 'YieldExpression')
    )
      break
    const isIt = (node: t.Node): boolean => notes(node).variable === notes(param).variable
    const slot = usage.reads === 1 && body[0] && findSlot(usages, body[0], isIt, () => argument)
    if (slot) slot.set(argument)
    else if (usage.reads === 0) body.unshift(b.statement(argument as t.Expression))
    else break
    fn.params.pop()
    call.arguments.pop()
    usages.changed = true
  }

  const last =
    body.at(-1)?.type === 'ReturnStatement' ? (body.at(-1) as t.ReturnStatement) : undefined
  const others = last ? body.slice(0, -1) : body
  if (
    fn.params.length + call.arguments.length > 0 ||
    !others.every((each) => each.type === 'ExpressionStatement')
  )
    return call
  usages.changed = true
  return b.sequence([
    ...others.map((each) => each.expression),
    last?.argument ?? b.literal(undefined),
  ])
}

/** Moves the statements of a function that is called at once out in front of the statement that calls it. */
export function flattenCall(
  usages: Usages,
  statement: t.Statement,
  keepsClosures: boolean,
): t.Statement[] | undefined {
  const { expression } = statement as t.ExpressionStatement
  const isDiscarded = statement.type === 'ExpressionStatement' && canInline(expression)
  if (isDiscarded) dropResults(calledAtOnce(expression)!.body, () => (usages.changed = true))
  const returned = statement.type === 'ReturnStatement' ? statement.argument : undefined
  const fits = (node: t.Node): boolean => {
    if (node.type === 'SequenceExpression') return true
    if (!canInline(node)) return false
    const { body } = calledAtOnce(node)!
    if (keepsClosures && contains(body, isFunction)) return false
    return (
      node === returned ||
      !hasReturn(body.body.at(-1)?.type === 'ReturnStatement' ? body.body.slice(0, -1) : body.body)
    )
  }
  const slot = findSlot(usages, statement, fits)
  if (!slot) return undefined
  usages.changed = true
  if (slot.node.type === 'SequenceExpression') {
    const parts = slot.node.expressions
    slot.set(parts.at(-1)!)
    return [...parts.slice(0, -1).map(b.statement), statement]
  }

  const call = slot.node as t.CallExpression
  const { params, body } = calledAtOnce(call)!
  const bound = params.map((param, i) =>
    param.type === 'RestElement'
      ? b.declaration('let', param.argument, b.array(call.arguments.slice(i) as t.Expression[]))
      : b.declaration('let', param, (call.arguments[i] as t.Expression) ?? b.literal(undefined)),
  )
  const last =
    body.body.at(-1)?.type === 'ReturnStatement'
      ? (body.body.pop() as t.ReturnStatement)
      : undefined
  slot.set(last?.argument ?? b.literal(undefined))
  const isEnded = !last && call === returned && body.body.at(-1)?.type === 'ThrowStatement'
  return [...bound, ...body.body, ...(isEnded ? [] : [statement])]
}

/** Moves a function's first declarations back into its parameters, where they only take one apart. */
export function restoreParameters(usages: Usages, fn: t.Function): void {
  const { body } = fn.body as t.BlockStatement
  let lastPattern = -1
  for (;;) {
    const [first] = body
    if (first?.type !== 'VariableDeclaration' || isUsing(first)) return
    const [{ id, init }] = first.declarations
    const fallback = init && notes(init).fallback ? (init as t.ConditionalExpression) : undefined
    const given = fallback?.alternate ?? init
    const index = fn.params.findIndex(
      (each) => given && notes(each).variable && notes(each).variable === notes(given).variable,
    )
    const usage = usages.of(given)
    if (
      index < 0 ||
      notes(fn.params[index]).isField ||
      usage?.reads !== (fallback ? 2 : 1) ||
      usage.writes > 0
    )
      return
    const param = fallback
      ? ({ type: 'AssignmentPattern', left: id, right: fallback.consequent } as t.Node)
      : id
    const seesBody = contains(
      param,
      (each) =>
        (notes(each).variable && notes(each).role !== 'declare' && !notes(each).stable) ||
        /^(Await|Yield)/.test(each.type),
    )
    if (
      seesBody ||
      contains(id, (each) => notes(each).variable?.early) ||
      (param.type !== 'Identifier' && index < lastPattern)
    )
      return
    if (param.type !== 'Identifier') lastPattern = index
    fn.params[index] = param as t.Identifier
    body.shift()
  }
}
