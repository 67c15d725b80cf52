import { constexpr, staticAssert, template, type I2c } from '@diecast/core'
import { configure, defineConfig } from '@diecast/policies'
import { assertConcept, bitFields, packBits } from '@diecast/traits'
import { check, checkCount, colonOf, digitOrderOf, omissible } from '../check-config.js'
import { I2cConcept } from '../concepts.js'
import { colonFeature, type ColonFor } from '../display/colon.js'
import type { Wiring } from '../display/wiring.js'
import { changedSpan } from './changed-span.js'

/** An HT16K33's address, and how the digits hang on it. */
export interface Ht16k33Config<
  Digits extends number = number,
  HasColon extends boolean | undefined = boolean | undefined,
> {
  /** Up to 8. The default is 4. */
  readonly digits?: Digits
  /** From 0x70, the default, to 0x77. */
  readonly address?: number
  /** Whether row 2 is a colon, as on the common board. By default, only for four digits. */
  readonly colon?: HasColon
  /** Each digit's row of the chip, from the left. By default in order, passing over a colon's. */
  readonly digitOrder?: readonly number[]
}

/** The method of a display whose chip can blink. */
export interface Blink {
  /** Has the chip blink the whole display at this many hertz. 0 stops it. */
  blink(hertz: 0 | 0.5 | 1 | 2): void
}

const START_OSCILLATOR = 0x21
const DIMMING = 0xe0
const COLON_ROW = 2
const COLON = 0x02

const Setup = /* @__PURE__ */ bitFields(8, { on: 1, blink: 2, command: { at: 4, width: 4 } })

/** The command that puts the display out, and that which lights it at each rate of blinking. */
const setups = /* @__PURE__ */ constexpr(() => ({
  off: packBits(Setup, { command: 8 }),
  on: [0, 1, 2, 3].map((blink) => packBits(Setup, { command: 8, on: true, blink })),
  rates: [0, 2, 1, 0.5],
}))()

const Config = /* @__PURE__ */ defineConfig('ht16k33', {
  digits: 4,
  address: 0x70,
  colon: /* @__PURE__ */ omissible<boolean>(),
  digitOrder: /* @__PURE__ */ omissible<readonly number[]>(),
})

const resolve = /* @__PURE__ */ constexpr((config: Ht16k33Config) => {
  const { digits, address, ...given } = configure(Config, config)
  const colon = colonOf(given.colon, digits)
  checkCount('digits', digits, colon ? 7 : 8, 'an HT16K33 drives at most 8, or 7 and a colon')
  check(
    Number.isInteger(address) && address >= 0x70 && address <= 0x77,
    `address is 0x${address.toString(16)}; an HT16K33's is from 0x70 to 0x77`,
  )
  const rows = digitOrderOf(given.digitOrder, digits, 8, (digit) =>
    colon && digit >= COLON_ROW ? digit + 1 : digit,
  )
  check(
    !colon || !rows.includes(COLON_ROW),
    `row ${COLON_ROW} is the colon; leave it out of digitOrder, or set colon to false`,
  )
  return { digits, address, colon, rows }
})

/**
 * An HT16K33 on I²C. Several can share a bus, each at its own address.
 *
 * @example
 * sevenSegment(ht16k33({ digits: 4, address: 0x70 }, i2c))
 */
export const ht16k33 = /* @__PURE__ */ template(
  <Digits extends number = 4, HasColon extends boolean | undefined = undefined>(
    config: Ht16k33Config<Digits, HasColon>,
    i2c: I2c,
  ): Wiring<Blink & ColonFor<Digits, HasColon>> => {
    const { digits, address, colon, rows } = resolve(config)
    assertConcept(I2cConcept, i2c, 'i2c')
    const send = (...bytes: number[]): void => i2c.write(address, new Uint8Array(bytes))
    let sent: { ram?: Uint8Array; dimming?: number; setup?: number } = {}

    return {
      digits,
      colon,
      show(picture, fresh) {
        if (fresh) {
          sent = {}
          send(START_OSCILLATOR)
        }
        // Two bytes a row. All are sent at first, as the RAM starts with noise in it.
        const ram = new Uint8Array(16)
        for (let digit = 0; digit < digits; digit++) ram[2 * rows[digit]] = picture.segments[digit]
        if (colon && picture.colon) ram[2 * COLON_ROW] = COLON
        const [start, end] = changedSpan(ram, sent.ram)
        if (start < end) send(start, ...ram.subarray(start, end))
        sent.ram = ram

        const isLit = picture.brightness > 0
        const dimming = DIMMING + Math.ceil(16 * picture.brightness) - 1
        if (isLit && dimming !== sent.dimming) {
          send(dimming)
          sent.dimming = dimming
        }
        const setup = isLit ? setups.on[setups.rates.indexOf(picture.blink ?? 0)] : setups.off
        if (setup !== sent.setup) send(setup)
        sent.setup = setup
      },
      features(change) {
        const blink: Blink['blink'] = (hertz) => {
          staticAssert(
            setups.rates.includes(hertz),
            `the chip blinks at 0.5, 1 or 2 Hz, not ${hertz}; 0 stops it`,
            'invalid-argument',
          )
          change({ blink: hertz })
        }
        return { blink, ...(colon && colonFeature(change)) } as never
      },
    }
  },
)
