import type { Graph } from '../graph.js'
import type { Node } from '../ir.js'
import {
  ANY,
  constantNumber,
  constantOf,
  elementIndex,
  fits,
  floatNumber,
  INT32,
  intNumber,
  isBounded,
  isInt32OrUint32,
  isSmallerThan,
  isSurelyWhole,
  isWithin,
  polynomialOf,
  rangeOf,
  selectNumber,
  setupNumber,
  SHORT,
  UINT32,
  type Num,
  type Range,
} from './number.js'
import { INDEX, plus, single, times } from './polynomials.js'

/** A result that JavaScript works out, now or before the call, if it can work out the operands. */
export function atSetup(
  graph: Graph,
  text: string,
  compute: (...values: number[]) => number,
  operands: readonly Num[],
  integers?: Range,
): Num | undefined {
  const constants = operands.map(constantOf)
  if (constants.every((each) => each !== undefined))
    return constantNumber(graph, compute(...constants))
  const setups = operands.map(({ setup }) => setup)
  if (!setups.every((each) => each !== undefined)) return undefined
  return setupNumber(graph, graph.script(text, ...setups), integers)
}

const RING = {
  '+': { operation: 'add', compute: (a: number, b: number) => a + b },
  '-': { operation: 'subtract', compute: (a: number, b: number) => a - b },
  '*': { operation: 'multiply', compute: (a: number, b: number) => a * b },
} as const

/** Allows for the rounding of a float32. */
function widened({ low, high }: Range): Range {
  return rangeOf(low - 1e-6 * Math.abs(low), high + 1e-6 * Math.abs(high))
}

function cornersOf(a: Range, b: Range, compute: (a: number, b: number) => number): Range {
  return rangeOf(...[a.low, a.high].flatMap((x) => [compute(x, b.low), compute(x, b.high)]))
}

/** `+`, `-` and `*`, which keep the low bits of integers exact. */
export function ring(graph: Graph, operator: keyof typeof RING, a: Num, b: Num): Num {
  const { operation, compute } = RING[operator]
  const [left, right] = [polynomialOf(a), polynomialOf(b)]
  const polynomial = operator === '*' ? times(left, right) : plus(left, right, compute(0, 1))
  const whole = graph.and(a.whole, b.whole)
  const isWhole = isSurelyWhole(a) && isSurelyWhole(b)
  const corners = cornersOf(a, b, compute)
  const range = isWhole ? corners : widened(corners)

  const early = atSetup(graph, `#0 ${operator} #1`, compute, [a, b], isWhole ? range : undefined)
  if (early)
    return constantOf(early) === undefined && a.int && b.int ? { ...early, polynomial } : early
  if (operator === '*' && (constantOf(a) === 1 || constantOf(b) === 1))
    return constantOf(a) === 1 ? b : a

  let float = graph.apply(operation, a.float, b.float)
  if (!a.int || !b.int) return { ...floatNumber(graph, float, range), polynomial }
  const int = graph.apply(operation, a.int, b.int)
  if (isWhole && isInt32OrUint32(range)) return { ...intNumber(graph, int, range), polynomial }
  if (operator !== '*' && (a.isLong || b.isLong)) {
    // Long integers that nearly cancel would leave nothing but their rounding errors.
    const isExact = graph.and(whole, isSmallerThan(graph, float, 2 ** 30))
    float = graph.select(isExact, graph.apply('toFloat', int), float)
  }
  const isLong = !isWithin(range, SHORT) && (a.isLong || b.isLong || isBounded(range))
  return { ...floatNumber(graph, float, range), int, whole, isLong, polynomial }
}

