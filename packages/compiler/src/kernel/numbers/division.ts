import { isConstant, type Graph } from '../graph.js'
import type { Node } from '../ir.js'
import { Refusal } from '../refusal.js'
import { absolute, atSetup, compare, ring } from './arithmetic.js'
import {
  ANY,
  constantNumber,
  constantOf,
  fits,
  floatNumber,
  INT32,
  intNumber,
  isBounded,
  isInt32OrUint32,
  isSmallerThan,
  isSurelyWhole,
  isWithin,
  lowBits,
  polynomialOf,
  SHORT,
  UINT32,
  wrap,
  type Num,
  type Range,
} from './number.js'
import { INDEX, plus, single, times, type Polynomial } from './polynomials.js'

// Quotients, remainders and rounding. On integers they are exact, as indices are made with them.

/** `|a| = quotient × |b| + remainder`, in the lanes where `isExact` is set. */
interface Division {
  readonly quotient: Node
  readonly remainder: Node
  readonly isExact: Node
}

function divideMagnitudes(graph: Graph, a: Num, b: Num): Division {
  const top = a.low >= 0 ? a : absolute(graph, a)
  const bottom = hasSign(b) ? absolute(graph, b) : b
  const isWholeBelow = (limit: number): Node =>
    top.high < limit ? a.whole : graph.and(a.whole, isSmallerThan(graph, a.float, limit))
  const known = constantOf(bottom)
  const bits = Math.log2(known ?? 0)
  const isUnsigned = fits(top, UINT32)
  if (Number.isInteger(bits) && bits <= 32) {
    const remainder = graph.applyTo('and', top.int!, known! - 1)
    const quotient =
      isUnsigned && bits < 32
        ? graph.applyTo('shiftRightUnsigned', top.int!, bits)
        : divideLong(graph, top, known!)
    return { quotient, remainder, isExact: isWholeBelow(Infinity) }
  }

  const rest = (dividend: Node, quotient: Node): Node =>
    graph.apply('subtract', dividend, graph.apply('multiply', quotient, bottom.int!))
  if (isUnsigned && !b.setup && !isWithin(bottom, UINT32)) {
    // A divisor that is too long for an int is greater than the dividend.
    const inInts = graph.apply('quotientUnsigned', top.int!, bottom.int!)
    const quotient = graph.select(
      compare(graph, '<', top, bottom),
      graph.constant('int', 0),
      inInts,
    )
    const isExact = graph.and(b.whole, isUsable(graph, bottom, true))
    return { quotient, remainder: rest(top.int!, quotient), isExact }
  }
  const areUnsigned = isUnsigned && fits(bottom, UINT32)
  if (known! >= 2 ** 31 && !areUnsigned)
    throw new Refusal('it divides an integer of over 32 bits by one of over 31')
  const isExact = graph.and(isWholeBelow(2 ** 53), b.whole, isUsable(graph, bottom, areUnsigned))
  // Floats would lose bits of the dividend, so for any other whole divisor a loop must do it.
  if (b.setup && !isConstant(b.setup) && a.isLong)
    graph.require(graph.or(graph.not(b.whole), isUsable(graph, bottom, areUnsigned)))
  if (isUnsigned) {
    const isSigned = fits(top, INT32) && !(areUnsigned && !isWithin(bottom, INT32))
    const quotient = graph.apply(isSigned ? 'quotient' : 'quotientUnsigned', top.int!, bottom.int!)
    return { quotient, remainder: rest(top.int!, quotient), isExact }
  }
  // The floats give a quotient so near that what is left fits in 32 bits.
  const guess = wrap(
    graph,
    graph.apply('nearest', graph.apply('divide', top.float, bottom.float)),
    ANY,
  )
  const more = graph.apply('quotient', rest(top.int!, guess), bottom.int!)
  const near = graph.apply('add', guess, more)
  const isOver = graph.applyTo('less', rest(top.int!, near), 0)
  const quotient = graph.select(isOver, graph.applyTo('subtract', near, 1), near)
  return { quotient, remainder: rest(top.int!, quotient), isExact }
}

