import type { Clock } from '@diecast/core'
import { assertConcept } from '@diecast/traits'
import { ClockConcept } from '../concepts.js'
import type { Picture } from './wiring.js'

export interface Refresh {
  /** Lights the next step of the scan. Call it often, unless the wiring was given a clock. */
  refresh(this: void): void
}

/** Brightness is the number of scans in this many that are lit. */
const LEVELS = 8

/** A display that lights one step at a time: a digit, or one segment of every digit. */
export interface Scan {
  readonly steps: number
  /** Puts out the step that is lit, and lights this one. It must not allocate. */
  light(step: number, picture: Readonly<Picture>): void
  darken(): void
}

/** Scans on `refresh`, and every `interval` milliseconds if there is a clock. */
export function scanner(
  scan: Scan,
  interval: number,
  clock: Clock | undefined,
): Refresh & { show: (picture: Readonly<Picture>) => void; close: () => void } {
  if (clock !== undefined) assertConcept(ClockConcept, clock, 'clock')
  let picture: Readonly<Picture>
  let level = 0
  let step = 0
  let credit = 0
  let cancel: (() => void) | undefined

  const refresh = (): void => {
    if (level === 0) return
    if (step === 0) credit = (credit % LEVELS) + level
    if (credit >= LEVELS) scan.light(step, picture)
    else scan.darken()
    step = (step + 1) % scan.steps
  }
  const tick = (): void => {
    // If a write throws, the scan stops until the next print.
    cancel = undefined
    refresh()
    cancel = clock!.after(interval, tick)
  }
  const stop = (): void => {
    cancel?.()
    cancel = undefined
    level = 0
  }

  return {
    refresh,
    show(next) {
      picture = next
      level = Math.ceil(next.brightness * LEVELS)
      if (level > 0) return void (cancel ??= clock?.after(interval, tick))
      stop()
      scan.darken()
    },
    close: stop,
  }
}
