import * as t from '@babel/types'
import { Hole, isData, isPrimitive, partsOf } from '../evaluate/values.js'
import type { Frame } from '../fold/frame.js'
import { markPure, staticKey } from '../fold/syntax.js'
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

/** The outermost call of `Object.freeze` in a result, by the expression that makes all of it. */
const outermost = new WeakMap<t.Node, t.CallExpression>()

/** Drops from a result's literal the properties that are not among `keys`. Other nodes stay whole. */
export function narrowResult(node: t.Node, keys: ReadonlySet<string>): void {
  const object = outermost.get(node)?.arguments[0]
  if (!t.isObjectExpression(object)) return
  object.properties = object.properties.filter((each) =>
    keys.has(staticKey((each as t.ObjectProperty).key)),
  )
}

/** An expression that makes a `constexpr` result anew, frozen as it would be, if one can. */
export function frozenLiteral(frame: Frame, value: unknown): t.Expression | undefined {
  const freeze = (): t.Expression | undefined => globalReference(frame, 'Object.freeze')
  const objects = [...partsOf(value)].filter(isData).length
  if (objects > 0 && !freeze()) return undefined
  const name = (): t.Identifier => t.identifier('$freeze')
  const few = objects < MANY_OBJECTS
  const body = literal(frame, value, (node) =>
    few ? markPure(t.callExpression(freeze()!, [node])) : t.callExpression(name(), [node]),
  )
  const whole = few
    ? body
    : body && markPure(t.callExpression(t.arrowFunctionExpression([name()], body), [freeze()!]))
  if (whole && isData(value)) outermost.set(whole, body as t.CallExpression)
  return whole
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
