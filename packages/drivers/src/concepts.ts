import type { Clock, Gpio, I2c, Spi } from '@diecast/core'
import { concept } from '@diecast/traits'

export const GpioConcept = /* @__PURE__ */ concept<Gpio>('Gpio', {
  output: 'function',
  input: 'function',
})
export const I2cConcept = /* @__PURE__ */ concept<I2c>('I2c', { write: 'function' })
export const SpiConcept = /* @__PURE__ */ concept<Spi>('Spi', { write: 'function' })
export const ClockConcept = /* @__PURE__ */ concept<Clock>('Clock', {
  now: 'function',
  after: 'function',
})
