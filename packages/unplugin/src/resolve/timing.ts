import type { Binding, NodePath } from '@babel/traverse'
import * as t from '@babel/types'

/**
 * The earliest place in `block` from which the code at `path` can be run. That is where it stands,
 * unless it is in a hoisted function: then it is wherever that is first mentioned.
 */
export function earliestRun(path: NodePath, block: t.Node, seen = new Set<t.Node>()): number {
  const hoisted = path.find(
    (each) =>
      each.isFunctionDeclaration() &&
      (t.isExportDeclaration(each.parent) ? each.parentPath.parent : each.parent) === block,
  ) as NodePath<t.FunctionDeclaration> | null
  if (!hoisted) return path.node.start!
  if (seen.has(hoisted.node) || !hoisted.node.id) return Infinity
  seen.add(hoisted.node)
  const mentions = hoisted.parentPath.scope.getBinding(hoisted.node.id.name)?.referencePaths ?? []
  return mentions
    .filter((each) => !each.isExportDeclaration() && !t.isExportSpecifier(each.parent))
    .reduce((earliest, each) => Math.min(earliest, earliestRun(each, block, seen)), Infinity)
}

/** Where a binding gets its value. Imports, parameters and hoisted functions have it from the start. */
export function initialisedAt({ path, kind }: Binding): number {
  return kind === 'module' || kind === 'param' || path.isFunctionDeclaration() ? -1 : path.node.end!
}

/** Whether a local variable surely has its value by the time that the code at `path` runs. */
export function isInitialised(binding: Binding, path: NodePath): boolean {
  const block = binding.path.find((each) => each.isBlock() || each.isSwitchCase())!
  // A later case may be entered without running the declaration.
  if (block.isSwitchCase() && !path.isDescendant(block)) return false
  return initialisedAt(binding) <= earliestRun(path, block.node)
}
