import type * as t from '@babel/types'
import { LIMITS } from '../limits.js'
import * as b from '../syntax/build.js'
import { after } from '../syntax/effects.js'
import { binaryType, unaryType } from '../syntax/primitives.js'
import { isEverywhere, typeOfBuiltIn } from './built-ins.js'
import type { Frame } from './frame.js'
import { use } from './heap.js'
import { hasProperty } from './objects.js'
import {
  isGiven,
  primitive,
  primitiveTypeOf,
  typedFrom,
  type Folded,
  type Value,
} from './values.js'

/** The types only quiet the checker: each operator does to any primitive what it always does. */
const BINARY: Record<string, ((a: number, b: number) => unknown) | undefined> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '**': (a, b) => a ** b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
  '>>>': (a, b) => a >>> b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '==': (a, b) => a == b,
  '!=': (a, b) => a != b,
  '===': (a, b) => a === b,
  '!==': (a, b) => a !== b,
}

const UNARY: Record<string, (a: number) => unknown> = {
  '-': (a) => -a,
  '+': (a) => +a,
  '~': (a) => ~a,
}

type Result = { readonly value: unknown } | undefined

/** What throws is left to throw at run time, and what is long is better computed than written out. */
export function compute(work: () => unknown): Result {
  try {
    const value = work()
    return String(value).length <= LIMITS.text ? { value } : undefined
  } catch {
    return undefined
  }
}

/** Whether a value is surely no primitive. A newer built-in may be missing where the code runs. */
export function isObjectLike(value: Value): boolean {
  if (value.kind === 'built-in') return !value.path.includes('.') || isEverywhere(value.path)
  return value.kind === 'unknown' ? value.type !== undefined : value.kind !== 'primitive'
}

export function truthOf(value: Value): boolean | undefined {
  return value.kind === 'primitive' ? Boolean(value.value) : isObjectLike(value) || undefined
}

export function isNullish(value: Value): boolean | undefined {
  if (value.kind === 'primitive') return value.value == null
  return typeOf(value) || isObjectLike(value) ? false : undefined
}

/** Records how a test went, for the report and for weighing what folding has gained. */
export function noteTest(frame: Frame, node: t.Node, value: Value, decided: boolean): void {
  const { run } = frame
  if (decided) run.tests.push({ node, given: isGiven(value), decided: { frame, value } })
  else if (value.kind === 'unknown' && value.why)
    run.tests.push({ node, given: true, why: value.why })
}

/** Whether a test holds, if that is known. */
export function decide(frame: Frame, node: t.Node, value: Value): boolean | undefined {
  const truth = truthOf(value)
  noteTest(frame, node, value, truth !== undefined)
  return truth
}

function typeOf(value: Value): string | undefined {
  switch (value.kind) {
    case 'primitive':
      return typeof value.value
    case 'object':
      return value.shape === 'class' ? 'function' : 'object'
    case 'closure':
      return 'function'
    case 'built-in':
      return isObjectLike(value) ? typeOfBuiltIn(value) : undefined
    case 'unknown':
      if (value.type === 'function') return 'function'
      return value.primitive === 'primitive' ? undefined : value.primitive
    default:
      return undefined
  }
}

export function applyUnary(frame: Frame, node: t.UnaryExpression, operand: Folded): Folded {
  const { operator } = node
  const { value } = operand
  const arithmetic = operator in UNARY
  let result: Result
  if (operator === 'void') result = { value: undefined }
  else if (operator === '!' && truthOf(value) !== undefined) result = { value: !truthOf(value) }
  else if (operator === 'typeof' && typeOf(value)) result = { value: typeOf(value) }
  else if (arithmetic && value.kind === 'primitive')
    result = compute(() => UNARY[operator](value.value as number))
  if (result) return folded(result.value, node, [operand])
  const code = b.unary(operator, arithmetic ? use(frame, operand, node) : operand.code)
  return {
    value: typedFrom(unaryType(operator, primitiveTypeOf(value)), value),
    code: b.at(code, node),
  }
}

/** A constant result, after the effects of the operands. */
export function folded(result: unknown, node: t.Node, operands: readonly Folded[]): Folded {
  const given = operands.some(({ value }) => isGiven(value))
  const codes = operands.map(({ code }) => code)
  return { value: primitive(result, given), code: after(codes, b.at(b.literal(result), node)) }
}

export function isIdentical(a: Value, b: Value): boolean | undefined {
  if (a.kind === 'primitive' && b.kind === 'primitive') return a.value === b.value
  if (typeOf(a) && typeOf(b) && typeOf(a) !== typeOf(b)) return false
  if (a.kind === 'primitive' || b.kind === 'primitive')
    return isObjectLike(a) || isObjectLike(b) ? false : undefined
  if (/unknown|namespace/.test(a.kind + b.kind) || !isObjectLike(a) || !isObjectLike(b))
    return undefined
  if (a.kind === 'built-in' && b.kind === 'built-in') return a.path === b.path
  // A marker gives back the function itself, or a wrapper.
  if (a.kind === 'closure' && b.kind === 'closure' && a.node === b.node) return a === b || undefined
  return a === b
}

/** The result of an operator that needs no conversion of an object, and so lets none loose. */
function inspect(frame: Frame, operator: string, a: Value, b: Value, node: t.Node): Result | false {
  const known = (value: boolean | undefined): Result =>
    value === undefined ? undefined : { value: operator.startsWith('!') ? !value : value }
  if (operator === '===' || operator === '!==') return known(isIdentical(a, b))
  if ((operator === '==' || operator === '!=') && (isNullish(a) || isNullish(b)))
    return known(isNullish(isNullish(a) ? b : a))
  if (operator === 'in' && a.kind === 'primitive' && b.kind === 'object')
    return known(hasProperty(frame.run, b, String(a.value), node, true))
  const isClass = b.kind === 'built-in' && /^[A-Z]\w+$/.test(b.path) && typeOf(b) === 'function'
  return operator === 'instanceof' && isClass && a.kind === 'primitive' && known(false)
}

export function applyBinary(
  frame: Frame,
  node: t.Node,
  operator: string,
  left: Folded,
  right: Folded,
): Folded {
  const [x, y] = [left.value, right.value]
  const inspected = inspect(frame, operator, x, y, node)
  const result =
    inspected ||
    (x.kind === 'primitive' && y.kind === 'primitive' && calculate(operator, x.value, y.value))
  if (result) return folded(result.value, node, [left, right])
  const codes = [left, right].map((each) =>
    inspected === false ? use(frame, each, node) : each.code,
  )
  const code = b.binary(operator as '+', codes[0], codes[1])
  const type = binaryType(operator, primitiveTypeOf(x), primitiveTypeOf(y))
  return { value: typedFrom(type, x, y), code: b.at(code, node) }
}

export function calculate(operator: string, a: unknown, b: unknown): Result {
  const apply = BINARY[operator]
  if (!apply || (typeof b === 'bigint' && b > LIMITS.text && /\*\*|<</.test(operator)))
    return undefined
  const result = compute(() => apply(a as number, b as number))
  // Engines round a power differently, unless it is exact.
  const isExact =
    typeof a === 'bigint' ||
    (Number.isInteger(a) && Number.isInteger(b) && (a === 2 || Number.isSafeInteger(result?.value)))
  return operator !== '**' || isExact ? result : undefined
}
