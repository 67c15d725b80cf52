import { resource, staticAssert, template, type Gpio, type Resource, type Spi } from '@diecast/core'
import { configure, defineConfig } from '@diecast/policies'
import { assertConcept } from '@diecast/traits'
import { checkPins } from '../check-config.js'
import { GpioConcept } from '../concepts.js'
import { inAnyOrder, pinBank, type PinBank } from '../pins/pin-bank.js'

/** The three pins of a bit-banged bus. */
export interface BitBangSpiConfig {
  readonly clockPin: number
  readonly dataPin: number
  /** Low during a frame. It is a MAX7219's LOAD, and a 74HC595's latch. */
  readonly selectPin: number
}

/** An SPI device on plain pins. Closing it frees its pins, and those of its other devices. */
export interface BitBangSpi extends Spi, Resource {
  /** Another device on the same clock and data pins. */
  device(selectPin: number): Spi & Resource
}

const CLOCK = 0
const DATA = 1

const Config = /* @__PURE__ */ defineConfig(
  'bitBangSpi',
  { clockPin: Number, dataPin: Number, selectPin: Number },
  checkPins,
)

/**
 * SPI in mode 0, high bit first, on any three pins.
 *
 * @example
 * using spi = bitBangSpi({ clockPin: 13, dataPin: 11, selectPin: 10 }, gpio)
 */
export const bitBangSpi = /* @__PURE__ */ template(
  (config: BitBangSpiConfig, gpio: Gpio): BitBangSpi => {
    const { clockPin, dataPin, selectPin } = configure(Config, config)
    assertConcept(GpioConcept, gpio, 'gpio')
    const lines = pinBank(gpio, [clockPin, dataPin], [true, true])
    const selects = new Set<PinBank>()
    let selected: PinBank | undefined
    let bit = false

    // A chip reads on the rising edge, so the data can change with the falling one.
    const prepare = (): void => {
      lines.set(CLOCK, false)
      lines.set(DATA, bit)
    }
    const device = (pin: number): Spi & Resource => {
      const select = pinBank(gpio, [pin], [false])
      selects.add(select)
      return {
        write(bytes) {
          staticAssert(selects.has(select), 'this SPI device is closed', 'closed')
          // A frame that failed is left open, as ending it would latch half a word. Only another
          // device's turn forces that.
          if (selected !== select) selected?.set(0, false)
          selected = select
          lines.set(CLOCK, false)
          select.set(0, true)
          for (let i = 0; i < 8 * bytes.length; i++) {
            bit = ((bytes[i >> 3] << (i & 7)) & 0x80) !== 0
            inAnyOrder(gpio, prepare)
            lines.set(CLOCK, true)
          }
          lines.set(CLOCK, false)
          select.set(0, false)
        },
        ...resource(() => {
          if (selected === select) selected = undefined
          selects.delete(select)
          select.close()
        }),
      }
    }
    const close = (): void => {
      for (const select of selects) select.close()
      selects.clear()
      lines.close()
    }

    try {
      return { ...device(selectPin), device, ...resource(close) }
    } catch (error) {
      close()
      throw error
    }
  },
)
