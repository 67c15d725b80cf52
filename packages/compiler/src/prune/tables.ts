import type * as t from '@babel/types'
import { ITERATING, METHODS } from '../specialise/built-ins.js'
import * as b from '../syntax/build.js'
import { notes } from '../syntax/notes.js'
import { isCall, isFunction, isLoop, isMember, mapChildren, staticKey } from '../syntax/walk.js'
import { weigh } from '../syntax/weigh.js'
import { literalIn, partsByKey } from './objects.js'
import { parentOf, Usages } from './usage.js'

/** What packing must save to be worth the time that unpacking takes. */
const LEAST_SAVING = 40

/** Writes constant tables in fewer bytes, where no code could tell. */
export function shortenTables(root: t.Node): void {
  const usages = new Usages(root)
  const visit = (node: t.Node): t.Node => {
    const literal = literalIn(node)
    if (!literal) return (mapChildren(node, visit), node)
    const parent = parentOf(node)
    const usage = parent.type === 'VariableDeclarator' ? usages.of(parent.id) : undefined
    mapChildren(literal, visit)
    const uses = usage?.mentions ?? [node]
    if (!uses.every(isRead) || hasCode(literal)) return node
    if (literal.type === 'ArrayExpression' && uses.every(takesItemsApart))
      mapChildren(literal, (item) => {
        const row = literalIn(item)
        return row && !hasCode(row) ? row : item
      })
    // One that closures read is made once, and used for long.
    const isLasting = usage?.crossesFunctions && runsOnce(node, root)
    return (isLasting && packed(literal)) || literal
  }
  visit(root)
}

/** Whether a use of an object only takes parts out of it. */
function isRead(use: t.Node): boolean {
  const parent = parentOf(use)
  if (parent.type === 'ForOfStatement') return parent.right === use
  if (!isMember(parent) || parent.object !== use || notes(parent).role) return false
  const isCalled = (parentOf(parent) as t.CallExpression).callee === parent
  return !isCalled || METHODS.array.has(staticKey(parent) ?? '') || callbackOn(use) !== undefined
}

/** The function that a method of a list calls with each item, if it is not given the list too. */
function callbackOn(list: t.Node): t.ArrowFunctionExpression | undefined {
  const method = parentOf(list)
  const call = parentOf(method)
  const key = isMember(method) && isCall(call) && call.callee === method && staticKey(method)
  if (!key || !Object.hasOwn(ITERATING, key)) return undefined
  const [callback] = call.arguments
  const isBlind =
    callback?.type === 'ArrowFunctionExpression' &&
    callback.params.length <= ITERATING[key]! &&
    callback.params.every(({ type }) => type !== 'RestElement')
  return isBlind ? callback : undefined
}

/** Whether a use of a list hands each item to a pattern, and to nothing else. */
function takesItemsApart(use: t.Node): boolean {
  const parent = parentOf(use)
  const head = parent.type === 'ForOfStatement' && (parent.left as t.VariableDeclaration)
  const keepsNone = /^(every|flatMap|forEach|map|some)$/.test(staticKey(parent) ?? '')
  const target = head ? head.declarations?.[0].id : keepsNone ? callbackOn(use)?.params[0] : null
  return target?.type === 'ArrayPattern' || target?.type === 'ObjectPattern'
}

/** Whether reading an object, or calling what looks like an array's method, could hand it on. */
function hasCode(literal: t.ObjectExpression | t.ArrayExpression): boolean {
  const parts = partsByKey(literal)
  if (!parts) return true
  return (
    literal.type === 'ObjectExpression' && [...parts.keys()].some((key) => key in Array.prototype)
  )
}

function runsOnce(node: t.Node, root: t.Node): boolean {
  const parent = parentOf(node)
  return parent === root || (!isFunction(parent) && !isLoop(parent) && runsOnce(parent, root))
}

function byteIn(node: t.Node): number | undefined {
  const isByte =
    node.type === 'NumericLiteral' && Number.isInteger(node.value) && node.value <= 0xff
  return isByte ? node.value : undefined
}

/** Code that makes a table of bytes from a string, if that is much shorter than its literal. */
function packed(literal: t.ObjectExpression | t.ArrayExpression): t.Expression | undefined {
  const parts = partsByKey(literal)
  const bytes = parts && [...parts.values()].map(byteIn)
  if (!bytes?.every((each) => each !== undefined)) return undefined
  const keys = [...parts!.keys()]
  const isArray = literal.type === 'ArrayExpression'
  if (!isArray && keys.some((key) => key.length !== 1)) return undefined

  const values = bytes.map((byte) => String.fromCharCode(byte)).join('')
  const code = isArray ? unpackList(values) : unpackRecord(keys.join(''), values)
  // A minifier writes most characters that cannot be printed as four.
  const escapes = 3 * bytes.filter((byte) => byte < 0x20 || byte > 0x7e).length
  return weigh(code) + escapes + LEAST_SAVING <= weigh(literal) ? b.at(code, literal) : undefined
}

function callMethod(object: t.Expression, key: string, ...args: t.Expression[]): t.Expression {
  return b.noted(b.call(b.member(object, key), args), { reference: true })
}

function charactersOf(text: string): t.Expression {
  return callMethod(b.literal(text), 'split', b.literal(''))
}

/** `'…'.split('').map((character) => character.charCodeAt(0))` */
function unpackList(values: string): t.Expression {
  const character = b.temporary('character')
  const byte = callMethod(b.reference(character), 'charCodeAt', b.literal(0))
  const toByte = b.arrow([b.reference(character, 'declare')], [b.returning(byte)])
  return callMethod(charactersOf(values), 'map', toByte)
}

/** `'…'.split('').reduce((table, key, i) => ((table[key] = '…'.charCodeAt(i)), table), {})` */
function unpackRecord(keys: string, values: string): t.Expression {
  const variables = ['table', 'key', 'i'].map(b.temporary)
  const [table, key, i] = variables
  const target = { ...b.member(b.reference(table), '0'), property: b.reference(key) }
  const store = b.assign(
    b.noted(target, { role: 'write' }),
    callMethod(b.literal(values), 'charCodeAt', b.reference(i)),
  )
  const add = b.arrow(
    variables.map((each) => b.reference(each, 'declare')),
    [b.returning(b.sequence([store, b.reference(table)]))],
  )
  return callMethod(charactersOf(keys), 'reduce', add, b.object([]))
}
