import type * as t from '@babel/types'
import { isIndex, isLiteral } from './build.js'
import { isPure } from './effects.js'
import { notes } from './notes.js'
import { forEachChild, staticKey } from './walk.js'

/** The bytes of each kind of node's own keywords and punctuation, after minifying. */
const BYTES: Partial<Record<t.Node['type'], number>> = {
  ArrowFunctionExpression: 3,
  AssignmentPattern: 1,
  AwaitExpression: 6,
  BlockStatement: 1,
  BooleanLiteral: 2,
  BreakStatement: 6,
  CatchClause: 7,
  ClassExpression: 7,
  ContinueStatement: 9,
  DoWhileStatement: 10,
  ExpressionStatement: 1,
  ForInStatement: 9,
  ForOfStatement: 9,
  ForStatement: 7,
  FunctionDeclaration: 12,
  FunctionExpression: 11,
  IfStatement: 3,
  NewExpression: 6,
  NullLiteral: 4,
  ObjectProperty: 1,
  ReturnStatement: 5,
  SequenceExpression: 1,
  SpreadElement: 3,
  Super: 5,
  SwitchCase: 6,
  SwitchStatement: 10,
  ThisExpression: 4,
  ThrowStatement: 6,
  TryStatement: 5,
  VariableDeclarator: 1,
  WhileStatement: 7,
  YieldExpression: 6,
}

/** The bytes of a node without those of its children. */
export function ownBytes(node: t.Node): number {
  switch (node.type) {
    case 'Identifier':
      return notes(node).variable ? 1 : node.name.length
    case 'PrivateName':
      return 2
    case 'StringLiteral':
      return node.value.length + 2
    case 'NumericLiteral':
    case 'BigIntLiteral':
      return String(node.value).replace(/^0\./, '.').length
    case 'TemplateElement':
      return node.value.raw.length + 2
    case 'RegExpLiteral':
      return node.pattern.length + node.flags.length + 2
    case 'MemberExpression':
      return node.computed ? 2 : 1
    case 'BinaryExpression':
    case 'LogicalExpression':
    case 'AssignmentExpression':
    case 'UnaryExpression':
    case 'UpdateExpression':
      return node.operator.length
    default: {
      const { params, elements, properties, arguments: args } = node as unknown as Lists
      const commas = Math.max(0, ((params ?? elements ?? properties ?? args)?.length ?? 0) - 1)
      return (BYTES[node.type] ?? 2) + commas
    }
  }
}

type Lists = Partial<Record<'params' | 'elements' | 'properties' | 'arguments', unknown[]>>

/** About how many bytes a node takes once it is minified. */
export function weigh(node: t.Node): number {
  let bytes = ownBytes(node)
  if (node.type !== 'PrivateName') forEachChild(node, (child) => void (bytes += weigh(child)))
  return bytes
}

/** What it takes to store an item in a list. */
const ITEM_BYTES = 5

/** The same for code that has not been pruned yet, less what pruning is likely to take. */
export function weighUnpruned(node: t.Node): number {
  const { copy, frozen, tracked } = notes(node)
  if (frozen || node.type === 'BreakStatement') return 0
  if (node.type === 'BlockStatement') return sum(node.body)
  if (node.type === 'LabeledStatement') return weighUnpruned(node.body)
  if (copy) return sum([(node as t.Function).body])
  if (node.type === 'CallExpression' && notes(node.callee).copy)
    return sum([node.callee, ...node.arguments.filter((arg) => !isAlias(arg))])
  if (node.type === 'ReturnStatement') return node.argument ? weighUnpruned(node.argument) : 0
  if (node.type === 'ExpressionStatement')
    return isPure(node.expression) ? 0 : 1 + weighUnpruned(node.expression)
  if (node.type === 'VariableDeclaration' && node.declarations.length === 1) {
    const [{ id, init }] = node.declarations
    if (id.type === 'Identifier') return !init || isAlias(init) ? 0 : 3 + weighUnpruned(init)
  }
  if (tracked && node.type === 'AssignmentExpression') {
    // An object that is built key by key is most often a config, of which nothing will be left.
    if (isIndex(staticKey(node.left) ?? '')) return ITEM_BYTES + weighUnpruned(node.right)
    if (isAlias(node.right)) return 0
  }
  let bytes = ownBytes(node)
  forEachChild(node, (child) => void (bytes += weighUnpruned(child)))
  return bytes
}

function sum(nodes: readonly t.Node[]): number {
  return nodes.reduce((bytes, node) => bytes + weighUnpruned(node), 0)
}

function isAlias(node: t.Node): boolean {
  if (node.type === 'MemberExpression') return isPure(node)
  return node.type === 'Identifier' || isLiteral(node)
}
