import type * as t from '@babel/types'
import { builtIn } from '../specialise/built-ins.js'
import { calculate } from '../specialise/operators.js'
import * as b from '../syntax/build.js'
import { notes } from '../syntax/notes.js'
import { globalCalled } from '../syntax/primitives.js'
import { mapChildren } from '../syntax/walk.js'
import { weigh } from '../syntax/weigh.js'
import { isNeverMinusZero, isNumber, Types } from './types.js'
import type { Usages } from './usage.js'

function numberIn(node: t.Node): number | undefined {
  if (node.type === 'NumericLiteral') return node.value
  const isNegative = node.type === 'UnaryExpression' && node.operator === '-'
  return isNegative && node.argument.type === 'NumericLiteral' ? -node.argument.value : undefined
}

function isInt32(node: t.Node): boolean {
  return node.type === 'BinaryExpression' && /^([&|^]|<<|>>)$/.test(node.operator)
}

function negated(node: t.Node): t.Expression | undefined {
  return node.type === 'UnaryExpression' && node.operator === '-' ? node.argument : undefined
}

/** Drops the operations that folding has left with nothing to do, and notes those that cannot throw. */
export function simplifyArithmetic(root: t.Node, usages: Usages): void {
  const types = new Types(usages)
  const visit = (node: t.Node): t.Node => {
    mapChildren(node, visit)
    if (b.isLiteral(node)) return node
    const simpler = node.type === 'BinaryExpression' ? simplified(node, types) : undefined
    if (!simpler && (notes(node).pure || !isHarmless(node, types))) return node
    usages.changed = true
    return simpler ?? b.noted(node, { pure: true })
  }
  visit(root)
}

function simplified(node: t.BinaryExpression, types: Types): t.Node | undefined {
  const { operator, left, right } = node
  const [x, y] = [numberIn(left), numberIn(right)]
  if (x !== undefined && y !== undefined) {
    const result = calculate(operator, x, y)
    const literal = result && b.at(b.literal(result.value), node)
    return literal && weigh(literal) <= weigh(node) ? literal : undefined
  }
  if (/^[+-]$/.test(operator) && isNumber(types.of(left))) {
    const opposite = negated(right)
    if (opposite && isNumber(types.of(opposite)))
      return b.at(b.binary(operator === '+' ? '-' : '+', left, opposite), node)
    if (operator === '+' && x !== undefined && x < 0 && isNumber(types.of(right)))
      return b.at(b.binary('-', right, b.literal(-x)), node)
  }
  const swaps = x !== undefined && (operator === '+' || operator === '*')
  const [operand, constant] = swaps ? [right, x] : [left as t.Expression, y]
  if (constant === undefined || !isNumber(types.of(operand))) return undefined
  if (operator === '*' || operator === '/') {
    if (constant === -1) return b.at(b.unary('-', operand), node)
    return constant === 1 ? operand : undefined
  }
  if (operator === '|') return constant === 0 && isInt32(operand) ? operand : undefined
  const keepsSign = operator === '-' || (operator === '+' && isNeverMinusZero(types.of(operand)))
  return Object.is(constant, 0) && keepsSign ? operand : undefined
}

/** Whether an operation converts no object, symbol or bigint, and so runs no code and cannot throw. */
function isHarmless(node: t.Node, types: Types): boolean {
  const isPlain = (operand: t.Node): boolean => (types.of(operand) ?? 'primitive') !== 'primitive'
  switch (node.type) {
    case 'UnaryExpression':
      return /^[-+~]$/.test(node.operator) && isPlain(node.argument)
    case 'BinaryExpression':
      return !node.operator.startsWith('in') && isPlain(node.left) && isPlain(node.right)
    case 'MemberExpression':
      return types.isLength(node)
    case 'CallExpression': {
      const path = globalCalled(node)
      return !!path?.startsWith('Math.') && !!builtIn(path) && node.arguments.every(isPlain)
    }
    default:
      return false
  }
}

/** Writes the parts of a turn, which take 17 digits, as `Math.PI / n`. */
export function shortenAngles(node: t.Node): t.Node {
  const parts = node.type === 'NumericLiteral' ? Math.round(Math.PI / node.value) : 0
  if (parts < 1 || parts > 1e4 || Math.PI / parts !== (node as t.NumericLiteral).value) {
    mapChildren(node, (child, key) => (key === 'key' ? child : shortenAngles(child)))
    // A negative angle is no longer a literal.
    if (node.type === 'UnaryExpression' && !b.isLiteral(node.argument)) notes(node).stable = false
    return node
  }
  const pi = b.builtInPath('Math.PI')
  const angle = parts === 1 ? pi : b.binary('/', pi, b.literal(parts))
  return b.noted(b.at(angle, node), { pure: true })
}
