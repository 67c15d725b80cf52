import { isConstant, type Graph } from '../graph.js'
import type { Node } from '../ir.js'
import { INDEX, single, type Polynomial } from './polynomials.js'

// JavaScript has one type of number, and a kernel has two. So a number is made in both forms, each
// use takes the one that gives JavaScript's result, and the form that nothing uses is dropped.

export interface Num {
  readonly kind: 'number'
  /** Its value, as near as float32 arithmetic gets. */
  readonly float: Node
  /** Its low 32 bits, exactly, in the lanes where `whole` is set. A plain float has none. */
  readonly int?: Node
  readonly whole: Node
  /** Bounds on its value. If one is infinite, it may also be NaN. */
  readonly low: number
  readonly high: number
  /** Whether it may be an integer that has more bits than `float` holds. */
  readonly isLong: boolean
  /** Set if it is a constant, or is worked out before the call. */
  readonly setup?: Node
  readonly polynomial?: Polynomial
  /** Set for a quotient of integers, which rounding makes an integer again. */
  readonly ratio?: readonly [Num, Num]
}

export type Range = Pick<Num, 'low' | 'high'>

export const ANY: Range = { low: -Infinity, high: Infinity }
export const INT32: Range = { low: -(2 ** 31), high: 2 ** 31 - 1 }
export const UINT32: Range = { low: 0, high: 2 ** 32 - 1 }
/** The integers that a float32 holds exactly. */
export const SHORT: Range = { low: -(2 ** 24), high: 2 ** 24 }

export function isWithin(inner: Range, outer: Range): boolean {
  return inner.low >= outer.low && inner.high <= outer.high
}

export function isBounded({ low, high }: Range): boolean {
  return low > -Infinity && high < Infinity
}

/** The range of some values, or any at all if one is too near to overflowing. */
export function rangeOf(...values: number[]): Range {
  const isSafe = values.every((each) => Math.abs(each) < 1e30)
  return isSafe ? { low: Math.min(...values), high: Math.max(...values) } : ANY
}

export function isSurelyWhole({ whole }: Num): boolean {
  return isConstant(whole, true)
}

/** Whether `int` is the whole of a number, when it is read as one of these types. */
export function fits(number: Num, type: Range): boolean {
  return isSurelyWhole(number) && isWithin(number, type)
}

export function constantOf({ setup }: Num): number | undefined {
  return setup && isConstant(setup) ? (setup.value as number) : undefined
}

export function polynomialOf({ polynomial, setup, int, float, low, high }: Num): Polynomial {
  return polynomial ?? single(setup ? `s${setup.id}` : `v${float.id}.${int?.id}~${low}~${high}`)
}

const constants = new WeakMap<Node, Num>()

export function constantNumber(graph: Graph, value: number): Num {
  const setup = graph.constant('setup', value)
  if (!constants.has(setup)) {
    const isWhole = Number.isInteger(value)
    constants.set(setup, {
      ...floatNumber(graph, graph.constant('float', value), rangeOf(value)),
      int: isWhole ? graph.constant('int', value) : undefined,
      whole: isWhole ? graph.always : graph.never,
      isLong: isWhole && Math.fround(value) !== value,
      setup,
      polynomial: Number.isSafeInteger(value) ? single('', value) : undefined,
    })
  }
  return constants.get(setup)!
}

export function isWholeAtSetup(graph: Graph, setup: Node): Node {
  return isConstant(setup)
    ? graph.constant('setup', Number.isInteger(setup.value))
    : graph.script('#0 % 1 === 0', setup)
}

/** With `integers`, it is sure to be an integer in that range. */
export function setupNumber(graph: Graph, setup: Node, integers?: Range): Num {
  if (isConstant(setup)) return constantNumber(graph, setup.value as number)
  const known = integers && isBounded(integers) ? integers : undefined
  return {
    ...floatNumber(graph, graph.as('float', setup), known),
    int: graph.as('int', setup),
    whole: known ? graph.always : isWholeAtSetup(graph, setup),
    isLong: known !== undefined && !isWithin(known, SHORT),
    setup,
  }
}

export function floatNumber(graph: Graph, float: Node, { low, high } = ANY): Num {
  return { kind: 'number', float, whole: graph.never, low, high, isLong: false }
}

/** The range must be within that of a signed or an unsigned int. */
export function intNumber(graph: Graph, int: Node, range: Range): Num {
  const float = graph.apply(isWithin(range, INT32) ? 'toFloat' : 'toFloatUnsigned', int)
  const isLong = !isWithin(range, SHORT)
  return { ...floatNumber(graph, float, range), int, whole: graph.always, isLong }
}

/** The backends refuse a greater count. */
const MOST_ELEMENTS = 2 ** 30

export function elementIndex(graph: Graph): Num {
  const range = { low: 0, high: MOST_ELEMENTS - 1 }
  return { ...intNumber(graph, graph.apply('index'), range), polynomial: single(INDEX) }
}

export function isInt32OrUint32(range: Range): boolean {
  return isWithin(range, INT32) || isWithin(range, UINT32)
}

export function isSmallerThan(graph: Graph, float: Node, limit: number): Node {
  return graph.applyTo('less', graph.apply('abs', float), limit)
}

/** A float as `| 0` gives it. */
export function wrap(graph: Graph, float: Node, range: Range): Node {
  if (Math.max(-range.low, range.high) < 2 ** 21) {
    const isWhole = /^(floor|ceil|trunc|nearest)$/.test(float.operation)
    return graph.apply('toSmallInt', isWhole ? float : graph.apply('trunc', float))
  }
  if (Math.max(-range.low, range.high) < 2 ** 30) return graph.apply('toInt', float)
  const turns = graph.apply('nearest', graph.applyTo('multiply', float, 2 ** -32))
  const rest = graph.apply('subtract', float, graph.applyTo('multiply', turns, 2 ** 32))
  // 2³¹ is the only rest that is no int, and it has the bits of its negative.
  const isTop = graph.applyTo('equal', rest, 2 ** 31)
  return graph.apply('toInt', graph.select(isTop, graph.constant('float', -(2 ** 31)), rest))
}

/** A number as `| 0` gives it, but that a quotient of long integers is left to `division.ts`. */
export function lowBits(graph: Graph, number: Num): Node {
  const { int, float, whole, setup } = number
  if (setup) return graph.as('int', setup)
  if (!int) return wrap(graph, float, number)
  const exact = isBounded(number)
    ? int
    : graph.select(isSmallerThan(graph, float, Infinity), int, graph.constant('int', 0))
  return graph.rarely(graph.not(whole), exact, () => wrap(graph, float, number))
}

/** `test ? a : b` */
export function selectNumber(graph: Graph, test: Node, a: Num, b: Num): Num {
  if (a === b || isConstant(test)) return a === b || test.value ? a : b
  const range = { low: Math.min(a.low, b.low), high: Math.max(a.high, b.high) }
  if (test.type === 'setup' && a.setup && b.setup) {
    const setup = graph.script('#0 ? #1 : #2', test, a.setup, b.setup)
    return setupNumber(graph, setup, isSurelyWhole(a) && isSurelyWhole(b) ? range : undefined)
  }
  const plain = floatNumber(graph, graph.select(test, a.float, b.float), range)
  const isLong = a.isLong || b.isLong
  // A long integer that meets a float, such as the `Infinity` that a search starts from, stays exact.
  if (!(a.int && b.int) && !isLong) return plain
  const int = graph.select(test, (a.int ?? b.int)!, (b.int ?? a.int)!)
  return { ...plain, int, whole: graph.select(test, a.whole, b.whole), isLong }
}
