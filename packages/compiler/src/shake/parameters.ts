import type * as t from '@babel/types'
import type { Residual, Rewrite } from '../emit/caller.js'
import { copiesIn } from '../emit/copies.js'
import { bytesBehind } from '../plan/bundle-size.js'
import type { Assumptions, Passed } from '../specialise/assumptions.js'
import type { World } from '../specialise/world.js'
import { notes } from '../syntax/notes.js'
import { walk, type Call } from '../syntax/walk.js'
import { weigh } from '../syntax/weigh.js'
import { FinalCode, type Edits } from './final-code.js'
import { bearsOut, callsThrough, passedAt } from './passed.js'
import { allOf } from './resolving.js'

// A method that the build only ever calls as `print(value)` needs no code for its other parameters.
// Its copy is made again on that assumption, which is then checked against the new code.

/** A smaller closure could not save enough to be worth making its copy again. */
const LEAST_BYTES = 150

export interface Remaking {
  /** A call's rewrite under some assumptions. */
  readonly assuming: (call: Call, residual: Residual, all: Assumptions) => Rewrite | undefined
  readonly shake: (rewrites: Edits['rewrites']) => Edits
}

/** A closure as it stands in the copy for one call. */
interface Instance {
  readonly call: Call
  readonly fn: t.Node
}

/** Folds the arguments that never vary into the closures of copies, if that makes the build smaller. */
export function foldParameters(world: World, edits: Edits, { assuming, shake }: Remaking): Edits {
  const code = new FinalCode(world, edits)
  const assumptions = new Map<t.Node, Passed[]>()
  const calls = new Set<Call>()
  for (const [source, instances] of closuresIn(code)) {
    if (instances.every(({ fn }) => weigh(fn) < LEAST_BYTES)) continue
    const passed = passedTo(code, source, instances)
    if (!passed?.some(({ kind }) => kind !== 'anything')) continue
    assumptions.set(source, passed)
    for (const { call } of instances) calls.add(call)
  }
  if (calls.size === 0) return edits

  const rewrites = new Map(edits.rewrites)
  for (const call of calls) {
    const rewrite = assuming(call, code.residualOf(call)!, assumptions)
    if (!rewrite || !('copy' in rewrite)) return edits
    rewrites.set(call, rewrite)
  }
  const folded = shake(rewrites)
  const isBetter = bytesOf(world, folded) < bytesOf(world, edits)
  return isBetter && hold(assumptions, new FinalCode(world, folded)) ? folded : edits
}

/** The closures in all copies, by their code in the source. Those of one source stay alike. */
function closuresIn(code: FinalCode): Map<t.Function, Instance[]> {
  const closures = new Map<t.Function, Instance[]>()
  for (const [root, call] of code.copies) {
    walk(root, (fn) => {
      const { source } = notes(fn)
      if (source) closures.set(source, [...(closures.get(source) ?? []), { call, fn }])
    })
  }
  return closures
}

function passedTo(
  code: FinalCode,
  { params }: t.Function,
  instances: readonly Instance[],
): Passed[] | undefined {
  // Pruning may have dropped a parameter, and moved the others up.
  const calls = allOf(instances, ({ fn }) =>
    (fn as t.Function).params.length === params.length ? callsThrough(code, fn) : undefined,
  )
  return calls && params.map((_, i) => passedAt(calls, i))
}

function hold(assumptions: Assumptions, code: FinalCode): boolean {
  const closures = [...closuresIn(code)].filter(([source]) => assumptions.has(source))
  const isBorneOut = ([source, instances]: (typeof closures)[number]): boolean | undefined =>
    passedTo(code, source, instances)?.every((each, i) =>
      bearsOut(each, assumptions.get(source)![i]),
    )
  // One that pruning has inlined would go unchecked.
  const made = [...code.copies.values()].reduce(
    (sum, call) => sum + code.residualOf(call)!.assumed,
    0,
  )
  return (
    closures.flatMap(([, instances]) => instances).length === made && closures.every(isBorneOut)
  )
}

function bytesOf(world: World, { rewrites }: Edits): number {
  const own = [...rewrites.values()].flatMap((each) => ('copy' in each ? [each.copy] : []))
  const copies = copiesIn([{ copies: new Set(own) }])
  const variables = copies.flatMap((copy) => [...copy.variables])
  return copies.reduce((sum, { bytes }) => sum + bytes, bytesBehind(world, variables))
}
