import { constexpr, template, type Spi } from '@diecast/core'
import { configure, defineConfig } from '@diecast/policies'
import { assertConcept } from '@diecast/traits'
import { checkCount, digitOrderOf, omissible } from '../check-config.js'
import { SpiConcept } from '../concepts.js'
import { reorder } from '../display/segment-order.js'
import type { Wiring } from '../display/wiring.js'

/** How the digits hang on one MAX7219, or on a chain. */
export interface Max7219Config {
  /** In all. The default is 8 for each chip. */
  readonly digits?: number
  /** In a chain, 8 digits each. The default is 1. */
  readonly chips?: number
  /**
   * Each digit's place, from the left. Places 0 to 7 are the digit pins of the chip nearest the
   * port, 8 to 15 those of the next. By default place 0 is the rightmost, as on the usual modules.
   */
  readonly digitOrder?: readonly number[]
}

const FIRST_DIGIT = 0x01
const DECODE = 0x09
const INTENSITY = 0x0a
const SCAN_LIMIT = 0x0b
const RUNNING = 0x0c
const TEST = 0x0f

/** From bit 7 down, the chip has the dot and then a to g. */
const BITS = [6, 5, 4, 3, 2, 1, 0, 7]

const Config = /* @__PURE__ */ defineConfig('max7219', {
  digits: 8,
  chips: 1,
  digitOrder: /* @__PURE__ */ omissible<readonly number[]>(),
})

const resolve = /* @__PURE__ */ constexpr((config: Max7219Config) => {
  const { digits: given, chips, digitOrder } = configure(Config, config)
  // The field keeps a default of its own, so that a value of the wrong type is named as one.
  const digits = config?.digits === undefined ? 8 * chips : given
  checkCount('chips', chips, 32)
  checkCount(
    'digits',
    digits,
    8 * chips,
    `a MAX7219 drives at most 8, so set chips to ${Math.ceil(digits / 8)} for a chain`,
  )
  const order = digitOrderOf(digitOrder, digits, 8 * chips, (digit) => digits - 1 - digit)
  // One limit for all chips, as it sets their brightness. Under 4 digits a chip can overheat.
  const scanned = Math.max(4, ...order.map((place) => (place % 8) + 1))
  // It is -1 for a place with no digit.
  const digitAt = Array.from({ length: 8 * chips }, (_, place) => order.indexOf(place))
  return { digits, chips, scanned, digitAt }
})

/**
 * One or more MAX7219 or MAX7221 chips on SPI.
 *
 * @example
 * sevenSegment(max7219({ chips: 2 }, spi))
 */
export const max7219 = /* @__PURE__ */ template((config: Max7219Config, spi: Spi): Wiring => {
  const { digits, chips, scanned, digitAt } = resolve(config)
  assertConcept(SpiConcept, spi, 'spi')
  let sent: number[] = []

  /** Sets one register of each chip. A chip that has its value already gets a no-op. */
  const set = (register: number, valueFor: (chip: number) => number): void => {
    const frame = new Uint8Array(2 * chips)
    let isChanged = false
    for (let chip = 0; chip < chips; chip++) {
      const value = valueFor(chip)
      const slot = 16 * chip + register
      if (sent[slot] === value) continue
      sent[slot] = value
      // The first word out ends in the farthest chip.
      frame.set([register, value], 2 * (chips - 1 - chip))
      isChanged = true
    }
    if (isChanged) spi.write(frame)
  }

  return {
    digits,
    show({ segments, brightness }, fresh) {
      if (fresh) sent = []
      set(TEST, () => 0)
      set(DECODE, () => 0)
      set(SCAN_LIMIT, () => scanned - 1)
      for (let pin = scanned - 1; pin >= 0; pin--)
        set(FIRST_DIGIT + pin, (chip) => reorder(segments[digitAt[8 * chip + pin]] ?? 0, BITS))
      if (brightness > 0) set(INTENSITY, () => Math.ceil(16 * brightness) - 1)
      set(RUNNING, () => (brightness > 0 ? 1 : 0))
    },
  }
})
