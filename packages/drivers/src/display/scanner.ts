import type { Clock } from '@diecast/core'
import { assertConcept } from '@diecast/traits'
import { ClockConcept } from '../concepts.js'
import type { Picture, Wiring } from './wiring.js'

/** The method of a multiplexed display. */
export interface Refresh {
  /** Lights the next step of the scan. Call it often, unless the wiring was given a clock. */
  refresh(this: void): void
}

/** Brightness is the number of scans in this many that are lit. */
const LEVELS = 8
/** After this many failed steps in a row the port is taken to be gone. */
const MOST_FAILURES = 100

/** A display that lights one step at a time: a digit, or one segment of every digit. */
export interface Scan {
  readonly steps: number
  /** Puts out the step that is lit, and lights this one. It must not allocate. */
  light(step: number, picture: Readonly<Picture>): void
  darken(): void
}

/**
 * Scans on `refresh`, and every `interval` milliseconds if there is a clock. A timer has no caller
 * to throw to, so its error is kept for the next `show`.
 */
export function scanner(
  scan: Scan,
  interval: number,
  clock: Clock | undefined,
): Refresh & { show: Wiring['show']; close: () => void } {
  if (clock !== undefined) assertConcept(ClockConcept, clock, 'clock')
  let picture: Readonly<Picture>
  let level = 0
  let step = 0
  let credit = 0
  let cancel: (() => void) | undefined
  let failures = 0
  let unreported: { error: unknown } | undefined

  /** A step that stays lit takes the current that all of them should share. */
  const darkenAndThrow = (error: unknown): never => {
    try {
      scan.darken()
    } catch {
      // The first error says why.
    }
    throw error
  }
  const refresh = (): void => {
    if (level === 0) return
    if (step === 0) credit = (credit % LEVELS) + level
    try {
      if (credit >= LEVELS) scan.light(step, picture)
      else scan.darken()
    } catch (error) {
      darkenAndThrow(error)
    } finally {
      step = (step + 1) % scan.steps
    }
  }
  const tick = (): void => {
    cancel = undefined
    try {
      refresh()
      failures = 0
    } catch (error) {
      unreported ??= { error }
      failures++
      // Trying for ever would keep a program alive, dark and silent.
      if (failures >= MOST_FAILURES) report()
    }
    cancel = clock!.after(interval, tick)
  }
  const report = (): void => {
    if (!unreported) return
    const { error } = unreported
    unreported = undefined
    failures = 0
    throw error
  }
  const stop = (): void => {
    cancel?.()
    cancel = undefined
    level = 0
  }

  return {
    refresh,
    show(next, fresh) {
      picture = next
      level = Math.ceil(next.brightness * LEVELS)
      if (level > 0) cancel ??= clock?.after(interval, tick)
      else stop()
      try {
        if (fresh || level === 0) scan.darken()
      } catch (error) {
        darkenAndThrow(error)
      }
      report()
    },
    close: stop,
  }
}
