import type * as t from '@babel/types'
import type { Closure, Value } from '../../specialise/values.js'
import { notes, type SourceVariable, type Variable } from '../../syntax/notes.js'
import type { Graph } from '../graph.js'
import type { KernelArray, Node } from '../ir.js'
import type { Memory } from '../memory/memory.js'
import type { Item } from '../memory/streams.js'
import { Refusal } from '../refusal.js'
import type { Shape } from './shapes.js'
import { NOTHING, type Typed } from './values.js'

/** What the specialiser knows of all that is outside a kernel's body. */
export interface Constants {
  /** A variable or a global that a closure uses. */
  variable(closure: Closure, node: t.Node): Value
  property(value: Value, key: string, where: t.Node): Value
  /** The keys of a plain object, or of an array. */
  keys(value: Value, where: t.Node): string[] | undefined
  /** The items of the typed array that a name holds, if nothing can change them. */
  table(node: t.Node): number[] | undefined
  /** What a bundler's `define` gives a path. */
  defined(node: t.Node): Value | undefined
}

/** What the attempts on one kernel have learnt. A key is a place in the code, with the calls that lead to it. */
export class Lessons {
  /** The loops that are not unrolled, each with what it changes. */
  readonly loops = new Map<string, Map<string, Shape>>()
  /** The items of arrays that loops change, by their keys. */
  readonly items = new Map<string, Item>()
  /** How many expressions have been translated. Equal ones make no nodes, but do take time. */
  steps = 0
  readonly loopedArrays = new Set<string>()
}

/** What may be set: a variable, or an element's own item of an array. */
export interface Slot {
  readonly key: string
  /** For an item: what it holds until it is set. */
  readonly initial?: Typed
}

/** The lanes that are at some point of the code, and what their slots hold. */
export interface State {
  readonly mask: Node
  readonly values: Map<Slot, Typed>
}

export interface Arrival {
  readonly state: State
  readonly value: Typed
}

/** Where a `break`, `continue` or `return` can go. */
export interface Target {
  readonly kind: 'break' | 'continue' | 'return'
  readonly labels: readonly string[]
  /** Whether a jump with no label comes here. */
  readonly isNearest: boolean
  readonly arrivals: Arrival[]
}

/** One attempt at a kernel. */
export interface Translation {
  readonly graph: Graph
  readonly memory: Memory
  readonly constants: Constants
  readonly lessons: Lessons
  /** By their items. */
  readonly tables: Map<string, KernelArray>
  readonly known: Map<object, Typed>
  state: State
  /** Set when it has learnt something that it had not assumed. It goes on, to learn more. */
  mistaken: boolean
}

export interface Scope {
  /** A variable that is set only once is its value. It has none until its declaration has run. */
  readonly variables: Map<Variable, Typed | Slot | undefined>
  readonly outer?: Scope
}

export interface Frame {
  readonly run: Translation
  readonly scope?: Scope
  readonly closure?: Closure
  readonly targets: readonly Target[]
  /** The functions that are being inlined, and the places of their calls. */
  readonly calls: readonly t.Function[]
  readonly path: string
}

export function keyAt({ path }: Frame, node: t.Node): string {
  return `${path}/${node.start}`
}

/** Gives a refusal that has no place yet that of a node. */
export function located<Result>(node: t.Node, work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    if (error instanceof Refusal && !error.at && node.loc) error.at = node
    throw error
  }
}

/** Enters the scope that a node opens, with its functions and its `var`s hoisted. */
export function openScope(outer: Frame, node: t.Node): Frame {
  const { declares } = notes(node)
  if (!declares) return outer
  const scope: Scope = {
    variables: new Map(declares.map((each) => [each, undefined])),
    outer: outer.scope,
  }
  const frame = { ...outer, scope }
  for (const variable of declares) {
    const node = variable.declaration as t.Function
    if (variable.kind === 'var') declare(frame, variable, NOTHING)
    if (variable.kind === 'function')
      declare(frame, variable, { kind: 'function', node, scope, closure: frame.closure })
  }
  return frame
}

export function scopeOf(from: Scope | undefined, variable: Variable): Scope | undefined {
  let scope = from
  while (scope && !scope.variables.has(variable)) scope = scope.outer
  return scope
}

export function isSlot(binding: Typed | Slot): binding is Slot {
  return !('kind' in binding)
}

export function declare(frame: Frame, variable: SourceVariable, value: Typed): void {
  const { variables } = scopeOf(frame.scope, variable)!
  if (!variable.reassigned && variable.kind !== 'var') return void variables.set(variable, value)
  const slot = (variables.get(variable) as Slot | undefined) ?? {
    key: `${keyAt(frame, variable.block)} ${variable.name}`,
  }
  variables.set(variable, slot)
  frame.run.state.values.set(slot, value)
}

export function valueIn({ values }: State, slot: Slot): Typed | undefined {
  return values.get(slot) ?? slot.initial
}
