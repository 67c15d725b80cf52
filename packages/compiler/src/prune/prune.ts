import type * as t from '@babel/types'
import { targetsOf } from '../lower/bind.js'
import { notes } from '../syntax/notes.js'
import { isConstructor, isFunction, walk } from '../syntax/walk.js'
import { replaceAliases, sinkDeclarations } from './aliases.js'
import { shortenAngles, simplifyArithmetic } from './arithmetic.js'
import { restoreParameters } from './calls.js'
import { prunePrivateMembers } from './members.js'
import { moveToUses } from './moves.js'
import { narrowLiterals, splitObjects } from './objects.js'
import { chooseShared } from './sharing.js'
import { Simplifier } from './statements.js'
import { shortenTables } from './tables.js'
import { Usages } from './usage.js'

/** Each round leaves the code correct, so stopping early only leaves it larger. */
const MOST_ROUNDS = 40

/** Inlines what is small or used once, and drops what nothing reads, in a function or a class. */
export function prune(root: t.Node, isLegacy: boolean): void {
  settle(root, isLegacy)
  while (chooseShared(root)) settle(root, isLegacy)
  shortenAngles(root)
}

/** Gives back to each function the parameters that it was written with. This ends pruning. */
export function finish(root: t.Node): void {
  shortenTables(root)
  const usages = new Usages(root)
  walk(root, (node) => {
    const isOurs = notes(node).copy || isConstructor(node)
    if (isFunction(node) && isOurs) restoreParameters(usages, node)
    if (node.type !== 'VariableDeclaration' || node.kind !== 'let') return
    const isConstant = ({ id, init }: t.VariableDeclarator): boolean =>
      Boolean(init) && targetsOf(id).every((each) => usages.of(each)?.writes === 0)
    if (node.declarations.every(isConstant)) node.kind = 'const'
  })
}

function settle(root: t.Node, isLegacy: boolean): void {
  const steps: ((usages: Usages) => unknown)[] = [
    (usages) => replaceAliases(root, usages),
    (usages) => new Simplifier(usages, isLegacy).visit(root),
    (usages) => splitObjects(root, usages),
    sinkDeclarations,
    (usages) => narrowLiterals(root, usages),
    prunePrivateMembers,
    (usages) => simplifyArithmetic(root, usages),
    (usages) => moveToUses(root, usages),
  ]
  let usages = new Usages(root)
  for (let i = 0, quiet = 0; quiet < steps.length && i < MOST_ROUNDS * steps.length; i++) {
    steps[i % steps.length](usages)
    quiet = usages.changed ? 0 : quiet + 1
    // The simplifier also rebuilds nodes that it leaves as they were.
    if (usages.changed || i % steps.length === 1) usages = new Usages(root)
  }
}
