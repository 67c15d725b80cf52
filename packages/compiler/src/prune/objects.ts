import type * as t from '@babel/types'
import { INHERITED } from '../specialise/objects.js'
import * as b from '../syntax/build.js'
import { effectsOf, isPure } from '../syntax/effects.js'
import { notes, type Variable } from '../syntax/notes.js'
import { isUsing, mapChildren, staticKey } from '../syntax/walk.js'
import { calledAtOnce, pairedCount, parentOf, type Usage, type Usages } from './usage.js'

type Literal = t.ObjectExpression | t.ArrayExpression

/** The object or array literal that an expression is, frozen or not. */
export function literalIn(node: t.Node | null | undefined): Literal | undefined {
  if (node && notes(node).frozen) return literalIn((node as t.CallExpression).arguments[0])
  return node?.type === 'ObjectExpression' || node?.type === 'ArrayExpression' ? node : undefined
}

/** A literal's parts by key, if it has nothing but plain ones, each once. */
export function partsByKey(literal: Literal): Map<string, t.Node> | undefined {
  const parts = new Map<string, t.Node>()
  const list = literal.type === 'ArrayExpression' ? literal.elements : literal.properties
  for (const [i, each] of list.entries()) {
    if (!each || each.type === 'SpreadElement') return undefined
    const key = literal.type === 'ArrayExpression' ? `${i}` : staticKey(each)
    if (key === undefined || key === '__proto__' || parts.has(key)) return undefined
    if (each.type === 'ObjectMethod' && (each.kind !== 'method' || notes(each).fixed))
      return undefined
    parts.set(key, each.type === 'ObjectProperty' ? each.value : each)
  }
  return parts
}

/** The member that only reads or sets a property of `object`, and gives no call a `this`. */
function plainMember(object: t.Node): t.MemberExpression | undefined {
  const member = parentOf(object)
  if (
    member.type !== 'MemberExpression' ||
    member.object !== object ||
    staticKey(member) === undefined
  )
    return undefined
  const user = parentOf(member)
  if (user.type === 'UnaryExpression' && user.operator === 'delete') return undefined
  return (user as t.CallExpression).callee === member && notes(user).reference === true
    ? undefined
    : member
}

/** A part as an expression that can stand by itself. */
function detach(part: t.Node): t.Expression | undefined {
  if (part.type !== 'ObjectMethod') return part as t.Expression
  const { receiver, argumentList } = notes(part)
  if (receiver || argumentList || part.generator || notes(part).blocked) return undefined
  return b.noted(b.at({ ...b.arrow(part.params, part.body.body), async: part.async }, part), {
    named: true,
  })
}

/** Gives each property of an object that is only used by name a variable of its own. */
export function splitObjects(root: t.Node, usages: Usages): void {
  const replacements = new Map<t.Node, t.Node>()
  for (const [variable, usage] of usages.entries()) {
    const declarator = usage.id && parentOf(usage.id)
    if (
      declarator?.type !== 'VariableDeclarator' ||
      declarator.id !== usage.id ||
      usage.writes > 0 ||
      variable.early
    )
      continue
    const declaration = parentOf(declarator) as t.VariableDeclaration
    const literal = literalIn(declarator.init)
    if (
      !literal ||
      usage.reads === 0 ||
      parentOf(declaration).type !== 'BlockStatement' ||
      isUsing(declaration)
    )
      continue
    const statements = split(literal, usage, literal !== declarator.init, replacements)
    if (!statements) continue
    const { body } = parentOf(declaration) as t.BlockStatement
    body.splice(body.indexOf(declaration), 1, ...statements)
    usages.changed = true
  }
  const visit = (node: t.Node): t.Node => replacements.get(node) ?? (mapChildren(node, visit), node)
  if (replacements.size > 0) visit(root)
}

function split(
  literal: Literal,
  { mentions }: Usage,
  isFrozen: boolean,
  replacements: Map<t.Node, t.Node>,
): t.Statement[] | undefined {
  const parts = partsByKey(literal)
  const members = mentions.map(plainMember)
  if (!parts || !members.every((each) => each !== undefined)) return undefined
  const variables = new Map<string, Variable>()
  for (const member of members) {
    const key = staticKey(member)!
    const part = parts.get(key)
    const isOwn =
      part || (literal.type === 'ArrayExpression' ? b.isIndex(key) : !INHERITED.test(key))
    if (!isOwn || (isFrozen && notes(member).role) || (part && !detach(part))) return undefined
    if (part && notes(detach(part)!).named && !b.isVariableName(key)) return undefined
    if (!variables.has(key)) variables.set(key, b.temporary(b.isVariableName(key) ? key : 'item'))
  }
  for (const member of members) {
    const reference = b.at(
      b.reference(variables.get(staticKey(member)!)!, notes(member).role),
      member,
    )
    replacements.set(member, b.noted(reference, { origin: notes(member.object).origin }))
  }
  const added = [...variables].filter(([key]) => !parts.has(key)).map(([, each]) => b.declare(each))
  const own = [...parts].flatMap(([key, part]): t.Statement[] => {
    if (variables.has(key)) return [b.declare(variables.get(key)!, detach(part))]
    return part.type === 'ObjectMethod' ? [] : effectsOf(part).map(b.statement)
  })
  return [...added, ...own]
}

