import { isPure } from '../syntax/effects.js'
import type { ActiveCall, Frame } from './frame.js'
import { candidatesOf, type Folded, type Value } from './values.js'

// A template that is given functions mostly wires them together, through lists and tables that
// pruning then takes apart. Weighed before that, such code would look far too large to fold.

const composes = new WeakMap<ActiveCall, boolean>()

/** Whether code in a template that is given functions gives some too, or has no effect at run time. */
export function isWiring({ run, calls }: Frame, { value, code }: Folded): boolean {
  return !run.options.frugal && isComposing(calls) && (isPure(code, true) || holdFunctions([value]))
}

function isComposing(call: ActiveCall | undefined): boolean {
  if (!call) return false
  if (!composes.has(call)) {
    const isOwn = call.closure.marker === 'template' && holdFunctions(call.args)
    composes.set(call, isOwn || isComposing(call.outer))
  }
  return composes.get(call)!
}

function holdFunctions(values: readonly Value[]): boolean {
  const found = new Set(values.flatMap(candidatesOf))
  for (const each of found) {
    if (each.kind === 'closure') return true
    for (const { value } of each.cells.values())
      for (const part of value ? candidatesOf(value) : []) found.add(part)
  }
  return false
}
