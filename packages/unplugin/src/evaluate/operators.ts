import { attempt, globalMember } from './globals.js'
import { Hole, isData, isPrimitive, Namespace, originOf, type Known } from './values.js'

/** The casts only quiet the type checker: each operator does to any primitive what it always does. */
const binary: Record<string, (a: number, b: number) => unknown> = {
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

const unary: Record<string, (a: number) => unknown> = {
  '-': (a) => -a,
  '+': (a) => +a,
  '~': (a) => ~a,
}

/** Past this a string or bigint is better computed than written out. */
const LONGEST = 4096

export function applyUnary(operator: string, value: unknown): Known | undefined {
  if (operator === '!') return { value: !value }
  if (operator === 'void') return { value: undefined }
  if (operator === 'typeof') return { value: typeof value }
  return isPrimitive(value) ? attempt(() => unary[operator](value as number)) : undefined
}

export function applyBinary(operator: string, a: unknown, b: unknown): Known | undefined {
  if (operator === 'in') {
    if (!isData(b) || !isPrimitive(a) || (!Object.hasOwn(b, String(a)) && String(a) in b))
      return undefined
    return { value: String(a) in b }
  }
  if (operator === 'instanceof') {
    return isPrimitive(a) && typeof b === 'function' && originOf(b)?.kind === 'global'
      ? { value: false }
      : undefined
  }
  if (
    !comparable(operator, a, b) ||
    (typeof b === 'bigint' && b > LONGEST && /\*\*|<</.test(operator))
  ) {
    return undefined
  }
  const result = attempt(() => binary[operator](a as number, b as number))
  return result && String(result.value).length <= LONGEST ? result : undefined
}

/** Objects convert through methods, and two equal ones need not be the same at run time. */
function comparable(operator: string, a: unknown, b: unknown): boolean {
  if (isPrimitive(a) && isPrimitive(b)) return true
  if (operator === '==' || operator === '!=') return a == null || b == null
  if (operator !== '===' && operator !== '!==') return false
  const unique = (value: unknown): boolean => /^(global|plain)$/.test(originOf(value)?.kind ?? '')
  return isPrimitive(a) || isPrimitive(b) || (unique(a) && unique(b))
}

/** Reads a property, unless it is inherited or only known at run time. */
export function readProperty(object: unknown, key: string): Known | undefined {
  const origin = originOf(object)
  if (origin?.kind === 'global') return globalMember(object as object, origin.path, key)
  if (origin || object == null || object instanceof Namespace) return undefined
  const boxed = Object(object) as Record<string, unknown>
  if (!Object.hasOwn(boxed, key))
    return key in boxed || !isData(object) ? undefined : { value: undefined }
  return boxed[key] instanceof Hole ? undefined : { value: boxed[key] }
}
