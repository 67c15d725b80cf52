import type * as t from '@babel/types'
import { isPure } from '../syntax/effects.js'
import { notes } from '../syntax/notes.js'
import { contains, isFunction } from '../syntax/walk.js'
import { literalIn, partsByKey } from './objects.js'
import type { Usages } from './usage.js'

/** A place in a statement that holds an expression. */
export interface Slot {
  readonly node: t.Node
  readonly parent: t.Node
  set(other: t.Node): void
}

type Fields = Record<string, t.Node | (t.Node | null)[] | null | undefined>

/** The operands that a node is sure to evaluate, in order, before it does anything itself. */
function leadingKeys(node: t.Node): string[] {
  switch (node.type) {
    case 'ExpressionStatement':
      return ['expression']
    case 'VariableDeclaration':
      return ['declarations']
    case 'VariableDeclarator':
      return ['init']
    case 'ReturnStatement':
    case 'ThrowStatement':
    case 'AwaitExpression':
    case 'YieldExpression':
    case 'SpreadElement':
    case 'UnaryExpression':
      return ['argument']
    case 'IfStatement':
    case 'ConditionalExpression':
      return ['test']
    case 'SwitchStatement':
      return ['discriminant']
    case 'ForOfStatement':
    case 'ForInStatement':
      return ['right']
    case 'LogicalExpression':
      return ['left']
    case 'BinaryExpression':
      return ['left', 'right']
    case 'AssignmentExpression':
      return /^(\|\||&&|\?\?)=/.test(node.operator) || node.left.type.endsWith('Pattern')
        ? []
        : ['left', 'right']
    case 'UpdateExpression':
      return ['argument']
    case 'MemberExpression':
      return node.computed ? ['object', 'property'] : ['object']
    case 'OptionalMemberExpression':
      return ['object']
    case 'OptionalCallExpression':
      return ['callee']
    case 'CallExpression':
    case 'NewExpression':
      return ['callee', 'arguments']
    case 'SequenceExpression':
      return ['expressions']
    case 'TemplateLiteral':
      return ['expressions']
    case 'ArrayExpression':
      return ['elements']
    case 'ObjectExpression':
      return ['properties']
    case 'ObjectProperty':
      return node.computed ? [] : ['value']
    default:
      return []
  }
}

/**
 * The first expression in a statement that `matches`, if it is sure to be evaluated and `moved`
 * could be evaluated there instead of before the statement. With no `moved`, any code could.
 */
export function findSlot(
  usages: Usages,
  statement: t.Node,
  matches: (node: t.Node) => unknown,
  moved?: (node: t.Node) => t.Node,
): Slot | undefined {
  const passed: t.Node[] = []
  const search = (parent: t.Node): Slot | 'stop' | undefined => {
    for (const key of leadingKeys(parent)) {
      const held = (parent as unknown as Fields)[key]
      const list = Array.isArray(held) ? held : [held]
      for (const [i, node] of list.entries()) {
        if (!node) continue
        if (matches(node)) {
          const set = (other: t.Node): void =>
            void (Array.isArray(held)
              ? (held[i] = other)
              : ((parent as unknown as Fields)[key] = other))
          return { node, parent, set }
        }
        const found = search(node)
        if (found) return found
        // A target is not read, and a property is only its value.
        const isHolder =
          notes(node).role === 'write' || (node.type === 'ObjectProperty' && !node.computed)
        if (!isHolder) passed.push(node)
        if (parent.type === 'TemplateLiteral' || passed.length > 64) return 'stop'
      }
    }
    return undefined
  }
  const slot = search(statement)
  if (typeof slot !== 'object') return undefined
  const code = moved?.(slot.node) ?? slot.node
  return isInert(usages, code) || passed.every((each) => commutes(usages, each, code))
    ? slot
    : undefined
}

/** Whether evaluating an expression neither reads nor changes anything that could change. */
export function isInert(usages: Usages, node: t.Node): boolean {
  if (usages.isAtom(node) || (isFunction(node) && !(node as t.ObjectMethod).computed)) return true
  if (node.type === 'ThisExpression') return isPure(node)
  const literal = literalIn(node)
  const parts = literal && partsByKey(literal)
  return parts !== undefined && [...parts.values()].every((each) => isInert(usages, each))
}

function commutes(usages: Usages, passed: t.Node, code: t.Node): boolean {
  if (isInert(usages, passed) || (isPure(passed) && isPure(code))) return true
  const usage = passed.type === 'Identifier' ? usages.of(passed) : undefined
  const { variable } = notes(passed)
  return (
    usage !== undefined &&
    !usage.crossesFunctions &&
    !contains(code, (each) => notes(each).role && notes(each).variable === variable)
  )
}
