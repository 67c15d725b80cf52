import type * as t from '@babel/types'
import type { Rewrite } from '../emit/caller.js'
import { isInitialised } from '../lower/timing.js'
import { mapAll } from '../modules/program.js'
import type { Piece } from '../plan/pieces.js'
import { isShared } from '../prune/usage.js'
import type { World } from '../specialise/world.js'
import { isLiteral } from '../syntax/build.js'
import { isPure } from '../syntax/effects.js'
import { notes, sourceVariable } from '../syntax/notes.js'
import { contains, isCall, isFunction, walk } from '../syntax/walk.js'
import { weigh } from '../syntax/weigh.js'
import { FinalCode, type Edits } from './final-code.js'
import { keysRead, onlyHides } from './flow.js'
import { isSymbol, keysOf } from './resolving.js'

// Tree shaking for properties. A bundler keeps an object whole, with all that its methods use.

/** Each round leaves the code correct, so stopping early only leaves it larger. */
const MOST_ROUNDS = 8

/**
 * Drops the properties that the build never reads, from the objects that copies make and from those
 * at the top level of `pieces`. What only those used may then be unread too, so it goes round again.
 */
export function shake(
  world: World,
  pieces: readonly Piece[],
  rewrites: ReadonlyMap<t.Node, Rewrite>,
): Edits {
  const edits = { rewrites: new Map(rewrites), removed: new Set<t.Node>() }
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const code = new FinalCode(world, edits)
    const cut = unreadInText(code, pieces, edits)
    const thinned = unreadInCopies(code)
    if (cut.length + thinned.size === 0) break
    for (const part of cut) edits.removed.add(part)
    for (const [call, parts] of thinned)
      edits.rewrites.set(call, code.residualOf(call)!.without(parts))
  }
  return edits
}

function unread(code: FinalCode, parts: readonly t.Node[], read?: ReadonlySet<string>): t.Node[] {
  return read ? parts.filter((part) => keysOf(code, part)?.every((key) => !read.has(key))) : []
}

/** The object literals that a top-level variable is set to, or that are inside those. */
export function tablesIn(node: t.Node | null | undefined): t.ObjectExpression[] {
  if (node?.type === 'VariableDeclarator') return tablesIn(node.init)
  if (node?.type !== 'ObjectExpression' || notes(node).sealed) return []
  const values = node.properties.map((each) => (each as t.ObjectProperty).value ?? each)
  // A table of plain data is no more than it shows.
  const holdsCode = contains(node, (each) => isFunction(each) || sourceVariable(each))
  return holdsCode ? [node, ...values.flatMap(tablesIn)] : []
}

function unreadInText(code: FinalCode, pieces: readonly Piece[], { rewrites }: Edits): t.Node[] {
  const isIdle = (node: t.Node): boolean => {
    const variable = sourceVariable(node)
    if (variable) return isInitialised(variable, node) && variable.kind !== 'this'
    if (node.type === 'ObjectExpression') return node.properties.every(isIdle)
    if (node.type === 'ObjectProperty') return !node.computed && isIdle(node.value)
    if (!isCall(node))
      return (isFunction(node) && !(node as t.ObjectMethod).computed) || isLiteral(node)
    const rewrite = rewrites.get(node)
    const isHarmless = notes(node).annotated || (rewrite && 'copy' in rewrite && rewrite.isPure)
    return Boolean(isHarmless) && node.arguments.every(isIdle)
  }
  // The app's own objects are left as they were written, unless a template has to do with them.
  const isOurs = ([{ id }, piece]: Piece): boolean =>
    !code.world.program.graph.arrivals.isOwn(id) ||
    code.isInCopy(sourceVariable((piece as t.VariableDeclarator).id)!) ||
    contains(
      piece,
      (each) => rewrites.has(each),
      (each) => !isFunction(each),
    )
  const tables = pieces.filter(isOurs).flatMap(([, piece]) => tablesIn(piece))
  return mapAll(tables, (table) => {
    const parts = table.properties.filter((each) => !code.isGone(each) && isIdle(each))
    return parts.length > 0 ? unread(code, parts, keysRead(code, table)) : []
  }).flat()
}

function isIdleKey(key: t.Node): boolean {
  if (key.type === 'SequenceExpression') return key.expressions.every(isIdleKey)
  const isSymbolClass = key.type === 'Identifier' && notes(key).global && key.name === 'Symbol'
  return isSymbolClass || isSymbol(key) || isPure(key)
}

/** For each call, the properties that its copy can do without. */
function unreadInCopies(code: FinalCode): Map<t.Node, Set<t.Node>> {
  // Equal copies lose the same properties, or they would no longer be one.
  const twins = new Map<string, [call: t.Node, literal: t.ObjectExpression][]>()
  const collect = (call: t.Node, unit: t.Node): void => {
    const kind = [unit.loc?.filename, unit.start, weigh(unit)].join()
    let count = 0
    walk(unit, (node) => {
      if (node !== unit && isShared(node)) return (collect(call, node), false)
      if (node.type !== 'ObjectExpression' || node.properties.length === 0) return true
      const place = `${kind}:${count++}`
      if (!twins.has(place)) twins.set(place, [])
      return twins.get(place)!.push([call, node])
    })
  }
  for (const [root, call] of code.copies) collect(call, root)

  const isIdle = (part: t.ObjectExpression['properties'][number]): boolean =>
    part.type !== 'SpreadElement' &&
    (!part.computed || isIdleKey(part.key)) &&
    (part.type === 'ObjectMethod' || isPure(part.value))
  const thinned = new Map<t.Node, Set<t.Node>>()
  mapAll(twins.values(), (group) => {
    let read: Set<string> | undefined = new Set()
    for (const [, literal] of group) {
      const own: Set<string> | undefined = read && keysRead(code, literal)
      read = own && new Set([...read!, ...own])
    }
    for (const [call, literal] of group) {
      const parts = unread(code, literal.properties.filter(isIdle), read)
      for (const part of parts.length > 0 ? [...parts, ...hidings(code, literal, read!)] : [])
        thinned.set(call, (thinned.get(call) ?? new Set<t.Node>()).add(part))
    }
  })
  return thinned
}

/** The statements that only make an unread property of a literal not enumerable. */
function hidings(code: FinalCode, literal: t.Node, read: ReadonlySet<string>): t.Node[] {
  const { id } = notes(literal).parent as t.VariableDeclarator
  const variable = id?.type === 'Identifier' ? notes(id).variable : undefined
  const uses = (variable && code.referencesOf(variable)) ?? []
  if (uses.some((use) => notes(use).role)) return []
  return uses.flatMap((use) => {
    const call = notes(use).parent!
    if (!isCall(call) || call.arguments[0] !== use || !onlyHides(call)) return []
    const [, key, descriptor] = call.arguments
    const statement = notes(call).parent!
    const isIdle = key.type === 'StringLiteral' && !read.has(key.value) && isPure(descriptor)
    return isIdle && statement.type === 'ExpressionStatement' ? [statement] : []
  })
}
