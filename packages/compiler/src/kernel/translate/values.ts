import type * as t from '@babel/types'
import type { Closure, Value } from '../../specialise/values.js'
import { isConstant, type Graph } from '../graph.js'
import type { KernelArray, Node } from '../ir.js'
import { truthOf } from '../numbers/arithmetic.js'
import {
  constantNumber,
  intNumber,
  isInt32OrUint32,
  isSurelyWhole,
  selectNumber,
  type Num,
} from '../numbers/number.js'
import { Refusal } from '../refusal.js'
import type { Scope } from './frame.js'

/** What an expression of a kernel gives. */
export type Typed =
  | Num
  | Bool
  /** A number or a boolean in some lanes, and `undefined` in the others. */
  | { readonly kind: 'optional'; readonly value: Num | Bool; readonly isSet: Node }
  /** Any other constant: a string, `undefined`, an object, a built-in. */
  | { readonly kind: 'constant'; readonly value: Value }
  | List
  /** One of some constants that are not all numbers, by an index that is only known at run time. */
  | { readonly kind: 'choice'; readonly list: List; readonly index: Num }
  | { readonly kind: 'array'; readonly array: KernelArray }
  /** The body's second parameter. */
  | { readonly kind: 'arguments'; readonly members: ReadonlyMap<string, Typed> }
  | Callable
  /** What only JavaScript could hold. It is refused if it is used. */
  | { readonly kind: 'mixed' }

export interface Bool {
  readonly kind: 'boolean'
  readonly test: Node
}

/** A constant table. */
export interface List {
  readonly kind: 'list'
  readonly name: string
  readonly items: readonly Typed[]
}

export interface Callable {
  readonly kind: 'function'
  readonly node: t.Function
  /** The kernel's own variables that it sees. */
  readonly scope?: Scope
  /** Where it finds all others. The functions of the math library have none. */
  readonly closure?: Closure
}

export const NOTHING: Typed = { kind: 'constant', value: { kind: 'primitive', value: undefined } }

export function bool(test: Node): Bool {
  return { kind: 'boolean', test }
}

/** The string, `null` or `undefined` that a value is, in a box. */
export function primitiveIn(typed: Typed): { readonly value: unknown } | undefined {
  return typed.kind === 'constant' && typed.value.kind === 'primitive' ? typed.value : undefined
}

export function isUndefined(typed: Typed): boolean {
  return primitiveIn(typed) !== undefined && primitiveIn(typed)!.value === undefined
}

const MIXED = 'it picks at run time between values that are not both numbers'

export function asNumber(graph: Graph, typed: Typed): Num {
  const constant = (value: number): Num => constantNumber(graph, value)
  const primitive = primitiveIn(typed)
  if (primitive && primitive.value == null) return constant(Number(primitive.value))
  switch (typed.kind) {
    case 'number':
      return typed
    case 'boolean':
      return selectNumber(graph, typed.test, constant(1), constant(0))
    case 'optional':
      return selectNumber(graph, typed.isSet, asNumber(graph, typed.value), constant(NaN))
    case 'mixed':
      throw new Refusal(MIXED)
    default:
      throw new Refusal(`it uses ${describe(typed)} as a number`)
  }
}

export function asTest(graph: Graph, typed: Typed): Node {
  switch (typed.kind) {
    case 'number':
      return truthOf(graph, typed)
    case 'boolean':
      return typed.test
    case 'optional':
      return graph.and(typed.isSet, asTest(graph, typed.value))
    case 'mixed':
    case 'choice':
      throw new Refusal(MIXED)
    default:
      return graph.constant('setup', Boolean(primitiveIn(typed) ? primitiveIn(typed)!.value : true))
  }
}

export function describe(typed: Typed): string {
  const primitive = primitiveIn(typed)
  if (primitive)
    return primitive.value == null ? String(primitive.value) : `a ${typeof primitive.value}`
  if (typed.kind === 'mixed' || typed.kind === 'choice') return 'a value that is picked at run time'
  if (typed.kind === 'array') return `the array ${typed.array.name}`
  if (typed.kind === 'list') return `the table ${typed.name}`
  return /^(number|boolean|function)$/.test(typed.kind) ? `a ${typed.kind}` : 'an object'
}

/** A number, a boolean or `undefined`, as the lanes in which it is set and its value there. */
export function asOptional(
  graph: Graph,
  typed: Typed,
): { value?: Num | Bool; isSet: Node } | undefined {
  if (typed.kind === 'optional') return typed
  if (typed.kind === 'number' || typed.kind === 'boolean')
    return { value: typed, isSet: graph.always }
  return isUndefined(typed) ? { isSet: graph.never } : undefined
}

export function optional(value: Num | Bool, isSet: Node): Typed {
  return isConstant(isSet, true) ? value : { kind: 'optional', value, isSet }
}

/** `test ? a : b` */
export function select(graph: Graph, test: Node, a: Typed, b: Typed): Typed {
  if (a === b || isConstant(test)) return a === b || test.value ? a : b
  const [x, y] = [asOptional(graph, a), asOptional(graph, b)]
  if (!x || !y) return { kind: 'mixed' }
  const isSet = graph.select(test, x.isSet, y.isSet)
  if (!x.value || !y.value) return (x.value ?? y.value) ? optional((x.value ?? y.value)!, isSet) : a
  if (x.value.kind === 'boolean' && y.value.kind === 'boolean')
    return optional(bool(graph.select(test, x.value.test, y.value.test)), isSet)
  return optional(
    selectNumber(graph, test, asNumber(graph, x.value), asNumber(graph, y.value)),
    isSet,
  )
}

/** The same value, from other nodes. */
export function mapNodes(graph: Graph, typed: Typed, map: (node: Node) => Node): Typed {
  switch (typed.kind) {
    case 'number': {
      const [float, int, whole] = [map(typed.float), typed.int && map(typed.int), map(typed.whole)]
      if (float === typed.float && int === typed.int && whole === typed.whole) return typed
      if (isSurelyWhole(typed) && isInt32OrUint32(typed)) return intNumber(graph, int!, typed)
      return { ...typed, float, int, whole, polynomial: undefined, ratio: undefined }
    }
    case 'boolean':
      return map(typed.test) === typed.test ? typed : bool(map(typed.test))
    case 'optional': {
      const [value, isSet] = [mapNodes(graph, typed.value, map) as Num | Bool, map(typed.isSet)]
      return value === typed.value && isSet === typed.isSet ? typed : optional(value, isSet)
    }
    case 'choice':
      return { ...typed, index: mapNodes(graph, typed.index, map) as Num }
    default:
      return typed.kind === 'function' && typed.scope ? { kind: 'mixed' } : typed
  }
}
