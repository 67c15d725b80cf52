import type { Graph } from '../graph.js'
import { atSetup, dividedExactly } from './arithmetic.js'
import { toInt32 } from './division.js'
import {
  constantOf,
  INT32,
  intNumber,
  isWithin,
  polynomialOf,
  rangeOf,
  UINT32,
  type Num,
  type Range,
} from './number.js'
import { single, times } from './polynomials.js'

// The operations that JavaScript itself does in 32 bits.

type Compute = (a: number, b: number) => number

const BITWISE = {
  '&': { operation: 'and', compute: (a: number, b: number) => a & b },
  '|': { operation: 'or', compute: (a: number, b: number) => a | b },
  '^': { operation: 'xor', compute: (a: number, b: number) => a ^ b },
  '<<': { operation: 'shiftLeft', compute: (a: number, b: number) => a << b },
  '>>': { operation: 'shiftRight', compute: (a: number, b: number) => a >> b },
  '>>>': { operation: 'shiftRightUnsigned', compute: (a: number, b: number) => a >>> b },
  imul: { operation: 'multiply', compute: Math.imul as Compute },
} as const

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
  const factor =
    operator === 'imul'
      ? polynomialOf(b)
      : operator === '<<' && known !== undefined && single('', 2 ** (known & 31))
  const divisor = operator.startsWith('>>') && known !== undefined ? 2 ** (known & 31) : undefined
  const polynomial = factor
    ? times(polynomialOf(a), factor)
    : dividedExactly(graph, left, divisor)?.polynomial
  return { ...intNumber(graph, graph.apply(operation, a.int!, b.int!), range), polynomial }
}

export function complement(graph: Graph, operand: Num): Num {
  const a = toInt32(graph, operand)
  const range = { low: ~a.high, high: ~a.low }
  return (
    atSetup(graph, '~#0', (x) => ~x, [a], range) ??
    intNumber(graph, graph.apply('not', a.int!), range)
  )
}

export function leadingZeros(graph: Graph, operand: Num): Num {
  const a = toInt32(graph, operand)
  const range = { low: 0, high: 32 }
  return (
    atSetup(graph, 'Math.clz32(#0)', Math.clz32, [a], range) ??
    intNumber(graph, graph.apply('leadingZeros', a.int!), range)
  )
}
