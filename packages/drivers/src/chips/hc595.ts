import { constexpr, template, type Clock, type Spi } from '@diecast/core'
import { configure, defineConfig } from '@diecast/policies'
import { assertConcept } from '@diecast/traits'
import { checkCount, checkInterval, digitOrderOf, omissible } from '../check-config.js'
import { SpiConcept } from '../concepts.js'
import { scanner, type Refresh } from '../display/scanner.js'
import { reorder, segmentOrderOf } from '../display/segment-order.js'
import type { Wiring } from '../display/wiring.js'
import { digitLevel, segmentLevel, type Polarity, type SegmentPolarity } from '../pins/polarity.js'

// The latch is the bus's chip select, and the first byte of a frame ends in the farthest register.

/** How the digits hang on a chain of 74HC595s. */
export interface Hc595Config extends SegmentPolarity {
  /** The default is 1. */
  readonly digits?: number
  /** The segment on each output from QA to QH. The default is `'abcdefg.'`. */
  readonly segmentOrder?: string
  /** Each digit's register, from the left, 0 being the nearest the port. By default in order. */
  readonly digitOrder?: readonly number[]
}

/** How the digits hang on two 74HC595s, and how fast they are scanned. */
export interface MultiplexedHc595Config extends Polarity, Pick<Hc595Config, 'segmentOrder'> {
  /** Up to 8. The default is 4. */
  readonly digits?: number
  /** Each digit's output, from the left, 0 being QA. By default in order. */
  readonly digitOrder?: readonly number[]
  /** Which register is the nearer to the port. The default is `segments`. */
  readonly nearest?: 'segments' | 'digits'
  /** Milliseconds for each digit, with a clock. The default is 1. */
  readonly interval?: number
}

const sharedFields = /* @__PURE__ */ constexpr(() => ({
  common: { oneOf: ['cathode', 'anode'] as const },
  invertSegments: false,
  segmentOrder: 'abcdefg.',
  digitOrder: /* @__PURE__ */ omissible<readonly number[]>(),
}))

const resolveStatic = /* @__PURE__ */ constexpr((config: Hc595Config) => {
  const given = configure(defineConfig('hc595', { digits: 1, ...sharedFields() }), config)
  const { digits } = given
  checkCount('digits', digits, 256)
  return {
    digits,
    registers: digitOrderOf(given.digitOrder, digits, digits, (digit) => digit),
    bits: segmentOrderOf(given.segmentOrder),
    dark: segmentLevel(given) ? 0 : 0xff,
  }
})

/**
 * A chain of 74HC595 shift registers, one for each digit. They are on or off, and do not dim.
 *
 * @example
 * sevenSegment(hc595({ digits: 3, common: 'anode' }, spi))
 */
export const hc595 = /* @__PURE__ */ template((config: Hc595Config, spi: Spi): Wiring => {
  const { digits, registers, bits, dark } = resolveStatic(config)
  assertConcept(SpiConcept, spi, 'spi')
  let sent: Uint8Array
  return {
    digits,
    show({ segments, brightness }, fresh) {
      const frame = new Uint8Array(digits)
      registers.forEach((register, digit) => {
        frame[digits - 1 - register] = dark ^ (brightness > 0 ? reorder(segments[digit], bits) : 0)
      })
      if (fresh || frame.some((byte, i) => byte !== sent[i])) spi.write(frame)
      sent = frame
    },
  }
})

const resolveMultiplexed = /* @__PURE__ */ constexpr((config: MultiplexedHc595Config) => {
  const Config = defineConfig('multiplexedHc595', {
    digits: 4,
    ...sharedFields(),
    invertDigits: false,
    nearest: { oneOf: ['segments', 'digits'] },
    interval: 1,
  })
  const given = configure(Config, config)
  const { digits, interval } = given
  checkCount('digits', digits, 8, 'one register selects at most 8')
  checkInterval(interval)
  return {
    digits,
    interval,
    outputs: digitOrderOf(given.digitOrder, digits, 8, (digit) => digit),
    bits: segmentOrderOf(given.segmentOrder),
    noSegment: segmentLevel(given) ? 0 : 0xff,
    noDigit: digitLevel(given) ? 0 : 0xff,
    segmentsAt: given.nearest === 'segments' ? 1 : 0,
  }
})

/**
 * Two 74HC595s, one for the segments and one that selects a digit. The digits are lit in turn: by
 * `clock`, or else by calls of `refresh`.
 *
 * @example
 * sevenSegment(multiplexedHc595({ digits: 4, common: 'anode' }, spi, clock))
 */
export const multiplexedHc595 = /* @__PURE__ */ template(
  (config: MultiplexedHc595Config, spi: Spi, clock?: Clock): Wiring<Refresh> => {
    const { digits, interval, outputs, bits, noSegment, noDigit, segmentsAt } =
      resolveMultiplexed(config)
    assertConcept(SpiConcept, spi, 'spi')
    const frame = new Uint8Array(2)
    let isDark = false
    // One frame, so that both registers latch together.
    const send = (segments: number, select: number): void => {
      frame[segmentsAt] = noSegment ^ segments
      frame[1 - segmentsAt] = noDigit ^ select
      isDark = false
      spi.write(frame)
      isDark = select === 0
    }
    const scan = scanner(
      {
        steps: digits,
        light: (digit, { segments }) => send(reorder(segments[digit], bits), 1 << outputs[digit]),
        darken() {
          if (!isDark) send(0, 0)
        },
      },
      interval,
      clock,
    )
    return {
      digits,
      show(picture, fresh) {
        // The registers start with noise in them.
        if (fresh) isDark = false
        scan.show(picture, fresh)
      },
      features: () => ({ refresh: scan.refresh }),
      close: scan.close,
    }
  },
)
