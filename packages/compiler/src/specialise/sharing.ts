import type * as t from '@babel/types'
import { isSource, isTopLevel, notes, type SourceVariable } from '../syntax/notes.js'
import { walk } from '../syntax/walk.js'
import { weigh, weighUnpruned } from '../syntax/weigh.js'
import type { Inlined, Run } from './frame.js'

/** What a call costs that stays one. */
const CALL_BYTES = 10

/** What it is worth to be rid of a call in a loop. */
const LOOP_CALL_BYTES = 24

/** What the objects take that would have to be made, only to be handed to these calls. */
function bytesOfArguments(calls: readonly Inlined[]): number {
  let bytes = 0
  for (const value of new Set(calls.flatMap(({ args }) => args))) {
    if (value.kind !== 'object' || value.shape !== 'plain' || value.escaped || value.keys.owner)
      continue
    for (const key of value.cells.keys()) bytes += (key as string).length + 4
  }
  return bytes
}

function namedIn(nodes: readonly t.Node[]): Set<SourceVariable> {
  const names = new Set<SourceVariable>()
  for (const node of nodes) {
    walk(node, (each) => {
      const { variable } = notes(each)
      if (variable && isSource(variable) && isTopLevel(variable)) names.add(variable)
    })
  }
  return names
}

/** Most likely the same only for equal code. */
function fingerprint(code: t.Node): string {
  const parts: unknown[] = []
  walk(
    code,
    (node) =>
      void parts.push(node.type.endsWith('Literal') ? (node as t.StringLiteral).value : node.start),
  )
  return parts.join()
}

/**
 * Weighs the calls of each plain function that were folded in against one function for them all.
 * `bytesBehind` says how much code a set of variables keeps in the bundle.
 */
export function weighCalls(run: Run, bytesBehind: (variables: SourceVariable[]) => number): void {
  const byFunction = new Map<t.Node, Inlined[]>()
  for (const each of run.inlined) {
    const { node, frame } = each.closure
    if (frame.module.id !== '') byFunction.set(node, [...(byFunction.get(node) ?? []), each])
  }
  for (const [fn, calls] of byFunction) {
    const [{ closure }] = calls
    for (const { code } of calls)
      notes(code).copy!.shared = closure.marker === 'template' || calls.length > 1
    if (closure.marker || notes(fn).isKernel) continue
    // One that has a body anyway gains only what each call's copy is smaller than the call.
    const hasBody = calls.some((each) => each.closure.frame.scope && !each.closure.slot)
    // Equal copies of a top-level function become one.
    const sizes = new Map(
      calls.map(({ code }, i) => [
        closure.frame.scope ? i : fingerprint(code),
        weighUnpruned(code),
      ]),
    )
    const total = [...sizes.values()].reduce((sum, bytes) => sum + bytes)
    const makers = new Set(calls.map((each) => each.closure)).size
    const looped = run.options.frugal ? 0 : calls.filter(({ isInLoop }) => isInLoop).length
    const asCalls = CALL_BYTES * calls.length + LOOP_CALL_BYTES * looped + bytesOfArguments(calls)
    const excess = total - asCalls - (hasBody ? 0 : makers * weigh(fn))
    if (excess <= (run.options.frugal ? 0 : CALL_BYTES) || (calls.length === 1 && !hasBody))
      continue
    const kept = namedIn(calls.map(({ code }) => code))
    const dropped = hasBody ? [] : [...namedIn([fn])].filter((each) => !kept.has(each))
    if (excess <= bytesBehind(dropped)) continue
    run.findings.shared.set(fn, 'a copy for each of its calls would be larger')
    run.mistaken = true
  }
}
