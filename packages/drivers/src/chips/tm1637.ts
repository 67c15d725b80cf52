import { constexpr, template, type Gpio } from '@diecast/core'
import { configure, defineConfig } from '@diecast/policies'
import { assertConcept } from '@diecast/traits'
import { twoWire } from '../buses/two-wire.js'
import { check, checkCount, checkPins, colonOf, digitOrderOf, omissible } from '../check-config.js'
import { GpioConcept } from '../concepts.js'
import { colonFeature, withColonAsDot, type ColonFor } from '../display/colon.js'
import type { Wiring } from '../display/wiring.js'
import { changedSpan } from './changed-span.js'

/** A TM1637's pins, and how the digits hang on it. */
export interface Tm1637Config<
  Digits extends number = number,
  HasColon extends boolean | undefined = boolean | undefined,
> {
  readonly clockPin: number
  readonly dataPin: number
  /** Up to 6. The default is 4. */
  readonly digits?: Digits
  /** Whether the module has a colon in place of dots. By default, only for four digits. */
  readonly colon?: HasColon
  /** Each digit's grid, from the left. A module wired 3-2-1-6-5-4 is `[2, 1, 0, 5, 4, 3]`. */
  readonly digitOrder?: readonly number[]
  /** Between changes of the lines. The default, 100, suits modules with large capacitors. */
  readonly stepMicroseconds?: number
}

const WRITE_IN_ORDER = 0x40
const FIRST_GRID = 0xc0
const OFF = 0x80
const ON = 0x88
const GRIDS = 6

const Config = /* @__PURE__ */ defineConfig('tm1637', {
  clockPin: Number,
  dataPin: Number,
  digits: 4,
  colon: /* @__PURE__ */ omissible<boolean>(),
  digitOrder: /* @__PURE__ */ omissible<readonly number[]>(),
  stepMicroseconds: 100,
})

const resolve = /* @__PURE__ */ constexpr((config: Tm1637Config) => {
  const { clockPin, dataPin, digits, stepMicroseconds: step, ...given } = configure(Config, config)
  checkPins({ clockPin, dataPin })
  checkCount('digits', digits, GRIDS, `a TM1637 drives at most ${GRIDS}`)
  check(step >= 0 && step <= 10_000, `stepMicroseconds is ${step}; it must be from 0 to 10000`)
  const grids = digitOrderOf(given.digitOrder, digits, GRIDS, (digit) => digit)
  return { clockPin, dataPin, digits, step, grids, colon: colonOf(given.colon, digits) }
})

/**
 * A TM1637 on two pins. Both are open drain, and rely on the module's pull-up resistors.
 *
 * @example
 * sevenSegment(tm1637({ clockPin: 2, dataPin: 3 }, gpio))
 */
export const tm1637 = /* @__PURE__ */ template(
  <Digits extends number = 4, HasColon extends boolean | undefined = undefined>(
    config: Tm1637Config<Digits, HasColon>,
    gpio: Gpio,
  ): Wiring<ColonFor<Digits, HasColon>> => {
    const { clockPin, dataPin, digits, step, grids, colon } = resolve(config)
    assertConcept(GpioConcept, gpio, 'gpio')
    const bus = twoWire(gpio, clockPin, dataPin, step)
    let sent: { ram?: Uint8Array; control?: number } = {}

    return {
      digits,
      colon,
      dotless: colon,
      show(picture, fresh) {
        if (fresh) {
          sent = {}
          bus.send([WRITE_IN_ORDER])
        }
        const ram = new Uint8Array(GRIDS)
        for (let digit = 0; digit < digits; digit++)
          ram[grids[digit]] = colon ? withColonAsDot(picture, digit) : picture.segments[digit]
        const [start, end] = changedSpan(ram, sent.ram)
        if (start < end) bus.send([FIRST_GRID + start, ...ram.subarray(start, end)])
        sent.ram = ram

        const control = picture.brightness > 0 ? ON + Math.ceil(8 * picture.brightness) - 1 : OFF
        if (control !== sent.control) bus.send([control])
        sent.control = control
      },
      features: (change) => (colon ? colonFeature(change) : {}) as never,
      close: bus.close,
    }
  },
)
