import type * as t from '@babel/types'
import { followExport } from '../modules/exports.js'
import { declarationOf } from '../specialise/world.js'
import { isSource, notes, type Variable } from '../syntax/notes.js'
import {
  isCall,
  isConstructor,
  isFunction,
  isMember,
  staticKey,
  walk,
  type Call,
} from '../syntax/walk.js'
import type { FinalCode } from './final-code.js'

// What the syntax alone says of an expression: which functions it is, or which keys. Each answer is
// the whole list, or `undefined`.

/** A call through which a value has entered a function. */
export interface Activation {
  readonly fn: t.Function
  readonly call: Call
  readonly outer?: Activation
}

/** Stands for every symbol as a key. No property is written with it. */
export const SYMBOL = '\0symbol'

const MOST_DEPTH = 12

export function allOf<Item, Result>(
  items: readonly Item[] | undefined,
  map: (item: Item) => Result[] | undefined,
): Result[] | undefined {
  const results = items?.map(map)
  return results?.every((each) => each !== undefined) ? results.flat() : undefined
}

/** The expressions whose value one may have: the sides of a test, or what a constant was set to. */
function sourcesOf(code: FinalCode, node: t.Node): t.Node[] | undefined {
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate]
  if (node.type === 'LogicalExpression' && node.operator !== '&&') return [node.left, node.right]
  if (node.type === 'SequenceExpression') return node.expressions.slice(-1)
  if (isCall(node) && isTemplateMarker(code, node)) return node.arguments.slice(0, 1)
  const variable = variableNamed(code, node)
  const declaration = variable && constantDeclaration(code, variable)
  if (declaration?.type === 'FunctionDeclaration') return [declaration]
  const { id, init } = (declaration ?? {}) as Partial<t.VariableDeclarator>
  return id?.type === 'Identifier' && init ? [init] : undefined
}

function isTemplateMarker({ world }: FinalCode, node: t.Node): boolean {
  return world.markerCalled(node) === 'template'
}

function variableNamed(code: FinalCode, node: t.Node): Variable | undefined {
  const { variable } = notes(isMember(node) ? node.object : node)
  if (!variable || !isMember(node)) return variable && code.origin(variable)
  const { world } = code
  const owner = isSource(variable) && variable.kind === 'import' && world.targetOf(variable)
  const key = staticKey(node)
  const target =
    owner && 'namespace' in owner && key !== undefined
      ? followExport(world.program, owner.namespace, key)
      : undefined
  return target && 'variable' in target ? target.variable : undefined
}

function isReassigned(code: FinalCode, variable: Variable): boolean {
  return isSource(variable)
    ? variable.reassigned === true
    : code.referencesOf(variable)!.some((each) => notes(each).role)
}

function constantDeclaration(code: FinalCode, variable: Variable): t.Node | undefined {
  if (isSource(variable)) return variable.kind === 'self' ? undefined : declarationOf(variable)
  const id = code.declarationOf(variable)
  const parent = id && notes(id).parent
  return parent?.type === 'VariableDeclarator' && !isReassigned(code, variable) ? parent : undefined
}

function returnedBy(fn: t.Function): t.Node[] | undefined {
  if (fn.async || fn.generator) return undefined
  const results: t.Node[] = []
  walk(fn.body, (node) => {
    if (node.type === 'ReturnStatement' && node.argument) results.push(node.argument)
    return !isFunction(node)
  })
  return results
}

/** The functions and classes that an expression may give. */
export function functionsOf(
  code: FinalCode,
  node: t.Node,
  depth = 0,
): (t.Function | t.ClassExpression)[] | undefined {
  if (isFunction(node) || node.type === 'ClassExpression') return [node]
  if (depth > MOST_DEPTH) return undefined
  const isCalled = node.type === 'CallExpression' && !isTemplateMarker(code, node)
  const sources = isCalled
    ? allOf(calleesOf(code, node, depth + 1), returnedBy)
    : sourcesOf(code, node)
  return allOf(sources, (each) => functionsOf(code, each, depth + 1))
}

/** The functions or constructors that a call may run. */
export function calleesOf(code: FinalCode, call: Call, depth = 0): t.Function[] | undefined {
  const copy = code.residualOf(call)?.root
  return allOf(copy ? [copy] : functionsOf(code, call.callee, depth), (each) => {
    const fn = each.type === 'ClassExpression' ? each.body.body.find(isConstructor) : each
    const isDecorated = fn && [each, ...fn.params].some((part) => hasDecorators(part))
    return fn && !isDecorated && !notes(fn).argumentList ? [fn] : undefined
  })
}