/** As in `(i * stride + offset) / 4`, which turns bytes into an index. */
export function dividedExactly(graph: Graph, a: Num, divisor = NaN): Num | undefined {
  const terms = polynomialOf(a)
  const isLinear = [...terms.keys()].every((term) => term === INDEX || term === '')
  const parts = [INDEX, ''].map((term) => terms.get(term) ?? 0)
  if (!isLinear || !isSurelyWhole(a) || !Number.isInteger(divisor)) return undefined
  const line = (by: number): Num => {
    const [stride, offset] = parts.map((each) => constantNumber(graph, each / by))
    return ring(graph, '+', ring(graph, '*', elementIndex(graph), stride), offset)
  }
  // A number that may have wrapped has a smaller range than its polynomial.
  return parts.every((each) => each % divisor === 0) && isWithin(line(1), a)
    ? line(divisor)
    : undefined
}

export function divide(graph: Graph, a: Num, b: Num): Num {
  const early = atSetup(graph, '#0 / #1', (x, y) => x / y, [a, b])
  if (early) return early
  const divisor = constantOf(b)
  const exact = dividedExactly(graph, a, divisor)
  if (exact) return exact
  const isPowerOfTwo = Math.abs(Math.log2(Math.abs(divisor ?? 0))) % 1 === 0 && isBounded(b)
  const float =
    isPowerOfTwo && Math.abs(divisor!) > 1e-30
      ? graph.applyTo('multiply', a.float, 1 / divisor!)
      : graph.apply('divide', a.float, b.float)
  const isSafe = isBounded(b) && (b.low > 1e-30 || b.high < -1e-30)
  const range = isSafe ? widened(cornersOf(a, b, (x, y) => x / y)) : ANY
  const isOfIntegers = b.int && (a.isLong || (isSurelyWhole(a) && isBounded(a)))
  return { ...floatNumber(graph, float, range), ratio: a.int && isOfIntegers ? [a, b] : undefined }
}

/** `a * b`, which as `i * 0.5` may be a quotient too. */
export function multiply(graph: Graph, a: Num, b: Num): Num {
  const product = ring(graph, '*', a, b)
  const [other, factor] = constantOf(a) === undefined ? [a, constantOf(b)] : [b, constantOf(a)]
  const isHalving = factor !== undefined && factor < 1 && Math.log2(factor) % 1 === 0
  if (!isHalving || !other.isLong || product.setup || factor < 2 ** -30) return product
  return { ...product, ratio: [other, constantNumber(graph, 1 / factor)] }
}

export function negate(graph: Graph, a: Num): Num {
  if (a.setup) return ring(graph, '*', a, constantNumber(graph, -1))
  return {
    ...a,
    float: graph.apply('negate', a.float),
    int: a.int && graph.apply('negate', a.int),
    low: -a.high,
    high: -a.low,
    polynomial: times(polynomialOf(a), single('', -1)),
    ratio: undefined,
  }
}

export function absolute(graph: Graph, a: Num): Num {
  const range = isBounded(a) ? { low: 0, high: Math.max(-a.low, a.high) } : ANY
  const early = atSetup(graph, 'Math.abs(#0)', Math.abs, [a], isSurelyWhole(a) ? range : undefined)
  if (early) return early
  if (fits(a, INT32)) return intNumber(graph, graph.apply('abs', a.int!), range)
  const isNegative = graph.applyTo('less', a.float, 0)
  const int = a.int && graph.select(isNegative, graph.apply('negate', a.int), a.int)
  const { whole, isLong } = a
  return { ...floatNumber(graph, graph.apply('abs', a.float), range), int, whole, isLong }
}

export type Comparison = '<' | '<=' | '==='

const COMPARISONS = {
  '<': { operation: 'less', compute: (a: number, b: number) => a < b },
  '<=': { operation: 'lessOrEqual', compute: (a: number, b: number) => a <= b },
  '===': { operation: 'equal', compute: (a: number, b: number) => a === b },
} as const

