import type * as t from '@babel/types'
import { isSource, notes, type Variable } from '../syntax/notes.js'
import { unboundIn } from '../syntax/scopes.js'
import { walk } from '../syntax/walk.js'
import { weigh } from '../syntax/weigh.js'
import { sourceOf } from './aliases.js'
import { onlyReturned } from './jumps.js'
import { demandAt, demandOf, literalIn } from './objects.js'
import { isShared, parentOf, Usages } from './usage.js'

/** From this many bytes on, a template's copy stays a function that other calls can share. */
const SHARED_BYTES = 160

/** The same for a function that this very copy has twice. */
const REPEATED_BYTES = 40

/** What it costs to make an object that is only there to be handed to a function. */
const OBJECT_BYTES = 32

/** The same only for equal code, whatever its variables are called. */
function shapeOf(fn: t.Node): string {
  const numbers = new Map<Variable, number>()
  const parts: unknown[] = []
  walk(fn, (node) => {
    const { variable } = notes(node)
    const { name, value, operator } = node as { name?: string; value?: unknown; operator?: string }
    if (variable && !isSource(variable) && !numbers.has(variable))
      numbers.set(variable, numbers.size)
    const literal = node.type.endsWith('Literal') ? value : undefined
    parts.push(node.type, numbers.get(variable!) ?? name ?? operator ?? literal)
  })
  return parts.join()
}

/** Whether an expression is an object that is made here: a literal, or a variable that holds one. */
function isMadeHere(usages: Usages, node: t.Node | undefined): boolean {
  const usage = usages.of(node)
  return literalIn(usage ? sourceOf(usage) : node) !== undefined
}

/** Whether inlining a function lets an object go, which it returns or is given only to be taken apart. */
function passesParts(usages: Usages, fn: t.Function): boolean {
  const call = parentOf(fn) as t.CallExpression
  const result = onlyReturned((fn.body as t.BlockStatement).body.at(-1))
  return (
    (result !== undefined && Boolean(demandAt(usages, call)?.size)) ||
    fn.params.some((each, i) => demandOf(usages, each) && isMadeHere(usages, call.arguments?.[i]))
  )
}

/** Settles which functions stay functions. Returns whether any is now to be inlined after all. */
export function chooseShared(root: t.Node): boolean {
  const candidates = new Map<t.Function, string>()
  walk(root, (node) => {
    if (node !== root && isShared(node)) candidates.set(node as t.Function, shapeOf(node))
  })
  if (candidates.size === 0) return false
  const usages = new Usages(root)
  let isAnyInlined = false
  for (const [fn, shape] of candidates) {
    const copy = notes(fn).copy!
    const twins = [...candidates.values()].filter((each) => each === shape).length - 1
    const objects = fn.params.filter((each) => demandOf(usages, each)?.size).length
    const isWorthIt =
      twins > 0
        ? weigh(fn) >= REPEATED_BYTES + (OBJECT_BYTES * objects) / twins
        : copy.isTemplate && weigh(fn) >= SHARED_BYTES && !passesParts(usages, fn)
    copy.shared = isWorthIt && unboundIn(fn).length === 0
    isAnyInlined ||= !copy.shared
  }
  return isAnyInlined
}
