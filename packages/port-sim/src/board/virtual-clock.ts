import { DiecastError, type Clock } from '@diecast/core'

/** Time that passes only when it is told to. */
export interface VirtualClock extends Clock {
  /** Lets time pass, and runs each timer at its moment. */
  advance(milliseconds: number): void
  /** Lets time pass with no timer running, as it does while a program is busy. */
  stall(milliseconds: number): void
  /** How many timers are set. */
  readonly pending: number
}

const MOST_TIMERS_AT_ONCE = 100_000

export function virtualClock(): VirtualClock {
  const timers = new Set<{ due: number; callback: () => void }>()
  let now = 0
  const checked = (milliseconds: number): number => {
    if (milliseconds >= 0 && milliseconds < Infinity) return milliseconds
    throw new DiecastError('invalid-argument', `time cannot pass by ${milliseconds} ms`)
  }

  return {
    now: () => now,
    after(delay, callback) {
      const timer = { due: now + (delay > 0 ? delay : 0), callback }
      timers.add(timer)
      return () => void timers.delete(timer)
    },
    advance(milliseconds) {
      const end = now + checked(milliseconds)
      for (let atOnce = 0; ; atOnce++) {
        let next: { due: number; callback: () => void } | undefined
        for (const timer of timers)
          if (timer.due <= end && timer.due < (next?.due ?? Infinity)) next = timer
        if (!next) break
        if (next.due > now) [now, atOnce] = [next.due, 0]
        if (atOnce > MOST_TIMERS_AT_ONCE) {
          throw new DiecastError(
            'too-large',
            'timers keep setting others with no delay, so time cannot pass',
          )
        }
        timers.delete(next)
        next.callback()
      }
      now = Math.max(now, end)
    },
    stall: (milliseconds) => void (now += checked(milliseconds)),
    get pending() {
      return timers.size
    },
  }
}
