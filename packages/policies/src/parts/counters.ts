import { template } from '@diecast/core'
import { optional } from './optional.js'

/** Named tallies, for debugging. */
export interface Counters<Name extends string = string> {
  add(name: Name, amount?: number): void
  /** A copy of each tally that has been added to. Empty when the counters are off. */
  read(): Partial<Record<Name, number>>
}

/**
 * Counters that can be switched off, and then cost nothing.
 *
 * @example
 * const stats = counters<'draws' | 'uploads'>(config.debug)
 * stats.add('draws')
 */
export const counters = /* @__PURE__ */ template(
  <Name extends string>(enabled: boolean): Counters<Name> =>
    optional<Counters<Name>>(enabled, liveCounters, { add: () => {}, read: () => ({}) }),
)

function liveCounters<Name extends string>(): Counters<Name> {
  const tallies = new Map<Name, number>()
  return {
    add: (name, amount = 1) => void tallies.set(name, (tallies.get(name) ?? 0) + amount),
    read: () => Object.fromEntries(tallies) as Partial<Record<Name, number>>,
  }
}
