import { isConstant, type Graph } from '../graph.js'
import type { Node } from '../ir.js'
import {
  ANY,
  constantNumber,
  floatNumber,
  INT32,
  intNumber,
  isInt32OrUint32,
  isSurelyWhole,
  isWithin,
  SHORT,
  UINT32,
  type Num,
  type Range,
} from '../numbers/number.js'
import { single } from '../numbers/polynomials.js'
import { Refusal } from '../refusal.js'
import { asNumber, asOptional, asTest, bool, describe, optional, type Typed } from './values.js'

/** What holds of a variable in every turn of a loop. */
export interface Shape extends Range {
  readonly kind: 'unset' | 'boolean' | 'integer' | 'either' | 'float'
  readonly isLong: boolean
  readonly mayBeUnset: boolean
  /** Whether its range has had to grow before. */
  readonly hasGrown?: boolean
}

const KINDS: readonly Shape['kind'][] = ['unset', 'boolean', 'integer', 'either', 'float']

/** An integer that a turn changes by no more than a step is a counter, and is taken to stay in range. */
const COUNTER = 2 ** 30
const STEP = 1024

export function shapeOf(graph: Graph, typed: Typed): Shape {
  const parts = asOptional(graph, typed)
  if (!parts) throw new Refusal(`its loop sets a variable to ${describe(typed)}`)
  const { value, isSet } = parts
  const mayBeUnset = !isConstant(isSet, true)
  if (value?.kind !== 'number')
    return { kind: value ? 'boolean' : 'unset', low: 0, high: 1, isLong: false, mayBeUnset }
  const kind = isSurelyWhole(value) ? 'integer' : value.int ? 'either' : 'float'
  const { low, high } = kind === 'integer' ? value : ANY
  return { kind, low, high, isLong: value.isLong, mayBeUnset }
}

/** A shape that also holds `next`. It is the same object if it did already. */
export function widen(shape: Shape, next: Shape): Shape {
  const isLong = shape.isLong || next.isLong
  const wider = KINDS[Math.max(KINDS.indexOf(shape.kind), KINDS.indexOf(next.kind))]
  const kind = wider === 'float' && isLong ? 'either' : wider
  const reach = {
    low: shape.low - (shape.low === -COUNTER ? STEP : 0),
    high: shape.high + (shape.high === COUNTER ? STEP : 0),
  }
  const range = isWithin(next, reach) ? shape : grown(shape, next)
  const mayBeUnset = shape.mayBeUnset || next.mayBeUnset
  const isSame = kind === shape.kind && isLong === shape.isLong && mayBeUnset === shape.mayBeUnset
  if (isSame && range === shape) return shape
  const hasGrown = shape.hasGrown || range !== shape
  return { kind, low: range.low, high: range.high, isLong, mayBeUnset, hasGrown }
}

/** Only the first step is exact, so that a few attempts reach a range that holds. */
function grown(shape: Shape, next: Range): Range {
  const both = { low: Math.min(shape.low, next.low), high: Math.max(shape.high, next.high) }
  if (!shape.hasGrown) return both
  const counter = { low: both.low < 0 ? -COUNTER : 0, high: COUNTER }
  const reach = { low: counter.low, high: COUNTER + STEP }
  if (isWithin(both, reach) && shape.high <= COUNTER) return counter
  return [INT32, UINT32].find((each) => isWithin(both, each)) ?? ANY
}

/** A loop's variable that starts as `first`, and the function that gives it its next value. */
export function carry(graph: Graph, shape: Shape, first: Typed): [Typed, (next: Typed) => void] {
  const updates: ((next: Typed) => void)[] = []
  const carried = (part: (typed: Typed) => Node): Node => {
    const node = graph.carry(part(first))
    updates.push((next) => graph.carryOn(node, part(next)))
    return node
  }
  const valueOf = (typed: Typed): Typed =>
    asOptional(graph, typed)!.value ?? constantNumber(graph, 0)
  const numberOf = (typed: Typed): Num => asNumber(graph, valueOf(typed))
  const value =
    shape.kind === 'boolean' || shape.kind === 'unset'
      ? bool(carried((each) => asTest(graph, valueOf(each))))
      : carryNumber(graph, shape, (part) => carried((each) => part(numberOf(each))))
  const isSet = shape.mayBeUnset ? carried((each) => asOptional(graph, each)!.isSet) : graph.always
  return [optional(value, isSet), (next) => updates.forEach((update) => update(next))]
}

function carryNumber(
  graph: Graph,
  shape: Shape,
  carried: (part: (number: Num) => Node) => Node,
): Num {
  if (shape.kind === 'float')
    return floatNumber(
      graph,
      carried(({ float }) => float),
    )
  // A value with no int makes this attempt a mistaken one.
  const int = carried(({ int }) => int ?? graph.constant('int', 0))
  const polynomial = single(`k${int.id}`)
  const isInteger = shape.kind === 'integer'
  if (isInteger && isInt32OrUint32(shape)) return { ...intNumber(graph, int, shape), polynomial }
  return {
    ...floatNumber(
      graph,
      carried(({ float }) => float),
      shape,
    ),
    int,
    whole: isInteger ? graph.always : carried(({ whole }) => whole),
    isLong: shape.isLong && !isWithin(shape, SHORT),
    polynomial,
  }
}
