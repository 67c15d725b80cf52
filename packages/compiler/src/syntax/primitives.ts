import type * as t from '@babel/types'
import { notes } from './notes.js'
import { staticKey } from './walk.js'

// What the language promises about a result, whatever the operands' values are.

/** The type of a value that is surely no object. `primitive` is any such type. */
export type PrimitiveType = 'number' | 'string' | 'boolean' | 'primitive'

type Type = PrimitiveType | undefined

export function typeOfConstant(value: unknown): PrimitiveType {
  const type = typeof value
  return type === 'number' || type === 'string' || type === 'boolean' ? type : 'primitive'
}

/** The type of a value that has one of two types. */
export function eitherType(a: Type, b: Type): Type {
  return a === b ? a : a && b && 'primitive'
}

export function unaryType(operator: string, operand: Type): PrimitiveType {
  if (operator === '!' || operator === 'delete') return 'boolean'
  if (operator === 'typeof') return 'string'
  return operator === '+' || (operator !== 'void' && operand === 'number') ? 'number' : 'primitive'
}

export function binaryType(operator: string, left: Type, right: Type): PrimitiveType {
  if (/^([<>]=?|[!=]==?|in|instanceof)$/.test(operator)) return 'boolean'
  // A bigint beside a number throws.
  if (operator !== '+') return left === 'number' || right === 'number' ? 'number' : 'primitive'
  if (left === 'string' || right === 'string') return 'string'
  return left === 'number' && right === 'number' ? 'number' : 'primitive'
}

/** The type that a standard function returns, by its path. */
export function returnType(path: string): Type {
  if (/^(Math\.\w+|Number|(Number\.)?parse(Int|Float))$/.test(path)) return 'number'
  if (/^(Boolean|isFinite|isNaN|(Number|Array)\.is\w+)$/.test(path)) return 'boolean'
  return path === 'String' ? 'string' : undefined
}

/** The path of the global function that a call is of, such as `Math.sin`. */
export function globalCalled(node: t.Node): string | undefined {
  if (node.type !== 'CallExpression') return undefined
  const { callee } = node
  const root = callee.type === 'MemberExpression' ? callee.object : callee
  if (root.type !== 'Identifier' || !notes(root).global) return undefined
  return root === callee ? root.name : staticKey(callee) && `${root.name}.${staticKey(callee)}`
}
