import type * as t from '@babel/types'
import { at, conditional, isLiteral, literal, sequence } from './build.js'
import { notes } from './notes.js'
import { isFunction, isUsing } from './walk.js'

// Residual code is taken to have effects unless its syntax, or a note from the specialiser, says not.

/** The operands that a node evaluates in turn, if that is all it does that could be noticed. */
export function operandsOf(node: t.Node): t.Node[] | undefined {
  const { pure, variable } = notes(node)
  switch (node.type) {
    case 'Identifier':
    case 'ThisExpression':
      return pure || (variable && !('module' in variable) && !variable.early) ? [] : undefined
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'RegExpLiteral':
      return []
    case 'SequenceExpression':
      return node.expressions
    case 'ArrayExpression':
      return node.elements.some(isOpenSpread) ? undefined : node.elements.flatMap(unspread)
    case 'ObjectExpression':
      return node.properties.some((each) => isOpenSpread(each) || hasOpenKey(each))
        ? undefined
        : node.properties.flatMap((each) =>
            each.type === 'ObjectProperty' ? [each.value] : isFunction(each) ? [] : unspread(each),
          )
    case 'UnaryExpression':
      if (node.operator === 'typeof' && notes(node).reference) return undefined
      return pure || /^(!|void|typeof)$/.test(node.operator) ? [node.argument] : undefined
    case 'BinaryExpression':
      return pure || /^[!=]==$/.test(node.operator) ? [node.left, node.right] : undefined
    case 'TemplateLiteral':
      return pure ? node.expressions : undefined
    case 'MemberExpression':
      if (!pure) return undefined
      return node.computed ? [node.object, node.property] : [node.object]
    case 'CallExpression':
    case 'NewExpression':
      if (!(pure || isMetAssertion(node)) || node.arguments.some(isOpenSpread)) return undefined
      return [node.callee, ...node.arguments.flatMap(unspread)]
    case 'ClassExpression':
      return pure ? [] : undefined
    default:
      return isLiteral(node) ? [] : undefined
  }
}

/** A check whose condition has turned out to be true, as a flag that nothing sets any more does. */
function isMetAssertion(call: t.CallExpression | t.NewExpression): boolean {
  const [ok] = call.arguments
  return notes(call).assertion === true && ok.type === 'BooleanLiteral' && ok.value
}

function isOpenSpread(node: t.Node | null): boolean {
  return node?.type === 'SpreadElement' && !notes(node).pure
}

function unspread(node: t.Node | null): t.Node[] {
  return node ? [node.type === 'SpreadElement' ? node.argument : node] : []
}

function hasOpenKey(node: t.Node): boolean {
  const { computed, key } = node as t.ObjectProperty
  return computed && !isLiteral(key) && !notes(key).stable
}

/** Whether an expression can be left out. With `tracked`, but for changes that the compiler follows. */
export function isPure(node: t.Node, tracked = false): boolean {
  const pure = (each: t.Node): boolean => isPure(each, tracked)
  if (node.type === 'LogicalExpression') return pure(node.left) && pure(node.right)
  if (node.type === 'ConditionalExpression')
    return pure(node.test) && pure(node.consequent) && pure(node.alternate)
  if (tracked && notes(node).tracked) {
    if (node.type === 'CallExpression') return pure(node.callee) && node.arguments.every(pure)
    const { left, right } = node as t.AssignmentExpression
    return (left.type !== 'MemberExpression' || pure(left.object)) && pure(right)
  }
  return operandsOf(node)?.every(pure) ?? false
}

/** What must still run of an expression whose value is not needed. */
export function effectsOf(node: t.Node): t.Expression[] {
  if (node.type === 'LogicalExpression') {
    const right = effectsOf(node.right)
    if (isSame(right, node.right)) return [node]
    return right.length > 0 ? [{ ...node, right: sequence(right) }] : effectsOf(node.left)
  }
  if (node.type === 'ConditionalExpression') {
    const branches = [node.consequent, node.alternate].map(effectsOf)
    if (branches.every((each) => each.length === 0)) return effectsOf(node.test)
    const isAsItWas = (side: t.Node, i: number): boolean =>
      isLiteral(side) || isSame(branches[i], side)
    if ([node.consequent, node.alternate].every(isAsItWas)) return [node]
    const [yes, no] = branches.map((each) => (each.length > 0 ? sequence(each) : literal(0)))
    return [at(conditional(node.test, yes, no), node)]
  }
  return operandsOf(node)?.flatMap(effectsOf) ?? [node as t.Expression]
}

/** Whether a list of effects is all of an expression. */
export function isSame(effects: readonly t.Node[], node: t.Node): boolean {
  const parts = node.type === 'SequenceExpression' ? node.expressions : [node]
  return effects.length === parts.length && effects.every((each, i) => each === parts[i])
}

/** `value`, after the effects of the expressions that it replaces. */
export function after(replaced: readonly t.Node[], value: t.Expression): t.Expression {
  return sequence([...replaced.flatMap(effectsOf), value])
}

/** Whether statements surely end, and change nothing but what the compiler follows. */
export function onlyTracks(statements: readonly t.Statement[]): boolean {
  return statements.every((node) => {
    switch (node.type) {
      case 'ExpressionStatement':
        return isPure(node.expression, true)
      case 'ReturnStatement':
        return !node.argument || isPure(node.argument, true)
      case 'VariableDeclaration':
        return (
          !isUsing(node) &&
          node.declarations.every(
            ({ id, init }) => id.type === 'Identifier' && (!init || isPure(init, true)),
          )
        )
      case 'BlockStatement':
        return onlyTracks(node.body)
      case 'LabeledStatement':
        return onlyTracks([node.body])
      case 'IfStatement':
        return (
          isPure(node.test, true) &&
          onlyTracks(node.alternate ? [node.consequent, node.alternate] : [node.consequent])
        )
      default:
        return node.type === 'BreakStatement'
    }
  })
}
