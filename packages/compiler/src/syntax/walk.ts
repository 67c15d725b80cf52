import type * as t from '@babel/types'
import { childKeys } from './children.js'

type Children = Record<string, t.Node | (t.Node | null)[] | null | undefined>

export function forEachChild(node: t.Node, visit: (child: t.Node, key: string) => void): void {
  for (const key of childKeys(node.type)) {
    const child = (node as unknown as Children)[key]
    if (!child) continue
    if (!Array.isArray(child)) visit(child, key)
    else for (const each of child) if (each) visit(each, key)
  }
}

/** Replaces each child in place. */
export function mapChildren(node: t.Node, map: (child: t.Node, key: string) => t.Node): void {
  const children = node as unknown as Children
  for (const key of childKeys(node.type)) {
    const child = children[key]
    if (!child) continue
    if (!Array.isArray(child)) children[key] = map(child, key)
    else for (let i = 0; i < child.length; i++) child[i] &&= map(child[i]!, key)
  }
}

/** A new node, with each child mapped. */
export function withChildren(node: t.Node, map: (child: t.Node) => t.Node): t.Node {
  const copy = Object.assign({}, node) as unknown as Children
  for (const key of childKeys(node.type)) {
    const child = copy[key]
    if (child)
      copy[key] = Array.isArray(child) ? child.map((each) => each && map(each)) : map(child)
  }
  return copy as unknown as t.Node
}

/** Visits a node and all below it, but not below one for which `visit` returns false. */
export function walk(node: t.Node, visit: (node: t.Node) => unknown): void {
  const step = (each: t.Node): void => {
    if (visit(each) !== false) forEachChild(each, step)
  }
  step(node)
}

export function contains(
  root: t.Node,
  test: (node: t.Node) => unknown,
  enters: (node: t.Node) => boolean = () => true,
): boolean {
  let found = false
  walk(root, (node) => {
    found ||= Boolean(test(node))
    return !found && (node === root || enters(node))
  })
  return found
}

/** Whether code has a `return`, `break` or `continue` that is not in a function of its own. */
export function mayJump(node: t.Node): boolean {
  return contains(
    node,
    ({ type }) => /^(Return|Break|Continue)Statement$/.test(type),
    (part) => !isFunction(part),
  )
}

export function isFunction(node: t.Node | null | undefined): node is t.Function {
  switch (node?.type) {
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'FunctionDeclaration':
    case 'ObjectMethod':
    case 'ClassMethod':
    case 'ClassPrivateMethod':
      return true
    default:
      return false
  }
}

export type Member = t.MemberExpression | t.OptionalMemberExpression
export type Call = t.CallExpression | t.OptionalCallExpression | t.NewExpression

export function isMember(node: t.Node | null | undefined): node is Member {
  return node?.type === 'MemberExpression' || node?.type === 'OptionalMemberExpression'
}

export function isCall(node: t.Node | null | undefined): node is Call {
  const type = node?.type
  return type === 'CallExpression' || type === 'OptionalCallExpression' || type === 'NewExpression'
}

/** Whether a comment before a node would be read as being about the call that it starts. */
export function startsChain(node: t.Node, parent: t.Node | undefined): boolean {
  const { callee, object, tag } = (parent ?? {}) as Partial<
    Record<'callee' | 'object' | 'tag', t.Node>
  >
  return parent?.type !== 'NewExpression' && (callee ?? object ?? tag) === node
}

export function isConstructor(node: t.Node): node is t.ClassMethod & { kind: 'constructor' } {
  return node.type === 'ClassMethod' && node.kind === 'constructor'
}

/** Whether a node is a `using` declaration, whose value is disposed of at the end of its block. */
export function isUsing(node: t.Node | null | undefined): boolean {
  return node?.type === 'VariableDeclaration' && node.kind.includes('using')
}

export function isPattern(node: t.Node): boolean {
  return node.type.endsWith('Pattern') || node.type === 'RestElement'
}

export function isExpression(node: t.Node): node is t.Expression {
  return /Expression$|Literal$|^Identifier$/.test(node.type)
}

export function isLoop(node: t.Node): node is t.Loop {
  return /^(For(In|Of)?|While|DoWhile)Statement$/.test(node.type)
}

export function isAnonymous(node: t.Node): boolean {
  if (node.type === 'ArrowFunctionExpression') return true
  return (node.type === 'FunctionExpression' || node.type === 'ClassExpression') && !node.id
}

/** The key of a member or a property, if the syntax alone gives it. */
export function staticKey(node: t.Node): string | undefined {
  const { computed, property, key = property } = node as t.MemberExpression & { key?: t.Node }
  if (key?.type === 'StringLiteral' || key?.type === 'NumericLiteral') return String(key.value)
  return !computed && key?.type === 'Identifier' ? key.name : undefined
}

export function isWithin(node: t.Node, outer: t.Node): boolean {
  return (
    node.loc?.filename === outer.loc?.filename &&
    node.start! >= outer.start! &&
    node.end! <= outer.end!
  )
}
