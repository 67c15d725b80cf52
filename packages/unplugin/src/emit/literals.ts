import * as t from '@babel/types'
import { Hole, isData, isPrimitive, partsOf } from '../evaluate/values.js'
import type { Frame } from '../fold/frame.js'
import { markPure } from '../fold/syntax.js'
import { globalReference, referenceTo } from './references.js'

/** Written without names such as `undefined` and `NaN`, which a program can shadow. */
export function primitiveNode(value: unknown): t.Expression {
  if (value === undefined) return t.unaryExpression('void', t.numericLiteral(0))
  if (value === null) return t.nullLiteral()
  if (typeof value === 'string') return t.stringLiteral(value)
  if (typeof value === 'boolean') return t.booleanLiteral(value)
  const number = value as number | bigint
  if (number < 0 || Object.is(number, -0)) return t.unaryExpression('-', primitiveNode(-number))
  if (typeof number === 'bigint') return { type: 'BigIntLiteral', value: `${number}` }
  if (Number.isFinite(number)) return t.numericLiteral(number)
  return t.binaryExpression(
    '/',
    t.numericLiteral(Number.isNaN(number) ? 0 : 1),
    t.numericLiteral(0),
  )
}

/** From this many objects on, a short name for `Object.freeze` saves more than it costs. */
const MANY_OBJECTS = 3

/** An expression that makes a `constexpr` result anew, frozen as it would be, if one can. */
export function frozenLiteral(frame: Frame, value: unknown): t.Expression | undefined {
  const freeze = (): t.Expression | undefined => globalReference(frame, 'Object.freeze')
  const objects = [...partsOf(value)].filter(isData).length
  if (objects > 0 && !freeze()) return undefined
  if (objects < MANY_OBJECTS)
    return literal(frame, value, (node) => markPure(t.callExpression(freeze()!, [node])))

  const name = (): t.Identifier => t.identifier('$freeze')
  const body = literal(frame, value, (node) => t.callExpression(name(), [node]))
  return body && markPure(t.callExpression(t.arrowFunctionExpression([name()], body), [freeze()!]))
}

function literal(
  frame: Frame,
  value: unknown,
  frozen: (node: t.Expression) => t.Expression,
): t.Expression | undefined {
  if (isPrimitive(value)) return primitiveNode(value)
  if (value instanceof Hole) {
    const { typedArray } = value
    const Type = typedArray && globalReference(frame, typedArray.constructor.name)
    return (
      Type &&
      markPure(t.newExpression(Type, [t.arrayExpression(Array.from(typedArray, primitiveNode))]))
    )
  }
  if (!isData(value)) return referenceTo(frame, value)

  const parts = Object.values(value).map((child) => literal(frame, child, frozen))
  if (!parts.every((part) => part !== undefined)) return undefined
  if (Array.isArray(value)) return frozen(t.arrayExpression(parts))
  const properties = Object.keys(value).map((key, i) => {
    // Only in brackets is `__proto__` an ordinary key.
    const computed = key === '__proto__'
    const name = t.isValidIdentifier(key) && !computed ? t.identifier(key) : t.stringLiteral(key)
    return t.objectProperty(name, parts[i], computed)
  })
  return frozen(t.objectExpression(properties))
}
