import { isConstant, type Graph } from '../graph.js'
import type { Node } from '../ir.js'
import { compare, divide, multiply, negate, ring } from '../numbers/arithmetic.js'
import { bitwise, complement, isBitwise } from '../numbers/bits.js'
import { Refusal } from '../refusal.js'
import type { Frame } from './frame.js'
import { modulo, power } from './math.js'
import { asNumber, asOptional, asTest, bool, NOTHING, primitiveIn, type Typed } from './values.js'

export function applyUnary({ run: { graph } }: Frame, operator: string, operand: Typed): Typed {
  switch (operator) {
    case '!':
      return bool(graph.not(asTest(graph, operand)))
    case '+':
      return asNumber(graph, operand)
    case '-':
      return negate(graph, asNumber(graph, operand))
    case '~':
      return complement(graph, asNumber(graph, operand))
    case 'void':
      return NOTHING
    default:
      throw new Refusal(`it has ${operator}`)
  }
}

export function applyBinary(frame: Frame, operator: string, left: Typed, right: Typed): Typed {
  const { graph } = frame.run
  if (/^[=!]==?$/.test(operator)) {
    const equal = areEqual(graph, operator.length === 3 ? '===' : '==', left, right)
    return bool(operator.startsWith('!') ? graph.not(equal) : equal)
  }
  const type = right.kind === 'constant' && right.value.kind === 'built-in' ? right.value.path : ''
  if (operator === 'instanceof' && left.kind === 'array' && /\dArray$|ClampedArray$/.test(type))
    return bool(graph.constant('setup', left.array.type.name === type))
  if (/^(in|instanceof)$/.test(operator)) throw new Refusal(`it has ${operator}`)
  const [a, b] = [asNumber(graph, left), asNumber(graph, right)]
  if (isBitwise(operator)) return bitwise(graph, operator, a, b)
  switch (operator) {
    case '+':
    case '-':
      return ring(graph, operator, a, b)
    case '*':
      return multiply(graph, a, b)
    case '/':
      return divide(graph, a, b)
    case '%':
      return modulo(frame, a, b)
    case '**':
      return power(frame, a, b)
    case '<':
    case '<=':
      return bool(compare(graph, operator, a, b))
    default:
      return bool(compare(graph, operator === '>' ? '<' : '<=', b, a))
  }
}

/** The lanes in which a value is `null` or `undefined`. */
export function isNullish(graph: Graph, typed: Typed): Node {
  if (typed.kind === 'optional') return graph.not(typed.isSet)
  if (typed.kind === 'mixed' || typed.kind === 'choice') asTest(graph, typed)
  const primitive = primitiveIn(typed)
  return graph.constant('setup', primitive !== undefined && primitive.value == null)
}

export function areEqual(graph: Graph, operator: '===' | '==', a: Typed, b: Typed): Node {
  const [aIsNullish, bIsNullish] = [isNullish(graph, a), isNullish(graph, b)]
  if (operator === '==' && (isConstant(aIsNullish, true) || isConstant(bIsNullish, true)))
    return graph.and(aIsNullish, bIsNullish)
  const [x, y] = [asOptional(graph, a), asOptional(graph, b)]
  if (!x || !y) {
    if (operator === '==' && (x || y))
      throw new Refusal('it has == between a number and something else')
    return graph.constant('setup', !x && !y && identityOf(a) === identityOf(b))
  }
  const areUnset = graph.and(aIsNullish, bIsNullish)
  if (!x.value || !y.value || (operator === '===' && x.value.kind !== y.value.kind)) return areUnset
  const same = compare(graph, '===', asNumber(graph, x.value), asNumber(graph, y.value))
  return graph.or(areUnset, graph.and(x.isSet, y.isSet, same))
}

/** The same for two constants if they are. */
function identityOf(typed: Typed): unknown {
  if (typed.kind === 'array') throw new Refusal(`it compares the array ${typed.array.name}`)
  if (typed.kind === 'function') return typed.scope ? typed : typed.closure
  if (typed.kind !== 'constant') return typed
  const { value } = typed
  if (value.kind === 'built-in') return Symbol.for(value.path)
  return value.kind === 'primitive' ? value.value : value
}
