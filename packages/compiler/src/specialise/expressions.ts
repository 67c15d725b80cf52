import type * as t from '@babel/types'
import * as b from '../syntax/build.js'
import { after } from '../syntax/effects.js'
import { notes, sourceVariable } from '../syntax/notes.js'
import { foldAssignment, foldDelete, foldUpdate } from './assignments.js'
import { foldCall, foldNew } from './calls.js'
import { foldClass } from './classes.js'
import type { Frame } from './frame.js'
import { makeClosure } from './functions.js'
import { branch, use } from './heap.js'
import { foldArray, foldObject } from './literals.js'
import { foldMember, privateName } from './members.js'
import {
  applyBinary,
  applyUnary,
  compute,
  decide,
  folded,
  isNullish,
  noteTest,
} from './operators.js'
import { usePrivate } from './private-members.js'
import {
  anyOf,
  isGiven,
  isSymbol,
  primitive,
  SOME_OBJECT,
  SOME_SYMBOL,
  typedFrom,
  union,
  UNKNOWN,
  unknownFrom,
  type Folded,
  type Primitive,
  type Value,
} from './values.js'
import { constant, definedValue, foldOpaque, globalReference, readVariable } from './variables.js'

/** Syntax that means something else in another place, by what the report calls it. */
const OPAQUE: Partial<Record<t.Node['type'], string>> = {
  ImportExpression: 'import()',
  JSXElement: 'JSX',
  JSXFragment: 'JSX',
  MetaProperty: 'import.meta',
  TaggedTemplateExpression: 'a tagged template',
}

export function foldExpression(frame: Frame, node: t.Expression): Folded {
  frame.run.spend()
  switch (node.type) {
    case 'Identifier':
    case 'ThisExpression':
      return readVariable(frame, node)
    case 'NumericLiteral':
    case 'StringLiteral':
    case 'BooleanLiteral':
      return constant(node.value, node)
    case 'NullLiteral':
      return constant(null, node)
    case 'BigIntLiteral':
      return constant(BigInt(node.value), node)
    case 'RegExpLiteral': {
      const { type, pattern, flags } = node
      return { value: SOME_OBJECT, code: b.at({ type, pattern, flags }, node) }
    }
    case 'TemplateLiteral':
      return foldTemplate(frame, node)
    case 'ObjectExpression':
      return foldObject(frame, node)
    case 'ArrayExpression':
      return foldArray(frame, node)
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      return makeClosure(frame, node)
    case 'ClassExpression':
      return foldClass(frame, node)
    case 'MemberExpression':
    case 'OptionalMemberExpression':
      return foldMember(frame, node)
    case 'CallExpression':
    case 'OptionalCallExpression':
      return foldCall(frame, node)
    case 'NewExpression':
      return foldNew(frame, node)
    case 'UnaryExpression':
      return foldUnary(frame, node)
    case 'BinaryExpression':
      return foldBinary(frame, node)
    case 'LogicalExpression':
      return foldLogical(frame, node, node.operator, foldExpression(frame, node.left), (inner) =>
        foldExpression(inner, node.right),
      )
    case 'ConditionalExpression':
      return foldConditional(frame, node)
    case 'SequenceExpression': {
      const parts = node.expressions.map((each) => foldExpression(frame, each))
      const { value, code } = parts.pop()!
      return {
        value,
        code: after(
          parts.map((each) => each.code),
          code,
        ),
      }
    }
    case 'AssignmentExpression':
      return foldAssignment(frame, node)
    case 'UpdateExpression':
      return foldUpdate(frame, node)
    case 'AwaitExpression':
    case 'YieldExpression': {
      const argument = node.argument && useExpression(frame, node.argument)
      const code = { type: node.type, argument, delegate: (node as t.YieldExpression).delegate }
      return { value: UNKNOWN, code: b.at(code as t.YieldExpression, node) }
    }
    case 'MetaProperty':
      if (node.meta.name === 'new') return { value: UNKNOWN, code: { ...node } }
  }
  return foldOpaque(frame, node, OPAQUE[node.type] ?? `a ${node.type}`)
}

/** Folds an expression whose value goes to run-time code. */
export function useExpression(frame: Frame, node: t.Expression): t.Expression {
  return use(frame, foldExpression(frame, node), node)
}

