import type * as t from '@babel/types'
import type { Module } from '../lower/module.js'
import { CORE, mayBeDropped } from '../modules/packages.js'
import { notes, sourceVariable } from '../syntax/notes.js'
import { contains, isCall, isFunction } from '../syntax/walk.js'
import { globalValue } from './built-ins.js'

export const LOSES_SET_UP =
  'its module sets things up when it is loaded, and its package lets bundlers drop a module that nothing names'

const known = new WeakMap<Module, boolean>()

/**
 * Whether folding a module's exports away could lose its side effects. With `sideEffects` in its
 * manifest, a bundler keeps the module only for as long as some code uses an export.
 */
export function couldLoseSetUp(module: Module): boolean {
  if (!known.has(module)) known.set(module, setsUpOthers(module) && mayBeDropped(module.id))
  return known.get(module)!
}

/** Whether a module has statements that could change something outside it. */
function setsUpOthers({ program, imports, exports }: Module): boolean {
  const acts = (node: t.Node): boolean =>
    contains(
      node,
      (each) =>
        (isCall(each) && !notes(each).annotated) || (notes(each).role ?? 'declare') !== 'declare',
      (each) => !isFunction(each),
    )
  const exported = new Set(exports.values())
  const isIdle = ({ id }: t.VariableDeclarator): boolean =>
    sourceVariable(id)?.references.length === 0 && !exported.has(sourceVariable(id)!)
  const statements = program.body.flatMap((each): t.Node[] =>
    each.type === 'VariableDeclaration'
      ? each.declarations.filter(isIdle)
      : /Declaration$/.test(each.type)
        ? []
        : [each],
  )
  const reached = new Set(statements.filter(acts))
  for (const code of reached) {
    const reachesOut = contains(code, (node) => {
      const variable = sourceVariable(node)
      if (variable?.kind === 'import') return imports.get(variable)!.specifier !== CORE
      if (variable?.block === program) reached.add(variable.declaration!)
      const { name } = node as t.Identifier
      return notes(node).global && (name === 'console' || globalValue(name).kind === 'unknown')
    })
    if (reachesOut) return true
  }
  return false
}
