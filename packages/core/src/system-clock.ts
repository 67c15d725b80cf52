import type { Clock } from './contracts/hardware.js'

/** Timers fire at once if they are set for longer than this. */
const LONGEST_TIMER = 2 ** 31 - 1

/** Real time, from `performance` and `setTimeout`. */
export const systemClock: Clock = {
  now: () => performance.now(),
  after(delay, callback) {
    const due = performance.now() + delay
    const set = (wait: number): ReturnType<typeof setTimeout> =>
      setTimeout(check, Math.min(wait, LONGEST_TIMER))
    // A timer may also fire up to a millisecond early.
    const check = (): void => {
      const left = due - performance.now()
      if (left > 0) timer = set(left)
      else callback()
    }
    let timer = set(Math.max(delay, 0))
    return () => clearTimeout(timer)
  },
}