function foldTemplate(frame: Frame, node: t.TemplateLiteral): Folded {
  const parts = node.expressions.map((each) => {
    const part = foldExpression(frame, each as t.Expression)
    use(frame, part, each)
    return part
  })
  const texts = node.quasis.map(({ value }) => value.cooked!)
  const whole =
    parts.every(({ value }) => value.kind === 'primitive') &&
    compute(() =>
      String.raw({ raw: texts }, ...parts.map(({ value }) => (value as Primitive).value)),
    )
  if (whole) return folded(whole.value, node, parts)

  const expressions: t.Expression[] = []
  const merged = [texts[0]]
  parts.forEach(({ value, code }, i) => {
    if (b.isLiteral(code))
      merged[merged.length - 1] += `${(value as Primitive).value}${texts[i + 1]}`
    else {
      expressions.push(code)
      merged.push(texts[i + 1])
    }
  })
  const quasis = merged.map((cooked): t.TemplateElement => {
    const raw = JSON.stringify(cooked)
      .slice(1, -1)
      .replace(/\\(.)|`|\$(?=\{)|(?<=<)\//g, (found, escaped) =>
        escaped === '"' ? '"' : escaped ? found : `\\${found}`,
      )
    return { type: 'TemplateElement', value: { raw, cooked }, tail: false }
  })
  const value = typedFrom('string', ...parts.map((each) => each.value))
  return { value, code: b.at({ type: 'TemplateLiteral', quasis, expressions }, node) }
}

function foldUnary(frame: Frame, node: t.UnaryExpression): Folded {
  const { operator, argument } = node
  if (operator === 'delete') return foldDelete(frame, node)
  const asksForGlobal =
    operator === 'typeof' &&
    argument.type === 'Identifier' &&
    notes(argument).global &&
    argument.name !== 'undefined' &&
    !definedValue(frame, argument)
  const fold = operator === '!' ? foldTest : foldExpression
  if (!asksForGlobal) return applyUnary(frame, node, fold(frame, argument))
  // Only the machine that runs the code knows which globals it has.
  const code = b.noted(b.unary(operator, globalReference(frame, argument)), { reference: true })
  return { value: UNKNOWN, code: b.at(code, node) }
}

function foldBinary(frame: Frame, node: t.BinaryExpression): Folded {
  if (node.left.type === 'PrivateName') {
    usePrivate(frame, sourceVariable(node.left)!, node)
    const code = b.binary(
      'in',
      privateName(frame, node.left),
      foldExpression(frame, node.right).code,
    )
    return { value: UNKNOWN, code: b.at(code, node) }
  }
  const left = foldExpression(frame, node.left)
  return applyBinary(frame, node, node.operator, left, foldExpression(frame, node.right))
}

/** A branch as the result of its whole expression. It comes from the config if the test does. */
function chosen(test: Folded, { value, code }: Folded): Folded {
  const given = value.kind === 'primitive' && isGiven(test.value)
  return { value: given ? primitive(value.value, true) : value, code: after([test.code], code) }
}

function either(test: Value, values: Value[]): Value {
  const value = union(values)
  // Even if both sides are one constant, which of them runs is not known.
  return value.kind === 'unknown' && !value.why ? { ...value, why: unknownFrom(test).why } : value
}

export function foldLogical(
  frame: Frame,
  node: t.Node,
  operator: t.LogicalExpression['operator'],
  left: Folded,
  foldRight: (frame: Frame) => Folded,
): Folded {
  const holds = operator === '??' ? isNullish(left.value) : decide(frame, node, left.value)
  if (operator === '??') noteTest(frame, node, left.value, holds !== undefined)
  if (holds !== undefined)
    return holds === (operator !== '||')
      ? chosen(left, foldRight(frame))
      : { value: left.value, code: left.code }
  const right = branch(frame, node, foldRight)
  const code: t.Expression = {
    type: 'LogicalExpression',
    operator,
    left: left.code,
    right: right.code,
  }
  // As in `Symbol.dispose ?? Symbol.for('Symbol.dispose')`.
  const fillsIn = operator !== '&&' && isSymbol(left.value) && right.value === SOME_SYMBOL
  const value = fillsIn ? SOME_SYMBOL : anyOf([left.value, right.value])
  return { value, code: b.at(code, node) }
}

/** Folds an expression of which only the truth matters, so that `unknown && false` is known. */
export function foldTest(frame: Frame, node: t.Expression): Folded {
  if (node.type !== 'LogicalExpression' || node.operator === '??')
    return foldExpression(frame, node)
  const ends = node.operator === '||'
  let right: Folded | undefined
  const result = foldLogical(
    frame,
    node,
    node.operator,
    foldTest(frame, node.left),
    (inner) => (right = foldTest(inner, node.right)),
  )
  if (result.code.type !== 'LogicalExpression' || result.code.right !== right?.code) return result
  if (right.value.kind !== 'primitive') return result
  frame.run.tests.push({ node, given: isGiven(right.value) })
  if (Boolean(right.value.value) === ends)
    return folded(ends, node, [{ value: right.value, code: result.code }])
  return b.isLiteral(right.code) ? { value: result.value, code: result.code.left } : result
}

function foldConditional(frame: Frame, node: t.ConditionalExpression): Folded {
  const test = foldTest(frame, node.test)
  const holds = decide(frame, node.test, test.value)
  if (holds !== undefined)
    return chosen(test, foldExpression(frame, holds ? node.consequent : node.alternate))
  const [yes, no] = [node.consequent, node.alternate].map((side) =>
    branch(frame, node, (inner) => foldExpression(inner, side)),
  )
  const code = b.at(b.conditional(test.code, yes.code, no.code), node)
  return { value: either(test.value, [yes.value, no.value]), code }
}
