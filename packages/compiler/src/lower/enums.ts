import type * as t from '@babel/types'
import * as b from '../syntax/build.js'
import { staticKey } from '../syntax/walk.js'

/** An enum as a constant that a function fills in, as TypeScript would. */
export function lowerEnum(node: t.TSEnumDeclaration): t.VariableDeclaration {
  // No member can have this name, so none hides the object.
  const self = (): t.Identifier => b.identifier('$enum')
  let previous: string | undefined
  const members = node.members.flatMap(({ id, initializer }): t.Statement[] => {
    const key = id.type === 'Identifier' ? id.name : id.value
    const next = previous ? b.binary('+', b.identifier(previous), b.literal(1)) : b.literal(0)
    const value = (): t.Identifier => b.identifier(key)
    const reverse = { ...b.member(self(), key), property: value(), computed: true }
    previous = key
    return [
      b.declaration('const', value(), initializer ?? next),
      b.statement(b.assign(b.member(self(), key), value())),
      {
        type: 'IfStatement',
        test: b.binary('!==', b.unary('typeof', value()), b.literal('string')),
        consequent: b.statement(b.assign(reverse, b.literal(key))),
      },
    ]
  })
  const fill = b.arrow(
    [],
    [
      b.declaration('const', self(), b.object([])),
      b.declaration('const', b.identifier(node.id.name), self()),
      b.block(members),
      b.returning(self()),
    ],
  )
  const init = b.noted(b.at(b.call(b.at(fill, node), []), node), { sealed: 'enum' })
  const lowered = b.at(b.declaration('const', node.id, init), node)
  b.noted(b.at(lowered.declarations[0], node), { ambient: node.declare === true })
  return lowered
}

/**
 * Finds the enums that a transpiler has already compiled, in the shapes of tsc, esbuild, SWC, Oxc
 * and Babel, and makes each a variable that is set once.
 */
export function restoreEnums(statements: t.Statement[]): t.Statement[] {
  const merged = new Set<t.Statement>()
  statements.forEach((statement, i) => {
    const inner = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement
    if (inner?.type !== 'VariableDeclaration' || inner.declarations.length !== 1) return
    const [declarator] = inner.declarations
    const next = statements[i + 1]
    const call = declarator.init ?? (next?.type === 'ExpressionStatement' && next.expression)
    if (!call || declarator.id.type !== 'Identifier' || !fillsEnum(call, declarator.id.name)) return
    call.arguments = [b.at(b.object([]), call)]
    b.noted(call, { sealed: 'enum' })
    if (declarator.init) return
    const { params, body } = call.callee as t.FunctionExpression
    body.body.push(b.returning(b.identifier((params[0] as t.Identifier).name)))
    declarator.init = call
    declarator.end = inner.end = statement.end = next.end
    merged.add(next)
  })
  return merged.size > 0 ? statements.filter((each) => !merged.has(each)) : statements
}

function fillsEnum(call: t.Node, name: string): call is t.CallExpression {
  if (call.type !== 'CallExpression' || call.arguments.length !== 1) return false
  const [given] = call.arguments
  const { params, body } = call.callee as t.FunctionExpression
  if (params?.length !== 1 || params[0].type !== 'Identifier') return false
  const isName = (node: t.Node, wanted = name): boolean =>
    node.type === 'Identifier' && node.name === wanted
  const isEmpty = (node: t.Node): boolean =>
    node.type === 'AssignmentExpression'
      ? isName(node.left) && isEmpty(node.right)
      : node.type === 'ObjectExpression' && node.properties.length === 0
  const isFresh =
    given.type === 'LogicalExpression'
      ? given.operator === '||' && isName(given.left) && isEmpty(given.right)
      : given.type === 'ObjectExpression' && isEmpty(given)
  const self = params[0].name
  const setsMember = (node: t.Node): boolean =>
    node.type === 'AssignmentExpression' &&
    node.left.type === 'MemberExpression' &&
    isName(node.left.object, self) &&
    (staticKey(node.left) !== undefined || setsMember(node.left.property))
  return (
    isFresh &&
    body.body.every((each) =>
      each.type === 'ReturnStatement'
        ? each.argument && isName(each.argument, self)
        : each.type === 'ExpressionStatement' && setsMember(each.expression),
    )
  )
}