export function compare(graph: Graph, operator: Comparison, a: Num, b: Num): Node {
  const { operation, compute } = COMPARISONS[operator]
  const [x, y] = [constantOf(a), constantOf(b)]
  if (x !== undefined && y !== undefined) return graph.constant('setup', compute(x, y))
  if (a.setup && b.setup) {
    // Bundlers warn of a comparison with −0.
    const operands = [a, b].map((each) =>
      constantOf(each) === 0 ? constantNumber(graph, 0) : each,
    )
    return graph.script(`#0 ${operator} #1`, operands[0].setup!, operands[1].setup!)
  }
  if (isBounded(a) && isBounded(b) && (a.high < b.low || a.low > b.high))
    return graph.constant('setup', compute(a.low, b.low))

  // So that `for (let at = 4 * i; at < 4 * i + 4; at++)` is unrolled.
  const [left, right] = [polynomialOf(a), polynomialOf(b)]
  const areParallel = left.has(INDEX) && left.get(INDEX) === right.get(INDEX)
  if (areParallel && dividedExactly(graph, a, 1) && dividedExactly(graph, b, 1))
    return graph.constant('setup', compute(left.get('') ?? 0, right.get('') ?? 0))

  if (fits(a, INT32) && fits(b, INT32)) return graph.apply(operation, a.int!, b.int!)
  if (fits(a, UINT32) && fits(b, UINT32)) {
    if (operator === '===') return graph.apply('equal', a.int!, b.int!)
    return operator === '<'
      ? graph.apply('lessUnsigned', a.int!, b.int!)
      : graph.not(graph.apply('lessUnsigned', b.int!, a.int!))
  }
  const inFloats = graph.apply(operation, a.float, b.float)
  const isShortConstant = [x, y].some((each) => Math.abs(each!) < 2 ** 23)
  if (!a.int || !b.int || !(a.isLong || b.isLong) || isShortConstant) return inFloats
  // Floats tell far integers apart, and the low bits near ones.
  const areNear = isSmallerThan(graph, graph.apply('subtract', a.float, b.float), 2 ** 30)
  const inInts = graph.applyTo(operation, graph.apply('subtract', a.int, b.int), 0)
  return graph.select(graph.and(a.whole, b.whole, areNear), inInts, inFloats)
}

export function truthOf(graph: Graph, a: Num): Node {
  const known = constantOf(a)
  if (known !== undefined) return graph.constant('setup', Boolean(known))
  if (a.setup) return graph.script('!!#0', a.setup)
  if (isSurelyWhole(a) && isInt32OrUint32(a)) return graph.not(graph.applyTo('equal', a.int!, 0))
  return graph.apply('less', graph.constant('float', 0), graph.apply('abs', a.float))
}

export function extreme(graph: Graph, name: 'min' | 'max', a: Num, b: Num): Num {
  const pick = (x: number, y: number): number => Math[name](x, y)
  const areBounded = isBounded(a) && isBounded(b)
  const range = areBounded ? { low: pick(a.low, b.low), high: pick(a.high, b.high) } : ANY
  const integers = isSurelyWhole(a) && isSurelyWhole(b) ? range : undefined
  const early = atSetup(graph, `Math.${name}(#0, #1)`, pick, [a, b], integers)
  if (early) return early
  if (fits(a, INT32) && fits(b, INT32))
    return intNumber(graph, graph.apply(name, a.int!, b.int!), range)
  const takesA = name === 'min' ? compare(graph, '<', a, b) : compare(graph, '<', b, a)
  const { int, whole, isLong } = selectNumber(graph, takesA, a, b)
  return { ...floatNumber(graph, floatExtreme(graph, name, a, b), range), int, whole, isLong }
}

/** The rules for NaN and −0 are slow on x64, and against most constants they are not needed. */
function floatExtreme(graph: Graph, name: 'min' | 'max', a: Num, b: Num): Node {
  const [other, limit] = constantOf(a) === undefined ? [a, b] : [b, a]
  const known = constantOf(limit)
  const quick = (): Node =>
    graph.apply(name === 'min' ? 'lesser' : 'greater', other.float, limit.float)
  if (known && Math.fround(known)) return quick()
  // Adding 0 turns −0 into 0.
  if (name === 'max' && Object.is(known, 0)) return graph.applyTo('add', quick(), 0)
  return graph.apply(name, a.float, b.float)
}