function hasDecorators(node: t.Node): boolean {
  return Boolean((node as t.ClassExpression).decorators?.length)
}

/** A call's arguments in the order of its callee's parameters, as far as the first spread. */
export function argumentsOf(code: FinalCode, call: Call): readonly t.Node[] {
  const all = code.residualOf(call)?.sources ?? call.arguments
  const spread = all.findIndex(({ type }) => type === 'SpreadElement')
  return spread < 0 ? all : all.slice(0, spread)
}

/** Every call of a function. */
export function callersOf(code: FinalCode, fn: t.Node): Call[] | undefined {
  if (code.copies.has(fn)) return [code.copies.get(fn)!]
  const callOf = (callee: t.Node): Call[] | undefined => {
    const { parent } = notes(callee)
    return isCall(parent) && parent.type !== 'NewExpression' && parent.callee === callee
      ? [parent]
      : undefined
  }
  // By its inner name it could call itself, or hand itself on.
  if (fn.type === 'FunctionExpression' && fn.id) return undefined
  let holder = fn.type === 'FunctionDeclaration' ? fn : notes(fn).parent!
  if (isCall(holder) && holder.callee === fn) return callOf(fn)
  if (isCall(holder) && isTemplateMarker(code, holder)) holder = notes(holder).parent!
  const isNamed = holder === fn || holder.type === 'VariableDeclarator'
  const variable = isNamed ? notes((holder as t.VariableDeclarator).id).variable : undefined
  return variable && allOf(code.referencesOf(variable), callOf)
}

/** The keys that a member or a property may have. */
export function keysOf(code: FinalCode, node: t.Node, within?: Activation): string[] | undefined {
  const written = staticKey(node)
  const { computed, property, key = property } = node as t.MemberExpression & { key?: t.Node }
  if (written !== undefined) return [written]
  return computed ? constantsOf(code, key, within, 0) : undefined
}

function constantsOf(
  code: FinalCode,
  node: t.Node,
  within: Activation | undefined,
  depth: number,
): string[] | undefined {
  if (node.type === 'StringLiteral' || node.type === 'NumericLiteral') return [String(node.value)]
  if (isSymbol(node)) return [SYMBOL]
  if (depth > MOST_DEPTH) return undefined
  const { variable } = notes(node)
  const fn = variable && !isReassigned(code, variable) && functionTaking(code, variable)
  if (fn) {
    const index = fn.params.findIndex((each) => notes(each).variable === variable)
    const isCurrent = within?.fn === fn
    return allOf(isCurrent ? [within.call] : callersOf(code, fn), (call) => {
      const given = argumentsOf(code, call)[index] as t.Node | undefined
      return given && constantsOf(code, given, isCurrent ? within.outer : undefined, depth + 1)
    })
  }
  if (node.type !== 'CallExpression')
    return allOf(sourcesOf(code, node), (each) => constantsOf(code, each, within, depth + 1))
  // A function may also end with no `return`, and so give the key "undefined".
  const results = allOf(calleesOf(code, node), (each) =>
    (each.body as t.BlockStatement).body.at(-1)?.type === 'ReturnStatement'
      ? returnedBy(each)
      : undefined,
  )
  return allOf(results, (each) => constantsOf(code, each, undefined, depth + 1))
}

/** The function of which a variable is a parameter. */
function functionTaking(code: FinalCode, variable: Variable): t.Function | undefined {
  const id = code.declarationOf(variable)
  const owner = isSource(variable)
    ? variable.kind === 'param' && variable.block
    : id && notes(id).parent
  return owner && isFunction(owner) ? owner : undefined
}

/** Whether an expression is `Symbol.name`, `Symbol.for(…)` or `Symbol(…)`. */
export function isSymbol(node: t.Node): boolean {
  const path = node.type === 'CallExpression' ? node.callee : node
  const root = isMember(path) ? path.object : path
  if (root === node || !notes(root).global || (root as t.Identifier).name !== 'Symbol') return false
  return path === node
    ? /^(asyncD|d)ispose$|^(asyncI|i)terator$/.test(staticKey(path) ?? '')
    : path === root || staticKey(path) === 'for'
}
