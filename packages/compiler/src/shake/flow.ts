import type * as t from '@babel/types'
import { Signal } from '../signal.js'
import { object } from '../syntax/build.js'
import { notes, type Variable } from '../syntax/notes.js'
import { globalCalled } from '../syntax/primitives.js'
import { isCall, isFunction, isMember, isUsing, staticKey, type Call } from '../syntax/walk.js'
import type { FinalCode } from './final-code.js'
import {
  argumentsOf,
  calleesOf,
  callersOf,
  functionsOf,
  keysOf,
  SYMBOL,
  type Activation,
} from './resolving.js'

/** What an expression may give: the object that is followed, or one that has it in a property. */
interface Held {
  readonly literal: t.ObjectExpression
  readonly key?: string
  readonly inner?: Held
  /** The holders that have been made of this one, by their property. */
  readonly holders: Map<t.Node, Held>
  readonly depth: number
  readonly called: Set<string>
  readonly written: Set<string>
}

/** Each key that is read, with its calls if it is only ever called. */
type Uses = Map<string, Call[] | undefined>

/** The object has reached code that could read any of it. */
class Escaped extends Signal {}

/** Stands for an array: a holder with no method that could be followed. */
const LIST = object([])

/** The methods of an array that give its items to a callback, and to nothing else. */
const VISITS = /^(forEach|map|flatMap|some|every|findIndex)$/

const MOST_STEPS = 20_000
const MOST_HOLDERS = 6
const MOST_CALLS = 12

/** The keys that a build may read of the objects that a literal makes, or `undefined` if any. */
export function keysRead(code: FinalCode, literal: t.ObjectExpression): Set<string> | undefined {
  const uses = usesOf(code, literal)
  return uses && new Set(uses.keys())
}

/** The calls of a literal's method, or `undefined` if the build may do anything else with it. */
export function callsOfMethod(
  code: FinalCode,
  literal: t.ObjectExpression,
  key: string,
): Call[] | undefined {
  const uses = usesOf(code, literal)
  return uses && (uses.has(key) ? uses.get(key) : [])
}

/** The last place to which a literal's object can be followed, if any of it may be read from there. */
export function leakOf(code: FinalCode, literal: t.ObjectExpression): t.Node | undefined {
  const flow = new Flow(code)
  return usesOf(code, literal, flow) ? undefined : flow.place
}

function usesOf(
  code: FinalCode,
  literal: t.ObjectExpression,
  flow = new Flow(code),
): Uses | undefined {
  try {
    return flow.from(literal)
  } catch (error) {
    if (error instanceof Escaped) return undefined
    throw error
  }
}

function ensure(ok: unknown): asserts ok {
  if (!ok) throw new Escaped()
}

/** Follows an object to every expression that may give it. Any use that is not listed lets it escape. */
class Flow {
  /** The expression that is being looked at. */
  place?: t.Node
  readonly #uses: Uses = new Map()
  readonly #queue: [t.Node, Held, Activation | undefined][] = []
  readonly #seen = new Map<t.Node, [Held, Activation | undefined][]>()
  readonly #activations = new Map<t.Node, Activation[]>()

  constructor(private readonly code: FinalCode) {}

  from(literal: t.ObjectExpression): Uses {
    this.#reach(literal, this.#hold(literal), undefined)
    for (const step of this.#queue) this.#step(...step)
    return this.#uses
  }

  #hold(literal: t.ObjectExpression, key?: string, inner?: Held): Held {
    const depth = inner ? inner.depth + 1 : 0
    // A prototype, or an accessor with an unknown name, could be handed the object as `this`.
    const isOrdinary = (each: t.Node): boolean =>
      staticKey(each) !== '__proto__' && !(isAccessor(each) && staticKey(each) === undefined)
    ensure(depth <= MOST_HOLDERS && literal.properties.every(isOrdinary))
    return { literal, key, inner, depth, holders: new Map(), called: new Set(), written: new Set() }
  }