/** The quotient of a long integer by a power of two, whose low bits need bits above the int's. */
function divideLong(graph: Graph, top: Num, divisor: number): Node {
  const lost = graph.apply('subtract', top.float, graph.apply('toFloatUnsigned', top.int!))
  const high = wrap(graph, graph.apply('nearest', graph.applyTo('multiply', lost, 2 ** -32)), ANY)
  if (divisor === 2 ** 32) return high
  const shifted = graph.applyTo('shiftRightUnsigned', top.int!, Math.log2(divisor))
  return graph.apply('add', shifted, graph.applyTo('multiply', high, 2 ** 32 / divisor))
}

/** A divisor that is given for the whole call is taken to be positive, so its sign needs no code. */
function hasSign(divisor: Num): boolean {
  return divisor.low < 0 && (!divisor.setup || isConstant(divisor.setup))
}

function isUsable(graph: Graph, divisor: Num, isUnsigned: boolean): Node {
  const isPositive = compare(graph, '<', constantNumber(graph, 0), divisor)
  if (isUnsigned) return isPositive
  return graph.and(isPositive, compare(graph, '<', divisor, constantNumber(graph, 2 ** 31)))
}

function isNegative(graph: Graph, a: Num): Node {
  return a.low >= 0 ? graph.never : compare(graph, '<', a, constantNumber(graph, 0))
}

function negatedIf(graph: Graph, test: Node, int: Node): Node {
  return graph.select(test, graph.apply('negate', int), int)
}

/** One name for `(i / n) | 0` and `Math.floor(i / n)`, so that it cancels with that in `i % n`. */
function quotientTerm(a: Num, b: Num, { quotient }: Division): Polynomial | undefined {
  return a.low >= 0 && !hasSign(b) ? single(`v${quotient.id}`) : undefined
}

/** `a % b`. `ofFloats` gives it for the operands that are no integers. */
export function remainder(graph: Graph, a: Num, b: Num, ofFloats: () => Node): Num {
  const largest = Math.min(Math.max(-a.low, a.high), Math.max(-b.low, b.high) - 1)
  const range = { low: a.low < 0 ? -largest : 0, high: a.high > 0 ? largest : 0 }
  const isSure =
    [a, b].every((each) => isSurelyWhole(each) && isBounded(each)) && b.low * b.high > 0
  const early = atSetup(graph, '#0 % #1', (x, y) => x % y, [a, b], isSure ? range : undefined)
  if (early) return early
  if (!a.int || !b.int) return floatNumber(graph, ofFloats())

  const division = divideMagnitudes(graph, a, b)
  const isNegated = isNegative(graph, a)
  const int = negatedIf(graph, isNegated, division.remainder)
  const term = quotientTerm(a, b, division)
  const multiple = term && times(term, polynomialOf(b))
  const polynomial = multiple && plus(polynomialOf(a), multiple, -1)
  const { isExact } = division
  if (isConstant(isExact, true) && isInt32OrUint32(range))
    return { ...intNumber(graph, int, range), polynomial }
  const size = graph.apply(largest < 2 ** 31 ? 'toFloat' : 'toFloatUnsigned', division.remainder)
  const exact = graph.select(isNegated, graph.apply('negate', size), size)
  const float = graph.rarely(graph.not(isExact), exact, ofFloats)
  const isLong = a.isLong && !isWithin(range, SHORT)
  return { ...floatNumber(graph, float), int, whole: isExact, isLong, polynomial }
}

export type Rounding = 'floor' | 'ceil' | 'trunc' | 'round'

