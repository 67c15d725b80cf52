import type { SevenSegment } from '@diecast/drivers'
import { policy } from '@diecast/policies'
import { concept } from '@diecast/traits'

/** A text, and the milliseconds for which it stays right. */
export type Reading = readonly [text: string, lasts: number]

const twoDigits = (value: number): string => String(Math.floor(value)).padStart(2, '0')

/** The time of day and the stopwatch, each in as many fields as the display has room for. */
export const faces = policy({
  name: 'faces',
  requires: concept<{ elapsed(): number }>('Stopwatch', { elapsed: 'function' }),
  state: ({ display, today }: { display: SevenSegment; today: () => Date }) => ({
    digits: display.digits,
    separator: 'colon' in display ? ':' : '.',
    today,
    timing: false,
  }),
  methods: {
    read(): Reading {
      return this.timing ? this.readStopwatch() : this.readTime()
    },
    /** The separators are lit for the first half of each second. */
    readTime(): Reading {
      const date = this.today()
      const fields = [date.getHours(), date.getMinutes(), date.getSeconds()].slice(
        0,
        this.digits >> 1,
      )
      const milliseconds = date.getMilliseconds()
      return [this.spell(fields, milliseconds < 500), 500 - (milliseconds % 500)]
    },
    /** It starts at hundredths, and drops the finest field when a coarser one is needed. */
    readStopwatch(): Reading {
      const elapsed = this.elapsed()
      const units = [3_600_000, 60_000, 1000, 10]
      const fields = units.map((unit, i) =>
        Math.floor((elapsed % (units[i - 1] ?? 100 * unit)) / unit),
      )
      const room = Math.min(this.digits >> 1, units.length)
      const unneeded = units.filter((unit) => elapsed < unit).length
      const first = Math.min(unneeded, units.length - room)
      const finest = units[first + room - 1]
      return [this.spell(fields.slice(first, first + room), true), finest - (elapsed % finest)]
    },
    /** From the right, with no zero before the first field. */
    spell(fields: number[], separated: boolean): string {
      const text = fields
        .map(twoDigits)
        .join(separated ? this.separator : '')
        .replace(/^0/, ' ')
      return ' '.repeat(this.digits - 2 * fields.length) + text
    },
  },
})
