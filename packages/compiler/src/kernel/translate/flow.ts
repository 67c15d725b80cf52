import { isConstant, type Graph } from '../graph.js'
import type { Node } from '../ir.js'
import {
  valueIn,
  type Arrival,
  type Frame,
  type State,
  type Target,
  type Translation,
} from './frame.js'
import { NOTHING, select, type Typed } from './values.js'

// Control flow as masks. Both sides of a test are run, and where paths meet, each lane takes the
// values of the path that it came by.

export function isDead({ mask }: State): boolean {
  return isConstant(mask, false)
}

/** A copy of a state, for the lanes that pass a test. */
export function narrowed(graph: Graph, { mask, values }: State, test: Node): State {
  return { mask: graph.and(mask, test), values: new Map(values) }
}

/** Two paths as one. `test` is set in the lanes of the first, and clear in those of the second. */
export function meet(graph: Graph, test: Node, a: Arrival, b: Arrival): Arrival {
  if (isDead(a.state) || isDead(b.state)) return isDead(a.state) ? b : a
  const values: State['values'] = new Map()
  for (const slot of new Set([...a.state.values.keys(), ...b.state.values.keys()])) {
    const [x, y] = [valueIn(a.state, slot), valueIn(b.state, slot)]
    // A variable that only one path has is out of scope here.
    if (x && y) values.set(slot, select(graph, test, x, y))
  }
  const mask = graph.or(a.state.mask, b.state.mask)
  return { state: { mask, values }, value: select(graph, test, a.value, b.value) }
}

export function meetAll(graph: Graph, arrivals: readonly Arrival[]): Arrival {
  return arrivals.reduceRight((later, each) => meet(graph, each.state.mask, each, later))
}

/** `test ? yes() : no()` */
export function branch(run: Translation, test: Node, yes: () => Typed, no: () => Typed): Typed {
  if (isConstant(test)) return test.value ? yes() : no()
  const { graph, state: before } = run
  let hasJumped = false
  const [a, b] = [yes, no].map((work, i): Arrival => {
    run.state = narrowed(graph, before, i === 0 ? test : graph.not(test))
    const { mask } = run.state
    const value = work()
    hasJumped ||= run.state.mask !== mask
    return { state: run.state, value }
  })
  const { state, value } = meet(graph, test, a, b)
  run.state = hasJumped ? state : { ...state, mask: before.mask }
  return value
}

/** Sends the lanes that pass a test to a target. */
export function jump(run: Translation, target: Target, test: Node, value: Typed = NOTHING): void {
  const { graph, state } = run
  const leaving = narrowed(graph, state, test)
  if (!isDead(leaving)) target.arrivals.push({ state: leaving, value })
  run.state = { ...state, mask: graph.and(state.mask, graph.not(test)) }
}

/** Runs code that may jump to its own end, and gives the value that it jumped with. */
export function within(
  frame: Frame,
  kind: Omit<Target, 'arrivals'>,
  work: (inner: Frame, target: Target) => void,
): Typed {
  const { run, targets } = frame
  const { mask } = run.state
  const jumpsOut = (): number => targets.reduce((sum, { arrivals }) => sum + arrivals.length, 0)
  const before = jumpsOut()
  const target: Target = { ...kind, arrivals: [] }
  work({ ...frame, targets: [...targets, target] }, target)
  const { state, value } = meetAll(run.graph, [
    ...target.arrivals,
    { state: run.state, value: NOTHING },
  ])
  run.state = jumpsOut() === before ? { ...state, mask } : state
  return value
}
