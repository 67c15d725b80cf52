import { isConstant } from '../graph.js'
import type { Node } from '../ir.js'
import { END, FIRST, LANES, type Lanes } from './lanes.js'
import {
  BITS,
  DOUBLES,
  FLOATS,
  get,
  i32,
  INTS,
  literal,
  SCALAR,
  shuffle,
  type Code,
} from './opcodes.js'

/** Code that leaves a node's value for one vector on the stack. */
export type Operand = (node: Node) => Code

/** Adding this leaves a small float's nearest integer in its low bits. */
const ROUNDER = 1.5 * 2 ** 23
const ROUNDER_BITS = 0x4b400000

/** Whether `operationOf` writes each of a node's operands once, so that they need no locals. */
export function takesOperandsOnce({ operation, operands }: Node, lanes: Lanes): boolean {
  if (operation.startsWith('shift')) return !lanes.varying.has(operands[1])
  return !/^(quotient|leadingZeros|foldAngle|load)/.test(operation)
}

/** Any node but a load or a block's variable. */
export function operationOf(lanes: Lanes, node: Node, vector: number, of: Operand): Code {
  const { operation, operands, type } = node
  const [a, b, c] = operands
  const index = (): Code => {
    const steps = (): Code => literal(Int32Array.from(LANES, (lane) => 4 * vector + lane))
    const make = (): Code => [
      get(FIRST),
      INTS.splat,
      lanes.invariant(`steps ${vector}`, steps),
      INTS.add,
    ]
    return get(lanes.local(`index ${vector}`, make))
  }
  const last = (): Code =>
    lanes.invariant('last', () => [get(END), i32(1), SCALAR.subtract, INTS.splat])
  switch (operation) {
    case 'constant':
      if (type === 'mask') return lanes.constant('int', -Number(node.value))
      return lanes.constant(type as 'float' | 'int', node.value as number)
    case 'input':
      if (type === 'float') return [lanes.parameterOf(node), FLOATS.splat]
      return [lanes.parameterOf(node), INTS.splat, type === 'mask' ? INTS.negate : []]
    case 'index':
      return index()
    case 'clampedIndex':
      return [index(), last(), INTS.min]
    case 'isElement':
      return [index(), last(), INTS.lessOrEqual]
    case 'reinterpret':
      return of(a)
    case 'and':
      if (b.operation === 'not') return [of(a), of(b.operands[0]), BITS.andNot]
      return [of(a), of(b), BITS.and]
    case 'or':
    case 'xor':
    case 'not':
      return [operands.map(of), BITS[operation]]
    case 'select':
      if (Object.is(c.value, 0) && isConstant(c)) return [of(b), of(a), BITS.and]
      if (Object.is(b.value, 0) && isConstant(b)) return [of(c), of(a), BITS.andNot]
      return [of(b), of(c), of(a), BITS.select]
    case 'shiftLeft':
    case 'shiftRight':
    case 'shiftRightUnsigned':
      if (isConstant(b)) return [of(a), i32(b.value as number), INTS[operation]]
      if (!lanes.varying.has(b)) return [of(a), of(b), INTS.extract, 0, INTS[operation]]
      return laneByLane(INTS, operands.map(of), SCALAR[operation])
    case 'leadingZeros':
      return laneByLane(INTS, [of(a)], SCALAR.leadingZeros)
    case 'foldAngle': {
      const calls = [lanes.module.call(node.value as 'sin' | 'cos'), lanes.module.call('asin')]
      return laneByLane(FLOATS, [of(a)], [SCALAR.promote, calls, SCALAR.demote])
    }
    case 'quotient':
    case 'quotientUnsigned':
      return quotient(of(a), of(b), operation === 'quotientUnsigned')
    case 'toSmallInt':
      return [
        of(a),
        lanes.constant('float', ROUNDER),
        FLOATS.add,
        lanes.constant('int', ROUNDER_BITS),
        INTS.subtract,
      ]
    default:
      return [operands.map(of), (a.type === 'float' ? FLOATS : INTS)[operation as 'add']]
  }
}

function laneByLane(
  shape: Record<'extract' | 'replace', Code>,
  operands: Code[],
  work: Code,
): Code {
  const steps = LANES.map((lane) => [
    operands.map((each) => [each, shape.extract, lane]),
    work,
    shape.replace,
    lane,
  ])
  return [operands[0], steps]
}

/** A vector's first two lanes, and then its last two in their place. */
export function halvesOf(vector: Code): [Code, Code] {
  return [vector, [vector, vector, shuffle(2, 3, 2, 3)]]
}

/** There is no such instruction for ints, but doubles divide them exactly. */
function quotient(a: Code, b: Code, isUnsigned: boolean): Code {
  const widen = isUnsigned ? INTS.lowToDoublesUnsigned : INTS.lowToDoubles
  const narrow = isUnsigned ? DOUBLES.toIntsUnsigned : DOUBLES.toInts
  const halves = [0, 1].map((k) => [
    halvesOf(a)[k],
    widen,
    halvesOf(b)[k],
    widen,
    DOUBLES.divide,
    narrow,
  ])
  return [halves, shuffle(0, 1, 4, 5)]
}
