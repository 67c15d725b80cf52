import type * as t from '@babel/types'
import { notes, type Notes, type Variable } from './notes.js'

// Plain literals, as Babel's own builders check every field and take ten times as long.

/** Gives a new node the place of the one that it stands for. */
export function at<Node extends t.Node>(node: Node, source: t.Node): Node {
  node.loc = source.loc
  node.start = source.start
  node.end = source.end
  return node
}

export function noted<Node extends t.Node>(node: Node, added: Notes): Node {
  return Object.assign(node, added)
}

export function identifier(name: string): t.Identifier {
  return { type: 'Identifier', name }
}

export function reference(variable: Variable, role?: Notes['role']): t.Identifier {
  return noted(identifier(variable.name), { variable, role })
}

export function temporary(name: string): Variable {
  return { name, kind: 'let' }
}

/** A standard global, or a member of one. */
export function builtInPath(path: string): t.Expression {
  const [name, key] = path.split('.')
  const root = noted(identifier(name), { global: true, pure: true, stable: true })
  return key ? noted(member(root, key), { pure: true, stable: true }) : root
}

export function unary(
  operator: t.UnaryExpression['operator'],
  argument: t.Expression,
): t.Expression {
  return { type: 'UnaryExpression', operator, argument, prefix: true }
}

export function binary(
  operator: t.BinaryExpression['operator'],
  left: t.BinaryExpression['left'],
  right: t.Expression,
): t.BinaryExpression {
  return { type: 'BinaryExpression', operator, left, right }
}

/** Written without names such as `undefined` and `NaN`, which a program can shadow. */
export function literal(value: unknown): t.Expression {
  if (value === null) return { type: 'NullLiteral' }
  if (typeof value === 'string') return { type: 'StringLiteral', value }
  if (typeof value === 'boolean') return { type: 'BooleanLiteral', value }
  const constant = { pure: true, stable: true }
  if (value === undefined) return noted(unary('void', literal(0)), constant)
  const number = value as number | bigint
  if (number < 0 || Object.is(number, -0)) return noted(unary('-', literal(-number)), constant)
  if (typeof number === 'bigint') return { type: 'BigIntLiteral', value: `${number}` }
  if (Number.isFinite(number)) return { type: 'NumericLiteral', value: number }
  return noted(binary('/', literal(Number.isNaN(number) ? 0 : 1), literal(0)), constant)
}

/** Whether `literal` could have made the node. */
export function isLiteral(node: t.Node): boolean {
  switch (node.type) {
    case 'NullLiteral':
    case 'StringLiteral':
    case 'BooleanLiteral':
    case 'NumericLiteral':
    case 'BigIntLiteral':
      return true
    case 'UnaryExpression':
    case 'BinaryExpression':
      return notes(node).stable === true
    default:
      return false
  }
}

export function isUndefined(node: t.Node): boolean {
  return node.type === 'UnaryExpression' && node.operator === 'void' && isLiteral(node)
}

export function isIndex(key: string): boolean {
  return /^(0|[1-9]\d{0,8})$/.test(key)
}

function keyNode(key: string): t.Expression {
  if (isIndex(key)) return literal(Number(key))
  return /^[A-Za-z_$][\w$]*$/.test(key) ? identifier(key) : literal(key)
}

export function member(object: t.Expression, key: string): t.MemberExpression {
  const property = keyNode(key)
  return { type: 'MemberExpression', object, property, computed: property.type !== 'Identifier' }
}

export function property(key: string, value: t.Expression): t.ObjectProperty {
  // Only in brackets is `__proto__` an ordinary key.
  const computed = key === '__proto__'
  const name = computed ? literal(key) : keyNode(key)
  return { type: 'ObjectProperty', key: name, value, computed, shorthand: false }
}

export function object(properties: t.ObjectExpression['properties']): t.ObjectExpression {
  return { type: 'ObjectExpression', properties }
}

export function array(elements: t.ArrayExpression['elements']): t.ArrayExpression {
  return { type: 'ArrayExpression', elements }
}

export function spread(argument: t.Expression): t.SpreadElement {
  return { type: 'SpreadElement', argument }
}

export function call(callee: t.Expression, args: t.CallExpression['arguments']): t.CallExpression {
  return { type: 'CallExpression', callee, arguments: args }
}

/** `Object.freeze` of an object or array literal. */
export function frozen(literal: t.Expression, origin: Notes['origin']): t.CallExpression {
  const code = call(noted(builtInPath('Object.freeze'), { origin }), [literal])
  return noted(code, { frozen: true, pure: true, reference: 'either' })
}

export function assign(left: t.Node, right: t.Expression, operator = '='): t.AssignmentExpression {
  return { type: 'AssignmentExpression', operator, left: left as t.Identifier, right }
}

export function conditional(
  test: t.Expression,
  consequent: t.Expression,
  alternate: t.Expression,
): t.ConditionalExpression {
  return { type: 'ConditionalExpression', test, consequent, alternate }
}

export function sequence(parts: t.Expression[]): t.Expression {
  if (parts.length === 1) return parts[0]
  const expressions = parts.flatMap((part) =>
    part.type === 'SequenceExpression' ? part.expressions : [part],
  )
  return { type: 'SequenceExpression', expressions }
}

export function block(body: t.Statement[]): t.BlockStatement {
  return { type: 'BlockStatement', body, directives: [] }
}

export function arrow(params: t.Node[], body: t.Statement[]): t.ArrowFunctionExpression {
  return {
    type: 'ArrowFunctionExpression',
    params: params as t.Identifier[],
    body: block(body),
    expression: false,
    async: false,
    generator: false,
  }
}

export function functionOf(params: t.Node[], body: t.Statement[]): t.FunctionExpression {
  return {
    type: 'FunctionExpression',
    params: params as t.Identifier[],
    body: block(body),
    async: false,
    generator: false,
  }
}

export function statement(expression: t.Expression): t.ExpressionStatement {
  return at({ type: 'ExpressionStatement', expression }, expression)
}

export function returning(argument?: t.Expression | null): t.ReturnStatement {
  return { type: 'ReturnStatement', argument }
}

export function declaration(
  kind: t.VariableDeclaration['kind'],
  id: t.Node,
  init?: t.Expression | null,
): t.VariableDeclaration {
  const declarator: t.VariableDeclarator = {
    type: 'VariableDeclarator',
    id: id as t.Identifier,
    init,
  }
  return { type: 'VariableDeclaration', kind, declarations: [declarator] }
}

export function declare(variable: Variable, init?: t.Expression | null): t.VariableDeclaration {
  const kind = variable.kind === 'const' && init ? 'const' : 'let'
  return declaration(kind, reference(variable, 'declare'), init)
}

export function labelled(label: Variable, body: t.Statement): t.LabeledStatement {
  return { type: 'LabeledStatement', label: reference(label, 'declare'), body }
}

const RESERVED = new Set(
  `arguments async await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in Infinity instanceof interface let NaN
  new null of package private protected public return static super switch this throw true try typeof
  undefined var void while with yield`.split(/\s+/),
)

export function isIdentifierName(name: string): boolean {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$\u200c\u200d]*$/u.test(name)
}

export function isVariableName(name: string): boolean {
  return isIdentifierName(name) && !RESERVED.has(name)
}
