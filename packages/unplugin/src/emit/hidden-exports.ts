import type { Binding } from '@babel/traverse'
import * as t from '@babel/types'
import { exportedValue, topLevelValue } from '../evaluate/top-level.js'
import { Namespace, originOf } from '../evaluate/values.js'
import type { Analysis } from '../fold/analysis.js'
import { walk } from '../fold/syntax.js'
import { exportsOf } from '../resolve/exports.js'
import { isTopLevel, isTypeWrapper, targets, variables, type Module } from '../resolve/module.js'

// A copy lives outside its template's module but shares that module's state. So a module whose
// templates others can call also exports, under hidden names, the variables that those use. The
// module's own transform and its callers' each work the list out, from the syntax alone.

/** Each such variable, and whether a template assigns it. */
const cache = new WeakMap<Module, Map<Binding, boolean>>()

export function hiddenName({ identifier }: Binding): string {
  return `$diecast$${identifier.name}`
}

export function sharedBindings(analysis: Analysis, module: Module): ReadonlyMap<Binding, boolean> {
  if (!analysis.program.graph.bundles) return new Map()
  if (cache.has(module)) return cache.get(module)!
  const shared = new Map<Binding, boolean>()
  const roots = new Set<t.Node>()
  const reach = (binding: Binding): unknown =>
    t.isVariableDeclarator(binding.path.node) && roots.add(binding.path.node)
  for (const entry of exportsOf(module).named.values()) {
    if ('binding' in entry) reach(entry.binding)
    else if ('expression' in entry) roots.add(entry.expression)
  }

  const share = (fn: t.Node): void =>
    walk(fn, (node) => {
      const binding = variables.get(node)
      if (!binding || !isTopLevel(binding) || binding.identifier === node) return
      shared.set(binding, shared.get(binding) === true || targets.has(node))
      reach(binding)
    })
  for (const root of roots) {
    walk(root, (node) => {
      const binding = variables.get(node)
      if (binding && isTopLevel(binding)) reach(binding)
      if (
        t.isCallExpression(node) &&
        namesTemplate(analysis, module, node.callee) &&
        node.arguments[0]
      ) {
        share(variables.get(node.arguments[0])?.path.node ?? node.arguments[0])
      }
      return !t.isFunction(node) && !t.isClass(node)
    })
  }
  cache.set(module, shared)
  return shared
}

function namesTemplate(analysis: Analysis, module: Module, callee: t.Node): boolean {
  const valueOf = (node: t.Node): unknown => {
    if (isTypeWrapper(node)) return valueOf(node.expression)
    const binding = variables.get(node)
    if (binding) return topLevelValue(analysis, module, binding)?.value
    if (!t.isMemberExpression(node) || node.computed) return undefined
    const owner = valueOf(node.object)
    return owner instanceof Namespace
      ? exportedValue(analysis, owner, (node.property as t.Identifier).name)?.value
      : undefined
  }
  const origin = originOf(valueOf(callee))
  return origin?.kind === 'marker' && origin.name === 'template'
}

export function isAssignedByTemplate(
  analysis: Analysis,
  module: Module,
  binding: Binding,
): boolean {
  return sharedBindings(analysis, module).get(binding) === true
}

/** The statements that add the hidden exports. They go first, so that a cycle finds them ready. */
export function hiddenExports(analysis: Analysis, module: Module): t.Statement[] {
  const { named } = exportsOf(module)
  // A package that was built with the plugin has them already.
  const missing = [...sharedBindings(analysis, module)].filter(
    ([binding]) => !named.has(hiddenName(binding)),
  )
  return missing.map(([binding, assigned]) => {
    const local = (): t.Identifier => t.identifier(binding.identifier.name)
    const hidden = t.identifier(hiddenName(binding))
    if (!assigned) return t.exportNamedDeclaration(null, [t.exportSpecifier(local(), hidden)])
    const next = t.identifier('$next')
    const assignment = t.expressionStatement(t.assignmentExpression('=', local(), next))
    const accessor = t.objectExpression([
      t.objectMethod(
        'get',
        t.identifier('value'),
        [],
        t.blockStatement([t.returnStatement(local())]),
      ),
      t.objectMethod('set', t.identifier('value'), [next], t.blockStatement([assignment])),
    ])
    return t.exportNamedDeclaration(
      t.variableDeclaration('const', [t.variableDeclarator(hidden, accessor)]),
    )
  })
}
