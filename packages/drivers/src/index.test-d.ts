import type { Gpio, I2c, Spi } from '@diecast/core'
import { expectTypeOf, it } from 'vitest'
import {
  batched,
  hc595,
  ht16k33,
  max7219,
  multiplexedHc595,
  multiplexedPins,
  sevenSegment,
  staticPins,
  tm1637,
  type SevenSegment,
} from './index.js'

declare const [gpio, i2c, spi]: [Gpio, I2c, Spi]
declare const extras: <Display>(display: Display) => Exclude<keyof Display, keyof SevenSegment>
const segments = { a: 0, b: 1, c: 2, d: 3, e: 4, f: 5, g: 6 }
const wires = { clockPin: 2, dataPin: 3 }

it('has a method only where the hardware has the feature', () => {
  expectTypeOf(extras(sevenSegment(max7219({}, spi)))).toBeNever()
  expectTypeOf(extras(sevenSegment(hc595({}, spi)))).toBeNever()
  expectTypeOf(extras(sevenSegment(staticPins(segments, gpio)))).toBeNever()
  expectTypeOf(extras(sevenSegment(ht16k33({}, i2c)))).toEqualTypeOf<'blink' | 'colon'>()
  expectTypeOf(extras(sevenSegment(ht16k33({ digits: 4, address: 0x70 }, i2c)))).toEqualTypeOf<
    'blink' | 'colon'
  >()
  expectTypeOf(extras(sevenSegment(ht16k33({ digits: 8 }, i2c)))).toEqualTypeOf<'blink'>()
  expectTypeOf(extras(sevenSegment(tm1637({ ...wires, colon: false }, gpio)))).toBeNever()
  expectTypeOf(
    extras(sevenSegment(tm1637({ ...wires, digits: 6, colon: true }, gpio))),
  ).toEqualTypeOf<'colon'>()
  expectTypeOf(extras(sevenSegment(multiplexedHc595({}, spi)))).toEqualTypeOf<'refresh'>()
  expectTypeOf(
    extras(sevenSegment(multiplexedPins({ ...segments, digitPins: [7] }, gpio))),
  ).toEqualTypeOf<'refresh'>()
  expectTypeOf(extras(sevenSegment(batched(tm1637(wires, gpio))))).toEqualTypeOf<
    'colon' | 'batch'
  >()
})

it('has a colon that may be absent if the config is only known at run time', () => {
  expectTypeOf(sevenSegment(tm1637({ ...wires, digits: Number('4') }, gpio)).colon).toBeNullable()
})

it('refuses a wrong config or bus', () => {
  // @ts-expect-error -- a misspelt key
  ht16k33({ adress: 0x70 }, i2c)
  // @ts-expect-error -- segment g is missing
  multiplexedPins({ a: 0, b: 1, c: 2, d: 3, e: 4, f: 5, digitPins: [7] }, gpio)
  // @ts-expect-error -- an I²C bus
  max7219({}, i2c)
  // @ts-expect-error -- an SPI bus
  ht16k33({}, spi)
  // @ts-expect-error -- text has no format
  sevenSegment(max7219({}, spi)).print('1', { hex: true })
})
