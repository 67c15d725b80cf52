import type * as t from '@babel/types'
import { isVariableName } from '../syntax/build.js'
import { isSource, notes, type Variable } from '../syntax/notes.js'
import { declaredBy } from '../syntax/scopes.js'
import { forEachChild, isFunction, walk } from '../syntax/walk.js'

interface Scope {
  readonly variables: Variable[]
  /** All that the code in it names: variables, and names that are already settled. */
  readonly uses: Set<Variable | string>
  readonly inner: Scope[]
}

/**
 * Gives each residual variable its own name back, or a numbered one where that would hide another.
 * With `isLegacy` they become `var`s, whose scope is their function.
 */
export function nameVariables(root: t.Node, isLegacy: boolean): void {
  const names = new Map<Variable, string>()
  // A parameter property cannot be renamed, so no other variable may have its name.
  const reserved = new Set<string>()
  const collect = (node: t.Node, outer: Scope, parent?: t.Node): void => {
    const { variable, global, isField } = notes(node)
    if (variable && !isSource(variable)) outer.uses.add(variable)
    else if (variable || global) outer.uses.add((node as t.Identifier).name)
    if (isField) {
      const own = notes((node as t.AssignmentPattern).left ?? node).variable!
      reserved.add(own.name)
      names.set(own, own.name)
    }
    const declared = declaredBy(node)
    const isBody =
      node.type === 'BlockStatement' && (isFunction(parent) || parent?.type === 'CatchClause')
    const opens =
      isFunction(node) ||
      node.type === 'CatchClause' ||
      (declared.length > 0 && !isBody && !isLegacy)
    const scope: Scope = opens ? { variables: [], uses: new Set(), inner: [] } : outer
    scope.variables.push(...declared)
    forEachChild(node, (child) => collect(child, scope, node))
    if (!opens) return
    outer.inner.push(scope)
    for (const use of scope.uses) outer.uses.add(use)
    // In ES5, what a `catch` block declares belongs to the function.
    if (isLegacy && !isFunction(node)) outer.variables.push(...scope.variables.splice(0))
  }
  const top: Scope = { variables: [], uses: new Set(), inner: [] }
  collect(root, top)

  const choose = (scope: Scope, labels: ReadonlySet<string>): void => {
    const taken = new Set([
      ...reserved,
      ...[...scope.uses].map((use) => (typeof use === 'string' ? use : names.get(use))),
    ])
    const counts = new Map<string, number>()
    for (const variable of scope.variables) {
      if (names.has(variable)) continue
      const wanted =
        variable.kind === 'private' || isVariableName(variable.name)
          ? variable.name
          : `_${variable.name.replace(/\W/g, '_')}`
      let [name, count] = [wanted, counts.get(wanted) ?? 1]
      while (taken.has(name) || (variable.kind === 'label' && labels.has(name)))
        name = `${wanted}$${++count}`
      counts.set(wanted, count)
      names.set(variable, name)
      taken.add(name)
    }
    const own = scope.variables
      .filter(({ kind }) => kind === 'label')
      .map((each) => names.get(each)!)
    for (const inner of scope.inner)
      choose(inner, own.length > 0 ? new Set([...labels, ...own]) : labels)
  }
  choose(top, new Set())

  walk(root, (node) => {
    const name = names.get(notes(node).variable!)
    if (name && node.type === 'PrivateName') node.id.name = name.slice(1)
    else if (name && node.type === 'Identifier') node.name = name
  })
}
