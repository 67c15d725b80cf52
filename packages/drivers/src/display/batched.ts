import { transactions } from '@diecast/policies'
import type { Picture, Wiring } from './wiring.js'

/** The method that `batched` adds to a display. */
export interface Batch {
  /** Sends only the outcome of `work`'s changes. If it throws, they are undone and nothing is sent. */
  batch(work: () => void): void
}

/**
 * Adds `batch` to a wiring, so that no step between two pictures is sent or seen.
 *
 * @example
 * const display = sevenSegment(batched(tm1637(config, gpio)))
 * display.batch(() => { display.print(1234); display.colon(true) })
 */
export function batched<Features>(wiring: Wiring<Features>): Wiring<Features & Batch> {
  let held = false
  let owesAll = false
  let open = true
  let shown: Readonly<Picture>
  return {
    ...wiring,
    show(picture, fresh) {
      owesAll ||= fresh
      if (held) return
      shown = picture
      wiring.show(picture, owesAll)
      owesAll = false
    },
    close() {
      open = false
      try {
        // Closing cannot wait for the batch to end, as the pins are gone by then.
        if (held) wiring.show({ ...shown, brightness: 0 }, owesAll)
      } finally {
        wiring.close?.()
      }
    },
    features(change) {
      const transact = transactions('shared', {
        begin(): Picture {
          held = true
          return { blank: false, colon: false, blink: 0, ...change({}) }
        },
        commit() {
          held = false
          if (open) change({})
        },
        rollback(before) {
          // After a failed commit the picture stands, as after any failed write.
          if (held && open) change(before)
          held = false
        },
      })
      return { ...(wiring.features?.(change) as Features), batch: (work) => transact(() => work()) }
    },
  }
}
