import * as t from '@babel/types'
import { narrowResult } from '../emit/literals.js'
import { unwrap, variables } from '../resolve/module.js'
import { staticKey, walk } from './syntax.js'

/** How often each variable appears, its declaration included. */
export type Uses = Map<unknown, number>

/** Declarators and statements that can go if nothing uses what they declare. */
export const removable = new WeakSet<t.Node>()

export function countUses(roots: t.Node[]): Uses {
  const uses: Uses = new Map()
  for (const root of roots) {
    walk(root, (node) => {
      const binding = variables.get(node)
      if (binding) uses.set(binding, (uses.get(binding) ?? 0) + 1)
    })
  }
  return uses
}

export function isUnused(pattern: t.Node, uses: Uses): boolean {
  const names = Object.values(t.getOuterBindingIdentifiers(pattern, true)).flat()
  return names.every((name) => (uses.get(variables.get(name)) ?? 0) <= 1)
}

/** A pattern that cannot throw, without the properties that nothing uses. */
export function prunePattern(pattern: t.Node, uses: Uses): t.Node {
  if (t.isAssignmentPattern(pattern))
    return { ...pattern, left: prunePattern(pattern.left, uses) as t.Identifier }
  if (!t.isObjectPattern(pattern) || pattern.properties.some((each) => t.isRestElement(each)))
    return pattern
  return {
    ...pattern,
    properties: pattern.properties.filter(
      (each) => !isUnused((each as t.ObjectProperty).value, uses),
    ),
  }
}

/** The properties that a pattern takes from an object, if they are all named. */
function keysTaken(pattern: t.Node): Set<string> | undefined {
  if (!t.isObjectPattern(pattern)) return undefined
  const named = pattern.properties.filter((each) => t.isObjectProperty(each, { computed: false }))
  return named.length === pattern.properties.length
    ? new Set(named.map((each) => staticKey(each.key)))
    : undefined
}

/** Drops a block's unused declarations, and then those that only they used. */
export function dropUnused(statements: t.Statement[]): t.Statement[] {
  if (!statements.some((each) => t.isDeclaration(each))) return statements
  const uses = countUses(statements)
  let changed = false
  const keep = (node: t.Node, pattern: t.Node): boolean => {
    const dead = removable.has(node) && isUnused(pattern, uses)
    changed ||= dead
    return !dead
  }

  const kept = statements.flatMap((statement): t.Statement[] => {
    if (t.isFunctionDeclaration(statement)) return keep(statement, statement.id!) ? [statement] : []
    if (!t.isVariableDeclaration(statement)) return [statement]
    const declarations = statement.declarations.filter((each) => keep(each, each.id))
    for (const each of declarations.filter((declarator) => removable.has(declarator))) {
      each.id = prunePattern(each.id, uses) as t.Identifier
      const keys = keysTaken(each.id)
      if (keys && each.init) narrowResult(each.init, keys)
    }
    return declarations.length > 0 ? [{ ...statement, declarations }] : []
  })
  return changed ? dropUnused(kept) : kept
}

/** The properties that code reads of a parameter, if it does nothing else with it. */
export function keysRead(param: t.Node, roots: t.Node[]): Set<string> | undefined {
  const binding = variables.get(param)
  let keys = binding ? new Set<string>() : undefined
  for (const root of roots) {
    walk(root, (node, ancestors) => {
      if (node === param || variables.get(node) !== binding) return
      const parent = ancestors.at(-1)
      const named =
        t.isMemberExpression(parent) &&
        parent.object === node &&
        (!parent.computed || t.isStringLiteral(parent.property))
      const key = named ? staticKey(parent.property) : undefined
      // An inherited method would see all the others.
      if (key === undefined || key in Object.prototype) keys = undefined
      else keys?.add(key)
    })
  }
  return keys
}

/** An object literal with no effects, less the properties that nothing reads, and their code. */
export function withOnly(keys: ReadonlySet<string>, argument: t.Expression): t.Expression {
  const literal = unwrap(argument)
  if (!t.isObjectExpression(literal)) return argument
  const properties = literal.properties.filter(
    (each) => t.isSpreadElement(each) || each.computed || keys.has(staticKey(each.key)),
  )
  return { ...literal, properties }
}
