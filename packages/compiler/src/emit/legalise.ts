import type * as t from '@babel/types'
import { givesName } from '../lower/bind.js'
import * as b from '../syntax/build.js'
import { notes } from '../syntax/notes.js'
import {
  contains,
  isAnonymous,
  isFunction,
  isMember,
  isUsing,
  mapChildren,
} from '../syntax/walk.js'

/** `(0, node)`: the same value, but not a reference, and not named by where it is put. */
function detached(node: t.Node): t.Expression {
  return { type: 'SequenceExpression', expressions: [b.literal(0), node as t.Expression] }
}

/**
 * Rewrites residual code so that its text means what its notes say, and reads as if written by
 * hand. With `isLegacy`, what the compiler has added becomes ES5.
 */
export function legalise(node: t.Node, isLegacy: boolean, parent?: t.Node): t.Node {
  mapChildren(node, (child) => {
    const isNamed = isAnonymous(child) && givesName(node, child) && !notes(child).named
    const done = legalise(child, isLegacy, node)
    return isNamed ? detached(done) : done
  })
  const { reference } = notes(node)
  switch (node.type) {
    case 'CallExpression':
    case 'OptionalCallExpression':
      if (!reference && isMember(node.callee)) node.callee = detached(node.callee)
      break
    case 'UnaryExpression':
      if (node.operator === 'typeof' && !reference && notes(node.argument).global)
        node.argument = detached(node.argument)
      break
    case 'BinaryExpression':
      // TypeScript would read `a < b > (c)` as a call.
      if (
        node.operator === '<' &&
        !parent?.type.endsWith('Statement') &&
        parent?.type !== 'LogicalExpression'
      )
        return { type: 'ParenthesizedExpression', expression: node }
      break
    case 'ObjectProperty':
      node.shorthand = !isLegacy && !node.computed && isSameName(node.key, node.value)
      break
    case 'VariableDeclaration':
      return legaliseDeclaration(node, isLegacy, parent)
    case 'ArrowFunctionExpression':
      return isLegacy ? asFunction(node) : concise(node)
  }
  return node
}

function isSameName(key: t.Node, value: t.Node): boolean {
  return (
    key.type === 'Identifier' &&
    value.type === 'Identifier' &&
    key.name === value.name &&
    key.name !== '__proto__'
  )
}

function legaliseDeclaration(
  node: t.VariableDeclaration,
  isLegacy: boolean,
  parent?: t.Node,
): t.Node {
  const [{ id, init }] = node.declarations
  const isHead = parent !== undefined && (parent as t.ForInStatement).left === node
  if (isLegacy) {
    // In a loop, a `var` would keep its value from the turn before.
    if (!isHead) for (const each of node.declarations) each.init ??= b.literal(undefined)
    return Object.assign(node, { kind: 'var' })
  }
  const isFunctionLike =
    init?.type === 'FunctionExpression' &&
    !init.id &&
    id.type === 'Identifier' &&
    !notes(id).variable!.early
  const isInBlock = parent?.type === 'BlockStatement' && !isUsing(node)
  return isFunctionLike && isInBlock ? { ...init, type: 'FunctionDeclaration', id } : node
}

function concise(node: t.ArrowFunctionExpression): t.Node {
  const [only, ...others] = (node.body as t.BlockStatement).body
  const result = others.length === 0 && only?.type === 'ReturnStatement' ? only.argument : undefined
  return result ? Object.assign(node, { body: result, expression: true }) : node
}

function asFunction(node: t.ArrowFunctionExpression): t.Node {
  const fn = b.at(b.functionOf(node.params, (node.body as t.BlockStatement).body), node)
  const usesThis = contains(
    node,
    ({ type }) => type === 'ThisExpression',
    (each) => !isFunction(each),
  )
  return usesThis ? b.call(b.member(fn, 'bind'), [{ type: 'ThisExpression' }]) : fn
}
