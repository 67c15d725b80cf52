import type { Result } from '../ir.js'
import type { Lanes } from './lanes.js'
import {
  BITS,
  DOUBLES,
  f32,
  FLOATS,
  get,
  INTS,
  SCALAR,
  set,
  shuffle,
  type Code,
} from './opcodes.js'
import { halvesOf, type Operand } from './operations.js'

const NEUTRAL = { sum: 0, min: Infinity, max: -Infinity }

/** Adds each vector's results to totals, in doubles. Returns the code that gives the final one. */
export function reduce(lanes: Lanes, result: Result, operandOf: (vector: number) => Operand): Code {
  const { reduce: name, value, mask, isUnsigned } = result
  const neutral = lanes.invariant('neutral', () => [
    f32(NEUTRAL[name]),
    SCALAR.promote,
    DOUBLES.splat,
  ])
  const widen =
    value.type === 'float'
      ? FLOATS.lowToDoubles
      : isUnsigned
        ? INTS.lowToDoublesUnsigned
        : INTS.lowToDoubles
  const totals = lanes.vectors.flatMap((vector) => {
    const [terms, taken] = [value, mask].map(operandOf(vector))
    const halves = halvesOf(name === 'sum' ? get(lanes.keep([terms, taken, BITS.and])) : terms)
    return halves.map((half, k) => {
      const total = lanes.module.local()
      const wideMask = [taken, taken, shuffle(2 * k, 2 * k, 2 * k + 1, 2 * k + 1)]
      const term = name === 'sum' ? [half, widen] : [half, widen, neutral, wideMask, BITS.select]
      lanes.prelude.push([neutral, set(total)])
      lanes.out.push([get(total), term, DOUBLES[name], set(total)])
      return total
    })
  })
  return totals
    .flatMap((total) => [0, 1].map((lane): Code => [get(total), DOUBLES.extract, lane]))
    .reduce((a, b) => [a, b, SCALAR[`${name}OfDoubles`]])
}
