import type { Graph } from '../graph.js'
import { atSetup, compare, dividedExactly } from './arithmetic.js'
import { toInt32 } from './division.js'
import {
  constantNumber,
  constantOf,
  INT32,
  intNumber,
  isSurelyWhole,
  isWithin,
  polynomialOf,
  rangeOf,
  UINT32,
  type Num,
  type Range,
} from './number.js'
import { plus, single, times, type Polynomial } from './polynomials.js'

// The operations that JavaScript itself does in 32 bits.

const BITWISE = {
  '&': { operation: 'and', compute: (a: number, b: number) => a & b },
  '|': { operation: 'or', compute: (a: number, b: number) => a | b },
  '^': { operation: 'xor', compute: (a: number, b: number) => a ^ b },
  '<<': { operation: 'shiftLeft', compute: (a: number, b: number) => a << b },
  '>>': { operation: 'shiftRight', compute: (a: number, b: number) => a >> b },
  '>>>': { operation: 'shiftRightUnsigned', compute: (a: number, b: number) => a >>> b },
  imul: { operation: 'multiply', compute: Math.imul },
} as const

/** Any power of 2 or more with this exponent is too long for a double too. */
const MOST_EXPONENT = 64

export type Bitwise = keyof typeof BITWISE

export function isBitwise(operator: string): operator is Bitwise {
  return Object.hasOwn(BITWISE, operator)
}

function rangeAfter(operator: Bitwise, a: Num, b: Num): Range {
  const places = constantOf(b) === undefined ? undefined : constantOf(b)! & 31
  const orAny = (range: Range): Range => (isWithin(range, INT32) ? range : INT32)
  switch (operator) {
    case '&': {
      const highs = [a, b].filter(({ low }) => low >= 0).map(({ high }) => high)
      return highs.length > 0 ? { low: 0, high: Math.min(...highs) } : INT32
    }
    case '|':
    case '^':
      if (a.low < 0 || b.low < 0) return INT32
      return { low: 0, high: 2 ** (32 - Math.clz32(Math.max(a.high, b.high))) - 1 }
    case '<<':
      return places === undefined
        ? INT32
        : orAny(rangeOf(a.low * 2 ** places, a.high * 2 ** places))
    case '>>':
      return places === undefined
        ? rangeOf(a.low, a.high, 0)
        : rangeOf(a.low >> places, a.high >> places)
    case '>>>':
      return { low: 0, high: (a.low < 0 ? UINT32.high : a.high) >>> (places ?? 0) }
    case 'imul':
      return orAny(rangeOf(a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high))
  }
}

/** For the ways in which people write an index with bits. `a` is `left` as an int. */
function polynomialAfter(
  graph: Graph,
  operator: Bitwise,
  left: Num,
  a: Num,
  b: Num,
): Polynomial | undefined {
  const [terms, known] = [polynomialOf(a), constantOf(b)]
  if (operator === 'imul') return times(terms, polynomialOf(b))
  if (known === undefined || operator === '&') return undefined
  if (operator === '<<') return times(terms, single('', 2 ** (known & 31)))
  if (operator.startsWith('>>')) return dividedExactly(graph, left, 2 ** (known & 31))?.polynomial
  // As in `(i << 2) | 1`, where the constant's bits are clear on the other side.
  const above = 2 ** (32 - Math.clz32(known))
  const areClear = known > 0 && [...terms.values()].every((each) => each % above === 0)
  return areClear ? plus(terms, single('', known)) : undefined
}

export function bitwise(graph: Graph, operator: Bitwise, left: Num, right: Num): Num {
  const { operation, compute } = BITWISE[operator]
  const [a, b] = [toInt32(graph, left), toInt32(graph, right)]
  const known = constantOf(b)
  if (known === 0 && operator !== '&' && operator !== 'imul' && (operator !== '>>>' || a.low >= 0))
    return a
  const range = rangeAfter(operator, a, b)
  const text = operator === 'imul' ? 'Math.imul(#0, #1)' : `#0 ${operator} #1`
  const early = atSetup(graph, text, compute, [a, b], range)
  if (early) return early
  const polynomial = polynomialAfter(graph, operator, left, a, b)
  return { ...intNumber(graph, graph.apply(operation, a.int!, b.int!), range), polynomial }
}

export function complement(graph: Graph, operand: Num): Num {
  const a = toInt32(graph, operand)
  const range = { low: ~a.high, high: ~a.low }
  const early = atSetup(graph, '~#0', (x) => ~x, [a], range)
  const polynomial = plus(single('', -1), polynomialOf(a), -1)
  const { operation, operands } = a.int!
  const int = operation === 'not' ? operands[0] : graph.apply('not', a.int!)
  return early ?? { ...intNumber(graph, int, range), polynomial }
}

export function leadingZeros(graph: Graph, operand: Num): Num {
  const a = toInt32(graph, operand)
  const range = { low: 0, high: 32 }
  return (
    atSetup(graph, 'Math.clz32(#0)', Math.clz32, [a], range) ??
    intNumber(graph, graph.apply('leadingZeros', a.int!), range)
  )
}

/** Adds to a power the low bits that it has if both operands are integers, by repeated squaring. */
export function withWholePower(graph: Graph, power: Num, base: Num, exponent: Num): Num {
  if (!isSurelyWhole(base) || !isSurelyWhole(exponent)) return power
  let [int, factor] = [graph.constant('int', 1), base.int!]
  for (let bit = 1; bit < MOST_EXPONENT; bit *= 2) {
    const isClear = graph.applyTo('equal', graph.applyTo('and', exponent.int!, bit), 0)
    int = graph.select(isClear, int, graph.apply('multiply', int, factor))
    factor = graph.apply('multiply', factor, factor)
  }
  const whole = graph.and(
    compare(graph, '<=', constantNumber(graph, 0), exponent),
    compare(graph, '<', exponent, constantNumber(graph, MOST_EXPONENT)),
  )
  return { ...power, int, whole, isLong: true }
}
