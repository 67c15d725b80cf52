import { bitBangSpi, button, max7219, sevenSegment } from '@diecast/drivers'
import { defineConfig, parseConfig } from '@diecast/policies'
import { openFirmata } from '@diecast/port-firmata'
import type { Hardware } from '../program/hardware.js'

/** Milliseconds between asking whether the board is still there, and that it has to answer. */
const ASK_EVERY = 1000
const PATIENCE = 3000

/** An Arduino with StandardFirmata and a MAX7219 module. `CLOCK_PATH` names its serial port. */
export async function arduino(onLost: (error: unknown) => void): Promise<Hardware> {
  const Paths = defineConfig('the environment', { path: '/dev/ttyACM0' })
  const { path } = parseConfig(Paths, process.env, 'CLOCK_')
  const port = await openFirmata({ path, onLost })
  const { gpio, clock } = port
  const spi = bitBangSpi({ clockPin: 13, dataPin: 11, selectPin: 10 }, gpio)
  // Writes get no answer, so only a flush finds a silent board. The port then calls `onLost`.
  const asking = setInterval(() => void port.flush(PATIENCE).catch(() => {}), ASK_EVERY).unref()
  return {
    display: sevenSegment(max7219({ digits: 8 }, spi)),
    mode: button({ pin: 2 }, gpio, clock),
    action: button({ pin: 3 }, gpio, clock),
    clock,
    port: {
      close() {
        clearInterval(asking)
        // A closed port does not call `onLost`, but the display may have been left lit.
        port.flush(PATIENCE).catch(onLost)
        port.close()
      },
    },
  }
}
