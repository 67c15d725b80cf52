const FUNCTION = 'decorators key id params body'
const FIELD = 'decorators key value'

/** The fields of each kind of node that hold other nodes, in the order of the text. Types are left out. */
const FIELDS: Record<string, string> = {
  'Program BlockStatement StaticBlock ClassBody': 'body',
  'ExpressionStatement Decorator JSXExpressionContainer JSXSpreadChild ParenthesizedExpression':
    'expression',
  'ReturnStatement ThrowStatement SpreadElement RestElement JSXSpreadAttribute': 'argument',
  'UnaryExpression UpdateExpression AwaitExpression YieldExpression': 'argument',
  'BinaryExpression LogicalExpression AssignmentExpression AssignmentPattern': 'left right',
  'IfStatement ConditionalExpression': 'test consequent alternate',
  'MemberExpression OptionalMemberExpression JSXMemberExpression': 'object property',
  'CallExpression OptionalCallExpression NewExpression': 'callee arguments',
  'ArrayExpression ArrayPattern': 'elements',
  'ObjectExpression ObjectPattern': 'properties',
  SequenceExpression: 'expressions',
  TemplateLiteral: 'quasis expressions',
  TaggedTemplateExpression: 'tag quasi',
  ImportExpression: 'source options',
  'FunctionDeclaration FunctionExpression ArrowFunctionExpression': FUNCTION,
  'ObjectMethod ClassMethod ClassPrivateMethod': FUNCTION,
  'ObjectProperty ClassProperty ClassPrivateProperty ClassAccessorProperty': FIELD,
  'ClassDeclaration ClassExpression': 'decorators id superClass body',
  VariableDeclaration: 'declarations',
  VariableDeclarator: 'id init',
  ForStatement: 'init test update body',
  'ForInStatement ForOfStatement': 'left right body',
  WhileStatement: 'test body',
  DoWhileStatement: 'body test',
  'BreakStatement ContinueStatement': 'label',
  LabeledStatement: 'label body',
  SwitchStatement: 'discriminant cases',
  SwitchCase: 'test consequent',
  TryStatement: 'block handler finalizer',
  CatchClause: 'param body',
  ImportDeclaration: 'specifiers',
  'ExportNamedDeclaration ExportDefaultDeclaration': 'declaration specifiers',
  'JSXElement JSXFragment': 'openingElement children',
  JSXOpeningElement: 'name attributes',
  JSXAttribute: 'value',
}

const KEYS = new Map(
  Object.entries(FIELDS).flatMap(([types, fields]) =>
    types.split(' ').map((type) => [type, fields.split(' ')] as const),
  ),
)
const NONE: readonly string[] = []

export function childKeys(type: string): readonly string[] {
  return KEYS.get(type) ?? NONE
}
