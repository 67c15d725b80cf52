import type { Node, Operation } from '../ir.js'
import { nameOf, type Helper } from './helpers.js'

/** Some WGSL that has a value. */
export interface Expression {
  readonly text: string
  /** Whether it needs brackets to be an operand. */
  readonly isLoose?: boolean
  /** Set for a literal, which WGSL works with when the shader is made. */
  readonly literal?: number | boolean
  /** How deep its operations nest. */
  readonly depth: number
}

export function atom(text: string): Expression {
  return { text, depth: 0 }
}

export function tight({ text, isLoose }: Expression): string {
  return isLoose ? `(${text})` : text
}

function depthOver(operands: readonly Expression[]): number {
  return 1 + Math.max(...operands.map(({ depth }) => depth))
}

export function call(name: string, ...operands: Expression[]): Expression {
  // A bare `<` would pair with a later `>`, as if they held a type.
  const texts = operands.map((each) => (each.text.includes('<') ? tight(each) : each.text))
  return { text: `${name}(${texts.join()})`, depth: depthOver(operands) }
}

function helper(name: Helper, ...operands: Expression[]): Expression {
  return call(nameOf(name), ...operands)
}

function infix(a: Expression, operator: string, b: Expression): Expression {
  return { text: tight(a) + operator + tight(b), isLoose: true, depth: depthOver([a, b]) }
}

function prefix(operator: string, a: Expression): Expression {
  return { text: operator + tight(a), isLoose: true, depth: a.depth + 1 }
}

function literal(value: number | boolean, text = String(value)): Expression {
  return { text, isLoose: text.startsWith('-'), literal: value, depth: 0 }
}

export const TRUE = literal(true)

/** An int plus a constant. */
export function plus(int: Expression, more: number): Expression {
  if (int.literal !== undefined) return literal((Number(int.literal) + more) | 0)
  if (more < 0 && more > -(2 ** 31)) return infix(int, '-', literal(-more))
  return more === 0 ? int : infix(int, '+', literal(more))
}

/** A float on which a driver can do no algebra. */
export function hidden(float: Expression): Expression {
  return helper('hidden', float)
}

export function floatConstant(value: number): Expression {
  // WGSL has no literal for NaN or an infinity, and may refuse or flush those near the ends.
  const size = Math.abs(value)
  if (!(Object.is(value, 0) || (size > 1e-37 && size < 1e38))) {
    const bits = Number.isNaN(value) ? -1 : new Int32Array(Float32Array.of(value).buffer)[0]
    return hidden(helper('floatOfBits', literal(bits)))
  }
  let digits = 1
  while (Math.fround(Number(value.toPrecision(digits))) !== value) digits++
  const short = Number(value.toPrecision(digits))
  const [plain, scientific] = [String(short).replace(/\b0\./, '.'), short.toExponential()]
  return literal(value, `${scientific.length < plain.length ? scientific : plain}f`)
}

export function constant({ type, value }: Node): Expression {
  if (type === 'float') return floatConstant(value as number)
  return literal(type === 'mask' ? Boolean(value) : (value as number))
}

/** The same bits, of an int, as another type. */
export function intAs(type: Node['type'], int: Expression): Expression {
  if (type === 'float') return helper('floatOfBits', int)
  return type === 'mask' ? infix(int, '!=', literal(0)) : int
}

function unsigned(int: Expression): Expression {
  return int.literal === undefined ? call('u32', int) : atom(`${Number(int.literal) >>> 0}u`)
}

/** A count that is known only at run time is taken modulo 32 by WGSL itself. */
function places(count: Expression): Expression {
  return count.literal === undefined ? call('u32', count) : literal(Number(count.literal) & 31)
}

const OPERATORS: Partial<Record<Operation, string>> = {
  add: '+',
  subtract: '-',
  multiply: '*',
  divide: '/',
  and: '&',
  or: '|',
  equal: '==',
  less: '<',
  lessOrEqual: '<=',
}

const BUILT_INS: Partial<Record<Operation, string>> = {
  abs: 'abs',
  min: 'min',
  max: 'max',
  sqrt: 'sqrt',
  floor: 'floor',
  ceil: 'ceil',
  trunc: 'trunc',
  nearest: 'round',
  leadingZeros: 'countLeadingZeros',
  toFloat: 'f32',
}

/** Offsets are filled in after their sums are made, so the graph could not shorten those. */
export function simplify({ type, operation }: Node, [a, b]: Expression[]): Expression | undefined {
  if (type !== 'int') return undefined
  if (operation === 'multiply' && b.literal === 0) return b
  if (operation !== 'add' && operation !== 'subtract') return undefined
  if (b.literal !== undefined)
    return plus(a, Math.imul(Number(b.literal), operation === 'add' ? 1 : -1))
  return operation === 'add' && a.literal !== undefined ? plus(b, Number(a.literal)) : undefined
}

/** What a node computes from its operands, of which at least one is no literal. */
export function operate(node: Node, operands: readonly Expression[]): Expression {
  const { operation, type } = node
  const [a, b, c] = operands
  const from = node.operands[0].type
  switch (operation) {
    case 'equal':
    case 'less':
    case 'lessOrEqual':
    case 'min':
    case 'max':
    case 'lesser':
    case 'greater':
    case 'toInt':
      if (from === 'float') return helper(operation, ...operands)
      break
    case 'foldAngle':
      return helper(operation, a, literal(node.value === 'cos' ? 2 ** 30 : 0))
    case 'negate':
      return prefix('-', a)
    case 'not':
      return prefix(type === 'mask' ? '!' : '~', a)
    case 'xor':
      return infix(a, type === 'mask' ? '!=' : '^', b)
    case 'shiftLeft':
      return infix(a, '<<', places(b))
    case 'shiftRight':
      return infix(a, '>>', places(b))
    case 'shiftRightUnsigned':
      return call('i32', infix(unsigned(a), '>>', places(b)))
    // WGSL refuses a literal divisor of 0, for which any result will do.
    case 'quotient':
      return b.literal === 0 ? a : infix(a, '/', b)
    case 'quotientUnsigned':
      return b.literal === 0 ? a : call('i32', infix(unsigned(a), '/', unsigned(b)))
    case 'lessUnsigned':
      return infix(unsigned(a), '<', unsigned(b))
    case 'select':
      return call('select', c, b, a)
    case 'toFloatUnsigned':
      return helper(operation, a)
    case 'toSmallInt':
      return call('i32', call('round', a))
    case 'reinterpret':
      if (from === 'mask') return intAs(type, prefix('-', call('i32', a)))
      return intAs(type, from === 'float' ? helper('bitsOfFloat', a) : a)
  }
  const operator = OPERATORS[operation]
  return operator ? infix(a, operator, b) : call(BUILT_INS[operation]!, ...operands)
}
