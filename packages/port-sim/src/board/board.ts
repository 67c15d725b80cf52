import { DiecastError, resource, type Gpio, type I2c, type Resource, type Spi } from '@diecast/core'
import { checkAddress, checkBytes, checkedGpio } from '@diecast/core/port'
import { createLines, type Lines } from './lines.js'
import { virtualClock, type VirtualClock } from './virtual-clock.js'

/** A model's SPI pins. By default they are the board's own bus, as on an Uno: 13, 11 and 10. */
export interface SpiPins {
  readonly clockPin?: number
  readonly dataPin?: number
  readonly selectPin?: number
}

/** A port, and the bench around it. Closing it frees its pins. */
export interface SimulatedBoard extends Lines, Resource {
  readonly gpio: Gpio
  readonly i2c: I2c
  /** A bus that the board drives itself, on the default `SpiPins`. */
  readonly spi: Spi
  readonly clock: VirtualClock
  /** What would have gone wrong on real hardware, each once. A test should expect none. */
  readonly faults: string[]
  /** How many pin writes and bus messages the program has made. */
  readonly writes: number
  /** Makes one write throw `write-failed`, after this many more have succeeded. */
  failAfter(writes: number): void
  /** Puts a device on the I²C bus, until the function that it returns is called. */
  listen(address: number, receive: (bytes: Uint8Array) => void): () => void
}

export const SPI_PINS = { clockPin: 13, dataPin: 11, selectPin: 10 } as const

const LONGEST_MESSAGE = 4096

export function reportFault({ faults }: Pick<SimulatedBoard, 'faults'>, fault: string): void {
  if (!faults.includes(fault)) faults.push(fault)
}

/**
 * A board with any number of pins, whose time passes only when you say.
 *
 * @example
 * const board = simulatedBoard()
 * const model = ht16k33Model({}, board)
 * sevenSegment(ht16k33({}, board.i2c)).print('12:34')
 * model.text() // '12:34'
 */
export function simulatedBoard(): SimulatedBoard {
  const faults: string[] = []
  const lines = createLines((fault) => reportFault({ faults }, fault))
  const clock = virtualClock()
  const devices = new Map<number, (bytes: Uint8Array) => void>()
  const own = Symbol('the board')
  let writes = 0
  let failAt = Infinity
  let open = true

  const countWrite = (): void => {
    if (!open) throw new DiecastError('closed', 'this board has been closed')
    if (writes++ === failAt)
      throw new DiecastError('write-failed', 'the write failed, as failAfter asked')
  }

  const gpio = checkedGpio({
    output(pin, { initial, openDrain }) {
      const set = (high: boolean): void =>
        lines.drive(pin, high && openDrain ? undefined : high, own)
      set(initial)
      return {
        write(high) {
          countWrite()
          set(high)
        },
        close: () => lines.drive(pin, undefined, own),
      }
    },
    input(pin, { pull }, onEdge) {
      lines.pull(pin, pull === 'none' ? undefined : pull === 'up', own)
      const stop = lines.onChange((changed, level = false, before = false) => {
        if (changed === pin && level !== before) onEdge(level)
      })
      return {
        read: () => lines.level(pin) ?? false,
        close() {
          stop()
          lines.pull(pin, undefined, own)
        },
      }
    },
    pause: (microseconds) => clock.stall(microseconds / 1000),
  })

  const { clockPin, dataPin, selectPin } = SPI_PINS
  const bus = Symbol('the SPI bus')
  return {
    ...lines,
    gpio,
    clock,
    faults,
    i2c: {
      write(address, bytes) {
        checkAddress(address)
        checkBytes(bytes, LONGEST_MESSAGE)
        countWrite()
        const receive = devices.get(address)
        if (receive) return receive(Uint8Array.from(bytes))
        throw new DiecastError(
          'write-failed',
          `nothing answers at 0x${address.toString(16)}; attach a model with that address`,
        )
      },
    },
    spi: {
      write(bytes) {
        checkBytes(bytes, LONGEST_MESSAGE)
        countWrite()
        lines.drive(clockPin, false, bus)
        lines.drive(selectPin, false, bus)
        for (const byte of bytes) {
          for (let weight = 128; weight >= 1; weight /= 2) {
            lines.drive(dataPin, (byte & weight) !== 0, bus)
            lines.drive(clockPin, true, bus)
            lines.drive(clockPin, false, bus)
          }
        }
        lines.drive(selectPin, true, bus)
      },
    },
    get writes() {
      return writes
    },
    failAfter: (more) => void (failAt = writes + more),
    listen(address, receive) {
      checkAddress(address)
      if (devices.has(address))
        throw new DiecastError(
          'invalid-argument',
          `a device is already at 0x${address.toString(16)}`,
        )
      devices.set(address, receive)
      return () => void (devices.get(address) === receive && devices.delete(address))
    },
    ...resource(() => {
      open = false
      gpio.close()
    }),
  }
}
