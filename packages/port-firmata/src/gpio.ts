import { DiecastError, type Gpio, type Resource } from '@diecast/core'
import { checkedGpio } from '@diecast/core/port'
import { MODES } from './firmata-io.js'
import type { Link } from './link.js'

/** Firmata writes a port of eight pins at a time, so a batch costs one message for each port. */
export function firmataGpio(link: Link): Gpio & Resource {
  const { board } = link
  // Apart from firmata-io's, which mixes in the inputs: writing those back would pull them up.
  const ports = new Uint8Array(16)
  const stale = new Set<number>()
  let depth = 0

  const flush = (): void => {
    for (const port of stale) {
      board.ports[port] = ports[port]
      board.writeDigitalPort(port)
    }
    stale.clear()
  }
  const setBit = (pin: number, high: boolean): void => {
    ports[pin >> 3] = (ports[pin >> 3] & ~(1 << (pin & 7))) | (Number(high) << (pin & 7))
  }
  const setMode = (pin: number, mode: number): void => {
    flush()
    board.pinMode(pin, mode)
  }
  const checkPin = (pin: number): void => {
    link.check()
    const usable = board.pins.flatMap(({ supportedModes }, i) =>
      supportedModes.includes(MODES.output) ? [i] : [],
    )
    if (!usable.includes(pin)) {
      throw new DiecastError(
        'invalid-argument',
        `this board has no digital pin ${pin}; it has ${usable[0]} to ${usable.at(-1)}`,
      )
    }
  }
  const release = (pin: number): void => {
    setBit(pin, false)
    if (link.isOpen) setMode(pin, MODES.input)
  }

  return checkedGpio({
    batch(writes) {
      depth++
      try {
        writes()
      } finally {
        if (--depth === 0 && link.isOpen) flush()
      }
    },

    output(pin, { initial, openDrain }) {
      checkPin(pin)
      // An AVR's output starts high after a pull-up, and low after a plain input.
      setBit(pin, initial && !openDrain)
      setMode(pin, initial && !openDrain ? MODES.pullUp : MODES.input)
      if (!(initial && openDrain)) setMode(pin, MODES.output)
      // Other chips need to be told.
      if (!openDrain) stale.add(pin >> 3)
      flush()
      return {
        write(high) {
          link.check()
          if (openDrain) return setMode(pin, high ? MODES.input : MODES.output)
          setBit(pin, high)
          stale.add(pin >> 3)
          if (depth === 0) flush()
        },
        close: () => release(pin),
      }
    },

    input(pin, { pull }, onEdge) {
      checkPin(pin)
      if (pull === 'down') {
        throw new DiecastError(
          'invalid-option',
          "Firmata has no pull-down; fit a resistor and use pull: 'none'",
        )
      }
      let level = pull === 'up'
      let current = false
      const listener = (value: number): void => {
        if (current && level !== (value === 1)) onEdge((level = value === 1))
      }
      board.on(`digital-read-${pin}`, listener)
      setMode(pin, pull === 'up' ? MODES.pullUp : MODES.input)
      // A report already on its way has a 0 for this pin, which was not yet an input.
      link.afterRoundTrip(() => (current = true))
      board.reportDigitalPin(pin, 1)
      return {
        read() {
          link.checkOpen()
          return level
        },
        close() {
          board.off(`digital-read-${pin}`, listener)
          release(pin)
        },
      }
    },
  })
}
