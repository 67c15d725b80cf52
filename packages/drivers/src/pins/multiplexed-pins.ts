import { constexpr, template, type Clock, type Gpio } from '@diecast/core'
import { configure, defineConfig } from '@diecast/policies'
import { assertConcept, type When } from '@diecast/traits'
import { check, checkInterval, checkPins, colonOf, omissible } from '../check-config.js'
import { GpioConcept } from '../concepts.js'
import { colonFeature, withColonAsDot, type Colon } from '../display/colon.js'
import { scanner, type Refresh } from '../display/scanner.js'
import type { Picture, Wiring } from '../display/wiring.js'
import { inAnyOrder, pinBank } from './pin-bank.js'
import { digitLevel, segmentLevel, type Polarity } from './polarity.js'

/** A pin for each segment, shared by all the digits, and a pin for each digit. */
export interface MultiplexedPinsConfig<HasColon extends boolean = boolean>
  extends Polarity, Readonly<Record<'a' | 'b' | 'c' | 'd' | 'e' | 'f' | 'g', number>> {
  readonly dot?: number
  /** From the left. */
  readonly digitPins: readonly number[]
  /** Where the resistors are. On `digits`, the scan goes by segment, so that each lights one LED. */
  readonly resistors?: 'segments' | 'digits'
  /** Whether the `dot` pin lights a colon after the second digit, and no dots. */
  readonly colon?: HasColon
  /** Milliseconds for each step of the scan, with a clock. The default is 1. */
  readonly interval?: number
}

const Config = /* @__PURE__ */ defineConfig('multiplexedPins', {
  ...{ a: Number, b: Number, c: Number, d: Number, e: Number, f: Number, g: Number },
  dot: /* @__PURE__ */ omissible<number>(),
  digitPins: [Number],
  common: { oneOf: ['cathode', 'anode'] },
  invertSegments: false,
  invertDigits: false,
  resistors: { oneOf: ['segments', 'digits'] },
  colon: false,
  interval: 1,
})

const resolve = /* @__PURE__ */ constexpr((config: MultiplexedPinsConfig) => {
  const given = configure(Config, config)
  const { a, b, c, d, e, f, g, dot, digitPins, interval } = given
  checkPins({ a, b, c, d, e, f, g, dot, digitPins })
  check(
    digitPins.length > 0,
    'digitPins is empty; for a digit with no pin of its own, use staticPins',
  )
  check(!given.colon || dot !== undefined, 'a colon is lit through the dot pin; set dot')
  checkInterval(interval)
  const segmentPins = dot === undefined ? [a, b, c, d, e, f, g] : [a, b, c, d, e, f, g, dot]
  const segments = segmentPins.map((pin) => [pin, segmentLevel(given)] as const)
  const digits = digitPins.map((pin) => [pin, digitLevel(given)] as const)
  const bySegment = given.resistors === 'digits'
  // The lines that are scanned come first, so that all is dark before the others are taken.
  const lines = bySegment ? [...segments, ...digits] : [...digits, ...segments]
  return {
    pins: lines.map(([pin]) => pin),
    levels: lines.map(([, level]) => level),
    steps: (bySegment ? segments : digits).length,
    digits: digits.length,
    colon: colonOf(given.colon, digits.length),
    dotless: given.colon || dot === undefined,
    bySegment,
    interval,
  }
})

/**
 * Digits that share their segment pins, and are lit in turn: by `clock`, or else by calls of `refresh`.
 *
 * @example
 * sevenSegment(multiplexedPins({ a: 2, b: 3, c: 4, d: 5, e: 6, f: 7, g: 8, digitPins: [9, 10] }, gpio, clock))
 */
export const multiplexedPins = /* @__PURE__ */ template(
  <HasColon extends boolean = false>(
    config: MultiplexedPinsConfig<HasColon>,
    gpio: Gpio,
    clock?: Clock,
  ): Wiring<Refresh & When<HasColon, Colon>> => {
    const { pins, levels, steps, digits, colon, dotless, bySegment, interval } = resolve(config)
    assertConcept(GpioConcept, gpio, 'gpio')
    let step = 0
    let picture: Readonly<Picture>

    const setOtherLines = (): void => {
      for (let line = 0; line < pins.length - steps; line++) {
        const digit = bySegment ? line : step
        const byte = colon ? withColonAsDot(picture, digit) : picture.segments[digit]
        bank.set(steps + line, ((byte >> (bySegment ? step : line)) & 1) === 1)
      }
    }
    const darken = (): void => void bank.set(step, false)
    const light = (next: number, shown: Readonly<Picture>): void => {
      // Dark first, or the new segments would flash on the old digit.
      darken()
      step = next
      picture = shown
      inAnyOrder(gpio, setOtherLines)
      bank.set(step, true)
    }
    const scan = scanner({ steps, light, darken }, interval, clock)
    const bank = pinBank(gpio, pins, levels)

    return {
      digits,
      colon,
      dotless,
      show: scan.show,
      features: (change) =>
        ({ refresh: scan.refresh, ...(colon && colonFeature(change)) }) as never,
      close() {
        scan.close()
        bank.close()
      },
    }
  },
)
