import type { Gpio, I2c, Resource } from '@diecast/core'
import { checkAddress, checkBytes } from '@diecast/core/port'
import { MODES } from './firmata-io.js'
import type { Link } from './link.js'

/** StandardFirmata drops a longer message without a word. */
const LONGEST_MESSAGE = 30

/** The bus takes its two pins at the first write. */
export function firmataI2c(link: Link, gpio: Gpio): I2c {
  const { board } = link
  let started = false

  const start = (): void => {
    // Held, since the firmware stops the bus if anything else sets their mode.
    const held: Resource[] = []
    try {
      board.pins.forEach(({ supportedModes }, pin) => {
        if (supportedModes.includes(MODES.i2c))
          held.push(gpio.output(pin, { openDrain: true, initial: true }))
      })
    } catch (error) {
      for (const pin of held) pin.close()
      throw error
    }
    board.i2cConfig(0)
    started = true
  }

  return {
    write(address, bytes) {
      checkAddress(address)
      checkBytes(bytes, LONGEST_MESSAGE)
      link.check()
      if (!started) start()
      board.i2cWrite(address, [...bytes])
    },
  }
}