  #reach(node: t.Node, held: Held, within: Activation | undefined): void {
    if (!this.#seen.has(node)) this.#seen.set(node, [])
    const seen = this.#seen.get(node)!
    if (seen.some((each) => each[0] === held && each[1] === within)) return
    seen.push([held, within])
    ensure(this.#queue.push([node, held, within]) <= MOST_STEPS && seen.length <= 256)
  }

  #step(node: t.Node, held: Held, within: Activation | undefined): void {
    if (node.loc) this.place = node
    const parent = notes(node).parent!
    const passOn = (): void => this.#reach(parent, held, within)
    if (isMember(parent)) {
      ensure(parent.object === node)
      return this.#member(parent, held, within)
    }
    if (isCall(parent)) return this.#argument(parent, node, held, within)
    switch (parent.type) {
      case 'ExpressionStatement':
      case 'IfStatement':
      case 'WhileStatement':
        return
      case 'UnaryExpression':
        return ensure(/^(!|typeof|void)$/.test(parent.operator))
      case 'BinaryExpression':
        if (parent.operator !== 'in') return ensure(isComparison(parent))
        ensure(parent.right === node)
        return this.#test(parent.left, held)
      case 'LogicalExpression':
        return parent.operator === '&&' && parent.left === node ? undefined : passOn()
      case 'ConditionalExpression':
        return parent.test === node ? undefined : passOn()
      case 'SequenceExpression':
        return parent.expressions.at(-1) === node ? passOn() : undefined
      case 'VariableDeclarator':
        if (isUsing(notes(parent).parent)) this.#access([SYMBOL], held, 'call')
        return this.#bind(parent.id, held, within)
      case 'AssignmentPattern':
        return this.#bind(parent, held, undefined)
      case 'AssignmentExpression':
        ensure(/^(\|\||\?\?)?=$/.test(parent.operator))
        if (parent.right === node) this.#bind(parent.left, held, undefined)
        return passOn()
      case 'ClassPrivateProperty':
        ensure(!parent.decorators?.length)
        return this.#variable(notes(parent.key).variable, held, undefined)
      case 'ObjectProperty':
        ensure(parent.value === node)
        return this.#store(parent, held, within)
      case 'ArrayExpression':
        ensure(parent.elements.every((each) => each?.type !== 'SpreadElement'))
        return this.#enclose(
          node,
          parent,
          `${parent.elements.indexOf(node as t.Expression)}`,
          held,
          within,
        )
      case 'ForOfStatement':
        ensure(held.literal === LIST && !parent.await && parent.left.type === 'VariableDeclaration')
        ensure(!isUsing(parent.left))
        return this.#bind(parent.left.declarations[0].id, held.inner!, within)
      case 'ReturnStatement':
        return this.#return(parent, held, within)
      default:
        throw new Escaped()
    }
  }

  #test(key: t.Node, held: Held): void {
    ensure(key.type === 'StringLiteral')
    if (!held.inner) this.#note(key.value, undefined)
  }

  /** Follows an array's items into a callback that is not also given the array. */
  #visit(call: Call, held: Held): void {
    const callback = argumentsOf(this.code, call)[0] as t.Node | undefined
    ensure(callback?.type === 'ArrowFunctionExpression' && callback.params.length <= 2)
    ensure(callback.params.every(({ type }) => type !== 'RestElement'))
    if (callback.params.length > 0) this.#bind(callback.params[0], held.inner!, undefined)
  }

  #member(member: t.Node, held: Held, within: Activation | undefined): void {
    const user = notes(member).parent!
    const isCalled =
      (user as Call).callee === member || /^(TaggedTemplateExpression|Decorator)$/.test(user.type)
    const known = keysOf(this.code, member, within)
    const use = notes(member).role ? 'write' : isCalled ? 'call' : 'read'
    // Picking from a table of objects by any key leaves each of them whole.
    ensure(known || (held.inner && use === 'read' && !held.literal.properties.some(isAccessor)))
    const call = isCalled && isCall(user) && user.type !== 'NewExpression' ? user : undefined
    if (held.literal === LIST && call && VISITS.test(staticKey(member) ?? ''))
      return this.#visit(call, held)
    ensure(held.literal !== LIST || use !== 'write' || !known!.some((key) => VISITS.test(key)))
    if (this.#access(known ?? [held.key!], held, use, call) && notes(member).role !== 'write')
      this.#reach(member, held.inner!, within)
  }

  /** Notes a use of some properties. Returns whether the object that is followed may be in one. */
  #access(
    keys: readonly string[],
    held: Held,
    use: 'read' | 'write' | 'call',
    call?: Call,
  ): boolean {
    for (const key of keys) {
      if (!held.inner) this.#note(key, call)
      if (use !== 'read') held[use === 'call' ? 'called' : 'written'].add(key)
      // A method that is put in later could do anything with its `this`.
      ensure(key !== '__proto__' && !(held.called.has(key) && held.written.has(key)))
      const { properties } = held.literal
      const hasKey = (each: t.Node): boolean | undefined => keysOf(this.code, each)?.includes(key)
      const own = properties.filter(hasKey)
      for (const accessor of own.filter(isAccessor)) this.#receive(accessor, held)
      if (use !== 'call') continue
      const others = properties.slice(properties.indexOf(own[0]) + 1)
      const isKnown = others.every((each) => hasKey(each) !== undefined)
      ensure(own.length > 0 && isKnown && !own.some(isAccessor))
      for (const each of own) this.#receive((each as t.ObjectProperty).value ?? each, held)
    }
    return held.inner !== undefined && keys.includes(held.key!)
  }

  #note(key: string, call: Call | undefined): void {
    const calls = this.#uses.has(key) ? this.#uses.get(key) : []
    this.#uses.set(key, call && calls && [...calls, call])
  }

  /** Follows an object into a method, as its `this`. */
  #receive(method: t.Node, held: Held): void {
    const functions = functionsOf(this.code, method)
    ensure(functions)
    for (const fn of functions) {
      const { receiver, fixed } = notes(fn)
      if (fn.type === 'ArrowFunctionExpression') continue
      ensure(!fixed)
      if (receiver) this.#variable(receiver, held, undefined)
    }
  }

  #variable(variable: Variable | undefined, held: Held, within: Activation | undefined): void {
    const references = variable && this.code.referencesOf(variable)
    ensure(references)
    for (const each of references) {
      const node = each.type === 'PrivateName' ? notes(each).parent! : each
      ensure(node === each || isMember(node))
      if (notes(node).role !== 'write') this.#reach(node, held, within)
    }
  }

  #bind(pattern: t.Node, held: Held, within: Activation | undefined): void {
    ensure(!notes(pattern).isField)
    if (pattern.type === 'Identifier') return this.#variable(notes(pattern).variable, held, within)
    if (pattern.type === 'AssignmentPattern') return this.#bind(pattern.left, held, within)
    if (isMember(pattern)) {
      const field = pattern.property.type === 'PrivateName' && notes(pattern.property).variable
      ensure(field && this.code.isField(field))
      return this.#variable(field, held, undefined)
    }
    if (pattern.type === 'ArrayPattern') {
      ensure(
        held.literal === LIST && pattern.elements.every((each) => each?.type !== 'RestElement'),
      )
      const item = pattern.elements[Number(held.key)]
      return item ? this.#bind(item, held.inner!, within) : undefined
    }
    ensure(pattern.type === 'ObjectPattern')
    for (const each of pattern.properties) {
      const keys = each.type === 'ObjectProperty' && keysOf(this.code, each, within)
      ensure(keys)
      if (this.#access(keys, held, 'read')) this.#bind(each.value, held.inner!, within)
    }
  }

  #store(property: t.ObjectProperty, held: Held, within: Activation | undefined): void {
    const literal = notes(property).parent!
    const key = staticKey(property)
    ensure(literal.type === 'ObjectExpression' && key !== undefined)
    this.#enclose(property, literal, key, held, within)
  }

  #enclose(
    part: t.Node,
    literal: t.ObjectExpression | t.ArrayExpression,
    key: string,
    held: Held,
    within: Activation | undefined,
  ): void {
    const holder = literal.type === 'ArrayExpression' ? LIST : literal
    if (!held.holders.has(part)) held.holders.set(part, this.#hold(holder, key, held))
    this.#reach(literal, held.holders.get(part)!, within)
  }

  #argument(call: Call, node: t.Node, held: Held, within: Activation | undefined): void {
    const index = argumentsOf(this.code, call).indexOf(node)
    ensure(index >= 0)
    if (index === 0 && onlyRestricts(call)) return this.#reach(call, held, within)
    const callees = calleesOf(this.code, call)
    ensure(callees)
    for (const fn of callees) {
      ensure(!fn.params.slice(0, index + 1).some(({ type }) => type === 'RestElement'))
      if (fn.params[index]) this.#bind(fn.params[index], held, this.#enter(fn, call, within))
    }
  }

  /** Nothing stands for any call at all, which is always safe. */
  #enter(fn: t.Function, call: Call, outer: Activation | undefined): Activation | undefined {
    let depth = 0
    for (let each = outer; each; each = each.outer)
      if (each.fn === fn || ++depth > MOST_CALLS) return undefined
    if (!this.#activations.has(call)) this.#activations.set(call, [])
    const known = this.#activations.get(call)!
    const found = known.find((each) => each.fn === fn && each.outer === outer)
    if (!found) known.push({ fn, call, outer })
    return found ?? known.at(-1)
  }

  #return(statement: t.Node, held: Held, within: Activation | undefined): void {
    let fn = statement
    while (!isFunction(fn)) fn = notes(fn).parent!
    ensure(!fn.async && !fn.generator)
    if (within?.fn === fn) return this.#reach(within.call, held, within.outer)
    const callers = callersOf(this.code, fn)
    ensure(callers)
    for (const call of callers) this.#reach(call, held, undefined)
  }
}

function isAccessor(node: t.Node): boolean {
  return node.type === 'ObjectMethod' && node.kind !== 'method'
}

/** Whether an operator compares an object without converting it. */
function isComparison({ operator, left, right }: t.BinaryExpression): boolean {
  const hasNull = [left, right].some(({ type }) => type === 'NullLiteral')
  return /^[!=]==$/.test(operator) || (/^[!=]=$/.test(operator) && hasNull)
}

/** Whether a call freezes its first argument or hides a property of it, and gives it back. */
function onlyRestricts(call: Call): boolean {
  return globalCalled(call) === 'Object.freeze' || onlyHides(call)
}

export function onlyHides(call: Call): boolean {
  const descriptor = call.arguments[2] as t.Node | undefined
  return (
    globalCalled(call) === 'Object.defineProperty' &&
    descriptor?.type === 'ObjectExpression' &&
    descriptor.properties.every((each) => staticKey(each) === 'enumerable')
  )
}
