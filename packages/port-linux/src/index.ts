export { systemClock } from '@diecast/core'
export { openGpio, type GpioConfig } from './gpio.js'
export { openI2c, type I2cConfig } from './i2c.js'
export { openSpi, type SpiConfig } from './spi.js'
