import type * as t from '@babel/types'
import { LIMITS } from '../../limits.js'
import { notes, sourceVariable } from '../../syntax/notes.js'
import { isMember } from '../../syntax/walk.js'
import { isConstant } from '../graph.js'
import { constantNumber, constantOf } from '../numbers/number.js'
import { Refusal } from '../refusal.js'
import { translateCall } from './calls.js'
import { branch } from './flow.js'
import { isSlot, located, scopeOf, valueIn, type Frame } from './frame.js'
import { libraryValue } from './math.js'
import { fromConstant, keyOf, readMember } from './members.js'
import { applyBinary, applyUnary, isNullish } from './operators.js'
import { bindPattern, referenceTo } from './patterns.js'
import { asNumber, asTest, bool, NOTHING, type Typed } from './values.js'

const UNSUPPORTED: Partial<Record<t.Node['type'], string>> = {
  BigIntLiteral: 'has a bigint',
  ClassExpression: 'has a class',
  NewExpression: 'makes an object or an array',
  ObjectExpression: 'makes an object',
  RegExpLiteral: 'makes an object',
  TemplateLiteral: 'makes a string',
  ThisExpression: 'uses this',
}

export function translateExpression(frame: Frame, node: t.Expression): Typed {
  return located(node, () => translate(frame, node))
}

function translate(frame: Frame, node: t.Expression): Typed {
  const { run, scope, closure } = frame
  const { graph } = run
  if (++run.lessons.steps > LIMITS.kernelSteps)
    throw new Refusal('it is too large, with its calls inlined and its loops unrolled')
  const of = (each: t.Node): Typed => translateExpression(frame, each as t.Expression)
  const defined = isMember(node) && closure && run.constants.defined(node)
  if (defined) return fromConstant(run, defined, 'a define', node)
  switch (node.type) {
    case 'Identifier':
      return readVariable(frame, node)
    case 'NumericLiteral':
    case 'BooleanLiteral':
    case 'StringLiteral':
      return fromConstant(run, { kind: 'primitive', value: node.value }, '', node)
    case 'NullLiteral':
      return { kind: 'constant', value: { kind: 'primitive', value: null } }
    case 'ArrayExpression':
      return translateList(frame, node)
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      return { kind: 'function', node, scope, closure }
    case 'MemberExpression':
    case 'OptionalMemberExpression': {
      const object = of(node.object)
      const stops =
        node.type === 'OptionalMemberExpression' && isConstant(isNullish(graph, object), true)
      return stops ? NOTHING : readMember(frame, object, keyOf(frame, node), node)
    }
    case 'CallExpression':
    case 'OptionalCallExpression':
      return translateCall(frame, node)
    case 'UnaryExpression':
      return applyUnary(frame, node.operator, of(node.argument))
    case 'BinaryExpression':
      return applyBinary(frame, node.operator, of(node.left), of(node.right))
    case 'LogicalExpression':
      return translateLogical(frame, node.operator, of(node.left), () => of(node.right))
    case 'ConditionalExpression':
      return branch(
        run,
        asTest(graph, of(node.test)),
        () => of(node.consequent),
        () => of(node.alternate),
      )
    case 'SequenceExpression':
      return node.expressions.map(of).at(-1)!
    case 'AssignmentExpression':
      return translateAssignment(frame, node)
    case 'UpdateExpression': {
      const target = referenceTo(frame, node.argument)
      const old = asNumber(graph, target.read())
      const next = applyBinary(frame, node.operator[0], old, constantNumber(graph, 1))
      target.write(next)
      return node.prefix ? next : old
    }
    default:
      throw new Refusal(`it ${UNSUPPORTED[node.type] ?? `has a ${node.type}`}`)
  }
}

function readVariable({ run, scope, closure }: Frame, node: t.Identifier): Typed {
  const variable = sourceVariable(node)
  const holder = variable && scopeOf(scope, variable)
  if (holder) {
    const binding = holder.variables.get(variable)
    const value = binding && (isSlot(binding) ? valueIn(run.state, binding) : binding)
    if (!value) throw new Refusal(`it uses ${node.name} before that is set`)
    return value
  }
  if (!closure) return libraryValue(run.graph, node)
  if (variable?.kind === 'self' && variable.declaration?.type === 'FunctionExpression')
    throw new Refusal(`${node.name} calls itself`)
  const value = run.constants.variable(closure, node)
  if (value.kind !== 'unknown') return fromConstant(run, value, node.name, node)
  if (!variable) throw new Refusal(`it uses ${node.name}`)
  // Only a top-level name has a table, so the variable is all that it depends on.
  if (!run.known.has(variable)) {
    const items = run.constants.table(node)?.map((each) => constantNumber(run.graph, each))
    if (items) run.known.set(variable, { kind: 'list', name: node.name, items })
  }
  return run.known.get(variable) ?? fromConstant(run, value, node.name, node)
}

function translateList(frame: Frame, node: t.ArrayExpression): Typed {
  const items = node.elements.map((each) =>
    each ? translateExpression(frame, each as t.Expression) : NOTHING,
  )
  const isFixed = (each: Typed): boolean =>
    each.kind === 'list' || (each.kind === 'number' && constantOf(each) !== undefined)
  if (!items.every(isFixed) && !isTakenApart(node))
    throw new Refusal('it makes an array of values that are not constant')
  return { kind: 'list', name: '[…]', items }
}

/** Whether a literal only gives values to a pattern, as in `[a, b] = [b, a]`. */
function isTakenApart(literal: t.ArrayExpression): boolean {
  const parent = notes(literal).parent!
  if (parent.type === 'VariableDeclarator') return parent.id.type === 'ArrayPattern'
  const isStatement = notes(parent).parent?.type === 'ExpressionStatement'
  return (
    isStatement && parent.type === 'AssignmentExpression' && parent.left.type === 'ArrayPattern'
  )
}

function translateLogical(
  { run }: Frame,
  operator: string,
  left: Typed,
  right: () => Typed,
): Typed {
  const { graph } = run
  if (operator === '??')
    return branch(run, isNullish(graph, left), right, () =>
      left.kind === 'optional' ? left.value : left,
    )
  const test = asTest(graph, left)
  const kept = (): Typed =>
    left.kind === 'boolean' ? bool(graph.constant('setup', operator === '||')) : left
  return operator === '&&' ? branch(run, test, right, kept) : branch(run, test, kept, right)
}

function translateAssignment(
  frame: Frame,
  { operator, left, right }: t.AssignmentExpression,
): Typed {
  const value = (): Typed => translateExpression(frame, right)
  if (left.type.endsWith('Pattern')) {
    const whole = value()
    bindPattern(frame, left, whole)
    return whole
  }
  const target = referenceTo(frame, left)
  const set = (next: Typed): Typed => (target.write(next), next)
  const inner = operator.slice(0, -1)
  if (inner === '') return set(value())
  if (/^(&&|\|\||\?\?)$/.test(inner))
    return translateLogical(frame, inner, target.read(), () => set(value()))
  return set(applyBinary(frame, inner, target.read(), value()))
}
