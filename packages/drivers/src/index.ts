export { bitBangSpi, type BitBangSpi, type BitBangSpiConfig } from './buses/bit-bang-spi.js'
export {
  hc595,
  multiplexedHc595,
  type Hc595Config,
  type MultiplexedHc595Config,
} from './chips/hc595.js'
export { ht16k33, type Blink, type Ht16k33Config } from './chips/ht16k33.js'
export { max7219, type Max7219Config } from './chips/max7219.js'
export { tm1637, type Tm1637Config } from './chips/tm1637.js'
export { batched, type Batch } from './display/batched.js'
export type { Colon } from './display/colon.js'
export { glyph } from './display/font.js'
export type { PrintOptions } from './display/numbers.js'
export type { Refresh } from './display/scanner.js'
export {
  sevenSegment,
  type SevenSegment,
  type SevenSegmentOptions,
} from './display/seven-segment.js'
export type { Picture, Wiring } from './display/wiring.js'
export { button, type Button, type ButtonConfig, type ButtonEvent } from './input/button.js'
export { multiplexedPins, type MultiplexedPinsConfig } from './pins/multiplexed-pins.js'
export { staticPins, type StaticPinsConfig } from './pins/static-pins.js'
