import { resource, type Resource } from '@diecast/core'
import { host } from '@diecast/policies'
import { faces } from './faces.js'
import type { Hardware } from './hardware.js'
import { stopwatch } from './stopwatch.js'

const LEVELS = [1, 0.5, 0.125]
/** The least time between two prints. Over a serial line, three digits of a MAX7219 take 55 ms. */
const FRAME = 70

/**
 * `mode` changes between the time and the stopwatch. On the time, `action` steps the brightness. On
 * the stopwatch it starts and stops it, and zeroes it if held.
 */
export function runClock({ display, mode, action, clock }: Hardware, today: () => Date): Resource {
  const watch = host([stopwatch, faces])({ clock, display, today })
  let level = 0
  let cancel = (): void => {}

  const draw = (): void => {
    cancel()
    const [text, lasts] = watch.read()
    display.print(text)
    const still = watch.timing && watch.startedAt === undefined
    if (!still) cancel = clock.after(Math.max(lasts, FRAME), draw)
  }

  mode.on('press', () => {
    watch.timing = !watch.timing
    draw()
  })
  action.on('press', () => {
    if (watch.timing) watch.startOrStop()
    else display.brightness(LEVELS[++level % LEVELS.length])
    draw()
  })
  action.on('hold', () => {
    if (watch.timing) watch.zero()
    draw()
  })
  draw()

  return resource(() => {
    cancel()
    for (const part of [mode, action, display]) part.close()
  })
}
