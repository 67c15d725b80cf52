import * as t from '@babel/types'
import type { Analysis } from '../fold/analysis.js'
import { countUses } from '../fold/dead-code.js'
import type { Module } from '../resolve/module.js'
import { hideBehindFacades } from './facades.js'
import { hiddenExports } from './hidden-exports.js'
import { Linker } from './linker.js'
import { print } from './print.js'
import type { Printed, VirtualModules } from './virtual.js'

/** The caller's new code, or `undefined` if it needs none. */
export function emitModule(
  analysis: Analysis,
  folded: t.Program,
  virtual: VirtualModules,
): Printed | undefined {
  const { program, caller } = analysis
  const hidden = hiddenExports(analysis, caller)
  const redirected = hideBehindFacades(analysis, folded, virtual)
  if (!redirected && hidden.length === 0 && !analysis.rewrote) return undefined
  // Last, so that the modules which the caller names itself are run in their own order.
  const linked = new Linker(program, caller, virtual).link(folded)
  const body = [...hidden, ...folded.body, ...linked, ...keepImports(caller, folded)]
  return print(program, { ...folded, body }, caller.id)
}

/**
 * TypeScript drops an import that nothing uses, and the module's side effects with it. A function
 * that is never called counts as a use, and bundlers drop it.
 */
function keepImports(caller: Module, folded: t.Program): t.Statement[] {
  if (!/\.[cm]?tsx?$/.test(caller.id)) return []
  const before = countUses([caller.ast.program])
  const after = countUses([folded])
  const lost = Object.values(caller.scope.bindings).filter(
    (binding) => binding.kind === 'module' && after.get(binding) !== before.get(binding),
  )
  const names = lost.map(({ identifier }) => t.identifier(identifier.name))
  return names.length > 0
    ? [t.expressionStatement(t.arrowFunctionExpression([], t.arrayExpression(names)))]
    : []
}
