import type * as t from '@babel/types'
import { notes, sourceVariable, type SourceVariable } from '../syntax/notes.js'
import { isFunction } from '../syntax/walk.js'

/** Whether a variable surely has its value by the time that the code at `node` runs. */
export function isInitialised(variable: SourceVariable, node: t.Node): boolean {
  const { declaration, block, module } = variable
  if (declaration?.type !== 'VariableDeclarator') return true
  // Other modules have run to their end by then.
  if (node.loc?.filename !== module.id) return block.type === 'Program'
  // A later case may be entered without running the declaration.
  return block.type !== 'SwitchStatement' && declaration.end! <= earliestRun(node, block, new Map())
}

/**
 * The earliest place in `block` from which the code at `node` can be run. That is where it stands,
 * unless it is in a function that only a variable holds: then it is where that is first mentioned.
 */
function earliestRun(node: t.Node, block: t.Node, seen: Map<t.Node, number>): number {
  const holder = holderOf(node, block)
  if (!holder) return node.start!
  const { declaration, references } = holder
  if (seen.has(declaration!)) return seen.get(declaration!)!
  const exists = declaration!.type === 'FunctionDeclaration' ? 0 : declaration!.end!
  seen.set(declaration!, Infinity)
  let earliest = Infinity
  for (const each of references) earliest = Math.min(earliest, earliestRun(each, block, seen))
  seen.set(declaration!, Math.max(earliest, exists))
  return Math.max(earliest, exists)
}

/** The variable of `block` through which alone the function around `node` can be reached. */
function holderOf(node: t.Node, block: t.Node): SourceVariable | undefined {
  let waits = false
  for (let each: t.Node | undefined = node; each && each !== block; each = notes(each).parent) {
    if (each.type === 'FunctionDeclaration' || (each.type === 'VariableDeclarator' && waits)) {
      const variable = sourceVariable(each.id)
      if (variable?.block === block && variable.declaration === each) return variable
    }
    if (isFunction(each)) waits = true
    else if (!/^(Object(Expression|Property)|ArrayExpression)$/.test(each.type)) waits = false
  }
  return undefined
}

const usedEarly = new WeakMap<SourceVariable, boolean>()

/** Whether some use of a variable might run before its declaration has. */
export function mayBeUsedEarly(variable: SourceVariable): boolean {
  if (!variable.captured) return false
  if (!usedEarly.has(variable))
    usedEarly.set(variable, !variable.references.every((each) => isInitialised(variable, each)))
  return usedEarly.get(variable)!
}
