import { systemClock } from '@diecast/core'
import { button, ht16k33, sevenSegment } from '@diecast/drivers'
import { defineConfig, parseConfig } from '@diecast/policies'
import { openGpio, openI2c } from '@diecast/port-linux'
import type { Hardware } from '../program/hardware.js'

/** A Linux board with an HT16K33 module. `CLOCK_GPIO` and `CLOCK_I2C` name its devices. */
export function linux(): Hardware {
  const Paths = defineConfig('the environment', { gpio: '/dev/gpiochip0', i2c: '/dev/i2c-1' })
  const paths = parseConfig(Paths, process.env, 'CLOCK_')
  const gpio = openGpio({ path: paths.gpio })
  const i2c = openI2c({ path: paths.i2c })
  return {
    display: sevenSegment(ht16k33({ digits: 4, address: 0x70 }, i2c)),
    mode: button({ pin: 17 }, gpio, systemClock),
    action: button({ pin: 27 }, gpio, systemClock),
    clock: systemClock,
    port: { close: () => [gpio, i2c].forEach((device) => device.close()) },
  }
}
