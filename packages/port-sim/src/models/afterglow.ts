import type { Clock } from '@diecast/core'
import { segmentsWhere, type Look } from './model.js'

/** How long the eye holds on to an LED, in milliseconds. */
const PERSISTENCE = 50

/**
 * The look of LEDs that are lit in turn. Call `note` after every change: whatever `litNow` gave
 * lately is seen, if only for an instant, so a ghost always shows. `steps` is the length of a scan.
 */
export function afterglow(
  clock: Clock,
  steps: number,
  litNow: () => string[],
): { note(): void; look(): Look } {
  const history = [{ since: clock.now(), digits: litNow() }]
  const forget = (): void => {
    while (history.length > 1 && history[1].since <= clock.now() - PERSISTENCE) history.shift()
  }

  return {
    note() {
      const digits = litNow()
      if (digits.join() !== history.at(-1)!.digits.join())
        history.push({ since: clock.now(), digits })
      forget()
    },
    look() {
      forget()
      const start = clock.now() - PERSISTENCE
      const longest = new Map<string, number>()
      history.forEach(({ since, digits }, i) => {
        const time = (history[i + 1]?.since ?? clock.now()) - Math.max(since, start)
        digits.forEach((lit, digit) =>
          [...lit].forEach((segment) =>
            longest.set(digit + segment, (longest.get(digit + segment) ?? 0) + time),
          ),
        )
      })
      return {
        segments: history[0].digits.map((_, digit) =>
          segmentsWhere((segment) => longest.has(digit + segment)),
        ),
        brightness: Math.min(1, (steps * Math.max(0, ...longest.values())) / PERSISTENCE),
      }
    },
  }
}
