import { constexpr, template, type Gpio } from '@diecast/core'
import { configure, defineConfig } from '@diecast/policies'
import { assertConcept } from '@diecast/traits'
import { check, checkPins, omissible } from '../check-config.js'
import { GpioConcept } from '../concepts.js'
import type { Wiring } from '../display/wiring.js'
import { inAnyOrder, pinBank } from './pin-bank.js'
import { segmentLevel, type SegmentPolarity } from './polarity.js'

type Pins = number | readonly number[]

/** Each segment has a pin, or for several digits a list of pins from the left. */
export interface StaticPinsConfig
  extends SegmentPolarity, Readonly<Record<'a' | 'b' | 'c' | 'd' | 'e' | 'f' | 'g', Pins>> {
  readonly dot?: Pins
}

const Config = /* @__PURE__ */ constexpr(() => {
  const pins = omissible<Pins>()
  return defineConfig('staticPins', {
    ...{ a: pins, b: pins, c: pins, d: pins, e: pins, f: pins, g: pins, dot: pins },
    common: { oneOf: ['cathode', 'anode'] },
    invertSegments: false,
  })
})()

const resolve = /* @__PURE__ */ constexpr((config: StaticPinsConfig) => {
  const { common, invertSegments, ...segments } = configure(Config, config)
  checkPins(segments)
  const lists = Object.entries(segments)
    .filter(([name, pins]) => name !== 'dot' || pins !== undefined)
    .map(([name, pins]) => ({ name, list: [pins ?? []].flat() }))
  const digits = lists[0].list.length
  for (const { name, list } of lists) {
    check(list.length > 0, `staticPins needs a pin for segment ${name}`)
    check(
      list.length === digits,
      `segment a has ${digits} pins and ${name} has ${list.length}; each needs one for every digit`,
    )
  }
  const pins = lists.flatMap(({ list }) => list)
  return { digits, pins, levels: pins.map(() => segmentLevel({ common, invertSegments })) }
})

/**
 * LEDs with a pin each, whose common ends go to a supply rail. They are on or off, and do not dim.
 *
 * @example
 * sevenSegment(staticPins({ a: 2, b: 3, c: 4, d: 5, e: 6, f: 7, g: 8, common: 'anode' }, gpio))
 */
export const staticPins = /* @__PURE__ */ template(
  (config: StaticPinsConfig, gpio: Gpio): Wiring => {
    const { digits, pins, levels } = resolve(config)
    assertConcept(GpioConcept, gpio, 'gpio')
    const bank = pinBank(gpio, pins, levels)
    return {
      digits,
      dotless: pins.length < 8 * digits,
      show({ segments, brightness }, fresh) {
        if (fresh) bank.forget()
        inAnyOrder(gpio, () => {
          for (let i = 0; i < pins.length; i++) {
            bank.set(
              i,
              brightness > 0 && ((segments[i % digits] >> Math.floor(i / digits)) & 1) === 1,
            )
          }
        })
      },
      close: bank.close,
    }
  },
)
