import type * as t from '@babel/types'
import { notes } from '../syntax/notes.js'
import { isMember, staticKey } from '../syntax/walk.js'
import { builtInFor, isEverywhere } from './built-ins.js'

// A `constexpr` runs on the machine that builds. These find where it asks what that machine has.

/** Whether a node's value differs by engine or locale, whatever its operands are. */
export function asksTheEngine(node: t.Node): boolean {
  if (isMember(node)) return /^(toLocale|localeCompare$|stack$)/.test(staticKey(node) ?? '')
  if (node.type !== 'UnaryExpression' || node.operator !== 'typeof') return false
  return (
    notes(node.argument).global === true && (node.argument as t.Identifier).name !== 'undefined'
  )
}

/** Whether an expression stands where code asks if it is there. */
export function isTested(node: t.Node): boolean {
  const parent = notes(node).parent
  switch (parent?.type) {
    case 'UnaryExpression':
      return parent.operator === 'typeof' || parent.operator === '!'
    case 'LogicalExpression':
      return parent.left === node || isTested(parent)
    case 'BinaryExpression':
      return /^[!=]==?$/.test(parent.operator) && [parent.left, parent.right].some(isNothing)
    case 'OptionalCallExpression':
      return parent.optional && parent.callee === node
    default:
      return (parent as t.IfStatement | undefined)?.test === node
  }
}

function isNothing(node: t.Node): boolean {
  if (node.type === 'UnaryExpression') return node.operator === 'void'
  return node.type === 'NullLiteral' || (node.type === 'Identifier' && node.name === 'undefined')
}

const ES5_METHODS =
  /^(concat|constructor|every|filter|forEach|hasOwnProperty|indexOf|join|map|push|reduce|slice|some|sort|split|toString|valueOf)$/

/** Standard and proposed members that the oldest Node which Diecast supports does not have. */
const RECENT = new Set(
  `asyncDispose detached difference dispose escape f16round fromAsync fromBase64 fromHex getFloat16
  getOrInsert getOrInsertComputed group groupBy groupByToMap groupToMap intersection isDisjointFrom
  isError isRawJSON isSubsetOf isSupersetOf metadata rawJSON setFloat16 setFromBase64 setFromHex
  sumPrecise symmetricDifference toBase64 toHex transfer transferToFixedLength union drop take toArray
  withResolvers`.split(/\s+/),
)

/** Whether a value is a standard function that an older engine may lack. */
export function isNewer(value: unknown): boolean {
  if (
    typeof value !== 'function' ||
    !/\[native code\]/.test(Function.prototype.toString.call(value))
  )
    return false
  const listed = builtInFor(value)
  return listed ? !isEverywhere(listed.path) : !ES5_METHODS.test(value.name)
}

/** Whether an object is the engine's own, or inherits from one that gains methods over the years. */
function isStandard(owner: unknown): boolean {
  if (typeof owner !== 'object') return typeof owner === 'string' || typeof owner === 'function'
  if (owner === null) return false
  const isPrototype =
    Object.hasOwn(owner, 'constructor') && builtInFor(owner.constructor) !== undefined
  return isPrototype || Array.isArray(owner) || Symbol.toStringTag in owner
}

/** Whether another engine, or a polyfill, could give another answer for a standard object's key. */
export function isMissing(
  owner: unknown,
  key: string,
  isAsked: boolean,
  isGlobal = false,
): boolean {
  if (!isStandard(owner) || /^-?\d+$/.test(key)) return false
  const boxed = Object(owner) as object
  // Code also asks lists and classes for keys of its own, to tell them from other things.
  if (!(key in boxed)) return isGlobal || RECENT.has(key)
  if (!isAsked || key === 'random') return false
  const value: unknown = Reflect.get(boxed, key)
  return typeof value === 'symbol' || isNewer(value)
}