/** `{ a: x, b: y }.a` is `x`. */
export function pickPart(member: t.MemberExpression): t.Node | undefined {
  const literal = literalIn(member.object)
  const parts = literal && !notes(member).role ? partsByKey(literal) : undefined
  const part = parts?.get(staticKey(member)!)
  const isDroppable = (each: t.Node): boolean =>
    each === part || each.type === 'ObjectMethod' || isPure(each)
  return part &&
    part.type !== 'ObjectMethod' &&
    !notes(part).named &&
    [...parts!.values()].every(isDroppable)
    ? part
    : undefined
}

/** The properties that code reads of a value, and of those in turn. Absent if it may read any. */
export type Demand = Map<string, Demand> | undefined

function merge(a: Demand, other: Demand): Demand {
  if (!a || !other) return undefined
  for (const [key, demand] of other) a.set(key, a.has(key) ? merge(a.get(key), demand) : demand)
  return a
}

/** What is read of the variable that an identifier or private name declares. */
export function demandOf(usages: Usages, id: t.Node, depth = 0): Demand {
  const usage = usages.of(id)
  if (!usage || usage.writes > 0 || depth > 16) return undefined
  const uses = usage.mentions.map((each) => (each.type === 'PrivateName' ? parentOf(each) : each))
  return uses.reduce<Demand>(
    (all, use) =>
      notes(use).role === 'write' ? all : merge(all, demandAt(usages, use, depth + 1)),
    new Map(),
  )
}

/** What is read of the value of an expression. */
export function demandAt(usages: Usages, node: t.Node, depth = 0): Demand {
  const parent = parentOf(node)
  const member = plainMember(node)
  if (member)
    return notes(member).role
      ? undefined
      : new Map([[staticKey(member)!, demandAt(usages, member, depth)]])
  if (isDiscarded(node)) return new Map()
  if (parent.type === 'SequenceExpression') return demandAt(usages, parent, depth)
  if (parent.type === 'VariableDeclarator') return demandOf(usages, parent.id, depth)
  if (parent.type === 'ClassPrivateProperty') return demandOf(usages, parent.key, depth)
  if (
    parent.type === 'AssignmentExpression' &&
    parent.operator === '=' &&
    parent.right === node &&
    isDiscarded(parent)
  ) {
    const { property } = parent.left as t.MemberExpression
    return property?.type === 'PrivateName' ? demandOf(usages, property, depth) : undefined
  }
  const index = calledAtOnce(parent)
    ? (parent as t.CallExpression).arguments.indexOf(node as t.Expression)
    : -1
  return index >= 0 && index < pairedCount(parent as t.CallExpression)
    ? demandOf(usages, calledAtOnce(parent)!.params[index], depth)
    : undefined
}

export function isDiscarded(node: t.Node): boolean {
  const parent = parentOf(node)
  return (
    parent.type === 'ExpressionStatement' ||
    (parent.type === 'SequenceExpression' && parent.expressions.at(-1) !== node)
  )
}

/** The properties and items of a literal, at any depth, that are not read and have no effect. */
export function unreadParts(
  node: t.Node,
  demand: Demand,
  isIdle = (part: t.Node): boolean => part.type === 'ObjectMethod' || isPure(part),
): t.Node[] {
  const literal = demand && literalIn(node)
  const parts = literal && partsByKey(literal)
  if (!parts) return []
  const holders =
    literal.type === 'ObjectExpression' ? literal.properties : (literal.elements as t.Node[])
  return [...parts].flatMap(([key, part], i) => {
    if (demand.has(key)) return unreadParts(part, demand.get(key), isIdle)
    const isEmpty = literal.type === 'ArrayExpression' && part.type === 'NumericLiteral'
    return !isEmpty && isIdle(part) ? [holders[i]] : []
  })
}

/** Drops what is not read from the literals that could not be split. */
export function narrowLiterals(root: t.Node, usages: Usages): void {
  const unread = new Set<t.Node>()
  const visit = (node: t.Node): t.Node => {
    if (literalIn(node))
      for (const part of unreadParts(node, demandAt(usages, node))) unread.add(part)
    if (node.type === 'ObjectExpression')
      node.properties = node.properties.filter((each) => !unread.has(each))
    if (unread.has(node)) return b.literal(0)
    mapChildren(node, visit)
    return node
  }
  visit(root)
  usages.changed ||= unread.size > 0
}
