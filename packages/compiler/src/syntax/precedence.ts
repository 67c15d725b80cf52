import type * as t from '@babel/types'

/** How tightly each kind of expression binds. The binary operators lie between `conditional` and `unary`. */
export const Precedence = {
  sequence: 0,
  assignment: 1,
  conditional: 2,
  unary: 20,
  update: 21,
  chain: 22,
} as const

const OPERATORS = new Map(
  [
    '?? ||',
    '&&',
    '|',
    '^',
    '&',
    '== != === !==',
    '< > <= >= in instanceof',
    '<< >> >>>',
    '+ -',
    '* / %',
    '**',
  ].flatMap((row, i) =>
    row.split(' ').map((operator) => [operator, Precedence.conditional + 1 + i] as const),
  ),
)

export function precedenceOf(node: t.Node): number {
  switch (node.type) {
    case 'SequenceExpression':
      return Precedence.sequence
    case 'AssignmentExpression':
    case 'ArrowFunctionExpression':
    case 'YieldExpression':
      return Precedence.assignment
    case 'ConditionalExpression':
      return Precedence.conditional
    case 'BinaryExpression':
    case 'LogicalExpression':
      return OPERATORS.get(node.operator)!
    case 'UnaryExpression':
    case 'AwaitExpression':
      return Precedence.unary
    case 'UpdateExpression':
      return Precedence.update
    default:
      return Precedence.chain
  }
}

/** Whether an expression starts as a statement does. After an arrow, only a brace does. */
export function startsBadly(node: t.Node, afterArrow = false): boolean {
  if (node.type === 'ObjectExpression' || node.type === 'ObjectPattern') return true
  if (node.type === 'FunctionExpression' || node.type === 'ClassExpression') return !afterArrow
  const { left, test, object, callee, tag, expressions, argument } = node as unknown as Partial<
    Record<string, t.Node> & { expressions: t.Node[] }
  >
  let first = left ?? test ?? object ?? tag
  if (node.type === 'SequenceExpression') first = expressions![0]
  else if (node.type === 'UpdateExpression' && !node.prefix) first = argument
  else if (node.type !== 'NewExpression') first ??= callee
  return first !== undefined && startsBadly(first, afterArrow)
}
