import * as t from '@babel/types'
import { applyBinary, applyUnary } from '../evaluate/operators.js'
import { lazyFunction } from '../evaluate/sandbox.js'
import { isPrimitive } from '../evaluate/values.js'
import { isTypeWrapper } from '../resolve/module.js'
import { foldCall } from './calls.js'
import { fold, foldChildren, foldExpression, rebuildIn } from './fold.js'
import { detached, isConstant, keepingRole, settle, type Folded } from './folded.js'
import { maybe, type Frame } from './frame.js'
import { foldArray, foldObject } from './objects.js'
import { Unsupported } from './syntax.js'
import { foldMember, foldVariable } from './variables.js'

/** Folds an expression by the rule for its kind. */
export function expressionRule(frame: Frame, node: t.Expression): Folded {
  if (isTypeWrapper(node)) {
    const inner = foldExpression(frame, node.expression)
    return frame.mode === 'copy' ? inner : { ...inner, node: { ...node, expression: inner.node } }
  }
  switch (node.type) {
    case 'NumericLiteral':
    case 'StringLiteral':
    case 'BooleanLiteral':
      return { node, known: { value: node.value }, pure: true }
    case 'NullLiteral':
      return { node, known: { value: null }, pure: true }
    case 'BigIntLiteral':
      return { node, known: { value: BigInt(node.value) }, pure: true }
    case 'Identifier':
      return foldVariable(frame, node)
    case 'MemberExpression':
    case 'OptionalMemberExpression':
      return foldMember(frame, node)
    case 'CallExpression':
    case 'OptionalCallExpression':
      return foldCall(frame, node)
    case 'ObjectExpression':
      return foldObject(frame, node)
    case 'ArrayExpression':
      return foldArray(frame, node)
    case 'UnaryExpression':
      return foldUnary(frame, node)
    case 'BinaryExpression':
      return foldBinary(frame, node)
    case 'LogicalExpression':
      return foldLogical(frame, node)
    case 'ConditionalExpression':
      return foldConditional(frame, node)
    case 'TemplateLiteral':
      return foldTemplateLiteral(frame, node)
    case 'TaggedTemplateExpression': {
      // Its array of strings is one object for each place that it is written.
      if (frame.mode === 'copy') throw new Unsupported('it has a tagged template')
      const tag = keepingRole(node.tag, foldExpression(frame, node.tag).node, true)
      const quasi = (): t.Node => foldChildren(frame, node.quasi)
      return {
        node: rebuildIn(frame, node, (_, key) => (key === 'tag' ? tag : quasi())),
        pure: false,
      }
    }
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'ClassExpression': {
      // At the top level it is made once, and sees only the module.
      const value =
        frame.mode === 'probe' && lazyFunction({ kind: 'plain', module: frame.module, node })
      return {
        node: foldChildren(frame, node),
        known: value ? { value } : undefined,
        pure: !t.isClass(node),
      }
    }
    default:
      return { node: foldChildren(frame, node), pure: false }
  }
}

/** The branch that was taken, standing alone. */
function taken(branch: Folded): Folded {
  const { node } = branch
  // On its own, an anonymous function would take the name of its variable.
  if (t.isFunction(node) || t.isClass(node)) return { ...branch, node: detached(node) }
  return { ...branch, stopped: false }
}

function foldUnary(frame: Frame, node: t.UnaryExpression): Folded {
  const { operator } = node
  const operand = foldExpression(frame, node.argument)
  const special = operator === 'delete' || operator === 'typeof'
  const argument = special ? keepingRole(node.argument, operand.node) : operand.node
  const known =
    operand.known && operator !== 'delete' ? applyUnary(operator, operand.known.value) : undefined
  return settle(frame, { ...node, argument }, known, operand.pure)
}

function foldBinary(frame: Frame, node: t.BinaryExpression): Folded {
  if (t.isPrivateName(node.left))
    return { node: { ...node, right: fold(frame, node.right) as t.Expression }, pure: false }
  const left = foldExpression(frame, node.left)
  const right = foldExpression(frame, node.right)
  const known =
    left.known && right.known && applyBinary(node.operator, left.known.value, right.known.value)
  if (known && node.operator === 'in') frame.analysis.relyOn(right.known?.value, false)
  return settle(
    frame,
    { ...node, left: left.node, right: right.node },
    known,
    left.pure && right.pure,
  )
}

function foldLogical(frame: Frame, node: t.LogicalExpression): Folded {
  const left = foldExpression(frame, node.left)
  if (!isConstant(left)) {
    const right = foldExpression(maybe(frame), node.right)
    return { node: { ...node, left: left.node, right: right.node }, pure: left.pure && right.pure }
  }
  const { value } = left.known
  const goesOn = node.operator === '&&' ? value : node.operator === '||' ? !value : value == null
  if (frame.mode !== 'module') return taken(goesOn ? foldExpression(frame, node.right) : left)
  const right = foldExpression(goesOn ? frame : maybe(frame), node.right)
  const { known, pure } = goesOn ? right : left
  return { node: { ...node, left: left.node, right: right.node }, known, pure }
}

function foldConditional(frame: Frame, node: t.ConditionalExpression): Folded {
  const test = foldExpression(frame, node.test)
  const live = isConstant(test) ? (test.known.value ? node.consequent : node.alternate) : undefined
  if (live && frame.mode !== 'module') return taken(foldExpression(frame, live))
  const [consequent, alternate] = [node.consequent, node.alternate].map((branch) =>
    foldExpression(branch === live ? frame : maybe(frame), branch),
  )
  return {
    node: { ...node, test: test.node, consequent: consequent.node, alternate: alternate.node },
    known: live && (live === node.consequent ? consequent : alternate).known,
    pure: test.pure && consequent.pure && alternate.pure,
  }
}

function foldTemplateLiteral(frame: Frame, node: t.TemplateLiteral): Folded {
  const parts = node.expressions.map((part) => foldExpression(frame, part as t.Expression))
  const constant = parts.every((part) => isConstant(part) && isPrimitive(part.known.value))
  const text = (): string =>
    node.quasis
      .map(({ value }, i) => `${value.cooked}${parts[i] ? String(parts[i].known?.value) : ''}`)
      .join('')
  const expressions = parts.map((part) => part.node)
  return settle(frame, { ...node, expressions }, constant ? { value: text() } : undefined, true)
}