export function rounded(graph: Graph, name: Rounding, a: Num): Num {
  const range: Range = { low: Math[name](a.low), high: Math[name](a.high) }
  const early = atSetup(graph, `Math.${name}(#0)`, (x) => Math[name](x), [a], range)
  if (early) return early
  if (isSurelyWhole(a)) return a
  const float = name === 'round' ? halfUp(graph, a.float) : graph.apply(name, a.float)
  const plain = { ...floatNumber(graph, float, range), whole: graph.always }
  if (a.ratio) return roundedRatio(graph, name, a.ratio, plain)
  if (!a.int) return { ...plain, int: wrap(graph, float, range) }
  const int = graph.rarely(graph.not(a.whole), a.int, () => wrap(graph, float, range))
  return { ...plain, int, isLong: a.isLong }
}

function halfUp(graph: Graph, float: Node): Node {
  const above = graph.apply('ceil', float)
  const isNearerBelow = graph.apply('less', float, graph.applyTo('subtract', above, 0.5))
  return graph.select(isNearerBelow, graph.applyTo('subtract', above, 1), above)
}

function roundedRatio(graph: Graph, name: Rounding, [a, b]: readonly [Num, Num], plain: Num): Num {
  if (name === 'round') {
    const twice = (each: Num): Num => ring(graph, '+', each, each)
    const isTame = constantOf(b) === undefined || Math.abs(constantOf(b)!) < 2 ** 30
    if (isTame)
      return roundedRatio(graph, 'floor', [ring(graph, '+', twice(a), b), twice(b)], plain)
    return { ...plain, int: wrap(graph, plain.float, plain) }
  }
  const division = divideMagnitudes(graph, a, b)
  const signs = [isNegative(graph, a), hasSign(b) ? isNegative(graph, b) : graph.never]
  const isBelowZero = graph.select(signs[0], graph.not(signs[1]), signs[1])
  const goesOut = { floor: isBelowZero, ceil: graph.not(isBelowZero), trunc: graph.never }[name]
  const hasRest = graph.not(graph.applyTo('equal', division.remainder, 0))
  const further = graph.applyTo('add', division.quotient, 1)
  const size = graph.select(graph.and(goesOut, hasRest), further, division.quotient)
  const exact = negatedIf(graph, isBelowZero, size)
  const polynomial = name === 'ceil' ? undefined : quotientTerm(a, b, division)

  const { isExact } = division
  if (isConstant(isExact, true) && isInt32OrUint32(plain))
    return { ...intNumber(graph, exact, plain), polynomial }
  const int = graph.rarely(graph.not(isExact), exact, () => wrap(graph, plain.float, plain))
  const isSmall = graph.and(isExact, isSmallerThan(graph, plain.float, 2 ** 30))
  const float = graph.select(isSmall, graph.apply('toFloat', exact), plain.float)
  return { ...plain, float, int, isLong: a.isLong, polynomial }
}

/** A number as `| 0` gives it. */
export function toInt32(graph: Graph, a: Num): Num {
  const early = atSetup(graph, '#0 | 0', (x) => x | 0, [a], isWithin(a, INT32) ? a : INT32)
  if (fits(a, INT32)) return a
  if (early) return { ...early, ...(constantOf(early) === undefined && INT32) }
  const whole = a.ratio ? rounded(graph, 'trunc', a) : a
  const range = { low: Math.trunc(a.low), high: Math.trunc(a.high) }
  const result = intNumber(graph, lowBits(graph, whole), isWithin(range, INT32) ? range : INT32)
  // As in `(y * width + x) << 2`, where the width cancels out if it is whole.
  const terms = [...(whole.polynomial?.keys() ?? [])]
  const isOfIndex = terms.includes(INDEX) && terms.every((term) => term === INDEX || term === '')
  if (isOfIndex && whole.int && whole.whole.type === 'setup') {
    graph.require(whole.whole)
    return { ...result, polynomial: whole.polynomial }
  }
  // An index that has wrapped is outside its array either way.
  return isSurelyWhole(whole) ? { ...result, polynomial: whole.polynomial } : result
}
