import type * as t from '@babel/types'
import { isLiteral } from '../syntax/build.js'
import { isSource, notes, type Variable } from '../syntax/notes.js'
import { bindsThis } from '../syntax/scopes.js'
import { forEachChild, isFunction, walk } from '../syntax/walk.js'

/** How residual code uses one variable. */
export interface Usage {
  /** Its identifier where it is declared. */
  id?: t.Node
  /** Each other mention, in the order of the text. Only valid until the code is next changed. */
  readonly mentions: t.Node[]
  reads: number
  writes: number
  /** The function in which it was last seen, and the one whose `this` held there. */
  fn?: t.Node
  owner?: t.Node
  /** Whether it is mentioned in more than one function, or under more than one `this`. */
  crossesFunctions: boolean
  crossesThis: boolean
}

/** Counts the uses of every variable in a tree, and points each node to its parent. */
export class Usages {
  /** Set by any rule that changes the tree. */
  changed = false
  readonly #all = new Map<Variable, Usage>()

  constructor(root: t.Node) {
    const visit = (node: t.Node, fn: t.Node, owner: t.Node): void => {
      const { variable, role } = notes(node)
      if (variable && !isSource(variable)) {
        const usage = this.#of(variable)
        usage.crossesFunctions ||= (usage.fn ??= fn) !== fn
        usage.crossesThis ||= (usage.owner ??= owner) !== owner
        if (role === 'declare') usage.id = node
        else usage.mentions.push(node)
        this.#count(node, 1)
      }
      forEachChild(node, (child, key) => {
        notes(child).parent = node
        const isOwner = bindsThis(node, key)
        visit(child, isOwner || isFunction(node) ? node : fn, isOwner ? node : owner)
      })
    }
    visit(root, root, root)
  }

  #of(variable: Variable): Usage {
    let usage = this.#all.get(variable)
    if (!usage) {
      usage = { mentions: [], reads: 0, writes: 0, crossesFunctions: false, crossesThis: false }
      this.#all.set(variable, usage)
    }
    return usage
  }

  #count(node: t.Node, by: number): void {
    const { variable, role } = notes(node)
    if (!variable || role === 'declare' || isSource(variable)) return
    const usage = this.#of(variable)
    if (role !== 'write') usage.reads += by
    if (role) usage.writes += by
  }

  entries(): Iterable<[Variable, Usage]> {
    return this.#all
  }

  /** The usage of the variable that a node names, if it is declared here and never used too early. */
  of(node: t.Node | null | undefined): Usage | undefined {
    const variable = node ? notes(node).variable : undefined
    const usage = variable && this.#all.get(variable)
    return usage?.id && (!variable!.early || usage.reads + usage.writes === 0) ? usage : undefined
  }

  isUnused(node: t.Node): boolean {
    const usage = this.of(node)
    return usage !== undefined && usage.reads + usage.writes === 0
  }

  /** Notes that code has given way to other code, which may hold parts of it. */
  replace(old: t.Node, others: readonly t.Node[] = []): void {
    this.changed = true
    walk(old, (node) => this.#count(node, -1))
    for (const each of others) walk(each, (node) => this.#count(node, 1))
  }

  /** Whether an expression gives the same value, with no effect, wherever it is put. */
  isAtom(node: t.Node): boolean {
    if (isLiteral(node) || notes(node).stable) return true
    return node.type === 'Identifier' && this.of(node)?.writes === 0
  }
}

export function parentOf(node: t.Node): t.Node {
  return notes(node).parent!
}

/** The arrow function that a call runs at once, if its parameters are plain names. */
export function calledAtOnce(
  node: t.Node,
): (t.ArrowFunctionExpression & { body: t.BlockStatement }) | undefined {
  if (node.type !== 'CallExpression' || node.callee.type !== 'ArrowFunctionExpression')
    return undefined
  const isPlain = node.callee.params.every(
    ({ type }) => type === 'Identifier' || type === 'RestElement',
  )
  return isPlain && !notes(node.callee).blocked ? (node.callee as never) : undefined
}

/** How many of a call's arguments stand opposite a parameter of their own. */
export function pairedCount(call: t.CallExpression): number {
  const { params } = call.callee as t.ArrowFunctionExpression
  const first = call.arguments.findIndex(
    (arg, i) => arg.type === 'SpreadElement' || params[i]?.type !== 'Identifier',
  )
  return first < 0 ? call.arguments.length : first
}

/** Whether a function is to stay one, so that equal copies of it can be shared. */
export function isShared(fn: t.Node): boolean {
  return notes(fn).copy?.shared === true
}
