import type { Gpio } from '@diecast/core'
import { pinBank } from '../pins/pin-bank.js'

const CLOCK = 0
const DATA = 1

/** Like I²C, but low bit first and with no address. The acknowledge is given room, and not read. */
export function twoWire(
  gpio: Gpio,
  clockPin: number,
  dataPin: number,
  step: number,
): { send(bytes: number[]): void; close: () => void } {
  // Each line is active when it is pulled low.
  const lines = pinBank(gpio, [clockPin, dataPin], [false, false], true)
  let interrupted = false

  const set = (line: number, high: boolean): void => {
    if (lines.set(line, !high)) gpio.pause?.(step)
  }
  const pulse = (data: boolean): void => {
    set(CLOCK, false)
    set(DATA, data)
    set(CLOCK, true)
  }
  const stop = (): void => {
    pulse(false)
    set(DATA, true)
  }

  return {
    send(bytes) {
      // A chip that is acknowledging holds the data line, and misses up to two stops.
      for (let i = 0; interrupted && i < 3; i++) stop()
      interrupted = true
      set(DATA, false)
      for (const byte of bytes) {
        for (let bit = 0; bit < 8; bit++) pulse(((byte >> bit) & 1) === 1)
        pulse(true)
      }
      stop()
      interrupted = false
    },
    close: lines.close,
  }
}
