import { bitBangSpi, button, max7219, sevenSegment } from '@diecast/drivers'
import { defineConfig, parseConfig } from '@diecast/policies'
import { openFirmata } from '@diecast/port-firmata'
import type { Hardware } from '../program/hardware.js'

/** An Arduino with StandardFirmata and a MAX7219 module. `CLOCK_PATH` names its serial port. */
export async function arduino(): Promise<Hardware> {
  const port = await openFirmata(
    parseConfig(defineConfig('the environment', { path: '/dev/ttyACM0' }), process.env, 'CLOCK_'),
  )
  const { gpio, clock } = port
  const spi = bitBangSpi({ clockPin: 13, dataPin: 11, selectPin: 10 }, gpio)
  return {
    display: sevenSegment(max7219({ digits: 8 }, spi)),
    mode: button({ pin: 2 }, gpio, clock),
    action: button({ pin: 3 }, gpio, clock),
    clock,
    port,
  }
}
