import {
  type DiecastError,
  resource,
  staticAssert,
  systemClock,
  type Clock,
  type Gpio,
  type I2c,
  type Resource,
} from '@diecast/core'
import type { Transport } from './firmata-io.js'
import { firmataGpio } from './gpio.js'
import { firmataI2c } from './i2c.js'
import { Link } from './link.js'
import { openSerialPort, type HangUp } from './serial-port.js'

/** Where the board is: a serial port's `path`, or a `transport` of your own. */
export type FirmataConfig = (
  | { readonly path: string; readonly transport?: never }
  | { readonly transport: Transport; readonly path?: never }
) & {
  /** With `path`. The default is StandardFirmata's, 57,600. */
  readonly baudRate?: number
  /** Milliseconds to wait for the board to answer. The default is 10,000. */
  readonly timeout?: number
  /** Called once if the board is unplugged, restarts or misses a `flush`. Later use throws the same. */
  readonly onLost?: (error: DiecastError) => void
}

/** An Arduino. Closing it frees the pins, sends what is waiting, and closes a port that it opened. */
export interface FirmataPort extends Resource {
  readonly gpio: Gpio
  readonly i2c: I2c
  readonly clock: Clock
  /**
   * Writes are queued. This settles when the board has carried out all those before it. A board
   * that is `timeout` milliseconds late, by default the config's, is lost.
   */
  flush(timeout?: number): Promise<void>
  /** Resolves once the port is closed or the board lost, and another program can open the path. */
  readonly closed: Promise<void>
}

/**
 * Connects to a board that runs StandardFirmata, by the `path` of its serial port or on a
 * `transport` of your own.
 *
 * @example
 * using arduino = await openFirmata({ path: '/dev/ttyACM0' })
 */
export async function openFirmata(config: FirmataConfig): Promise<FirmataPort> {
  const {
    path,
    transport: given,
    baudRate = 57_600,
    timeout = 10_000,
    onLost = () => {},
    ...unknown
  } = config ?? {}
  const check = (ok: unknown, message: string): void =>
    staticAssert(ok, `openFirmata ${message}`, 'invalid-option')
  check(
    given ? typeof given.on === 'function' && !path : path && typeof path === 'string',
    "needs { path: '/dev/ttyACM0' } or the like, or else { transport }",
  )
  check(Object.keys(unknown).length === 0, `has no option '${Object.keys(unknown)[0]}'`)
  check(isTimeout(timeout), `cannot wait for ${timeout} ms`)
  check(Number.isInteger(baudRate) && baudRate > 0, `cannot use ${baudRate} as a baud rate`)
  check(typeof onLost === 'function', 'needs a function as onLost')

  const [transport, hangUp]: [Transport, HangUp] = given
    ? [given, async (drained) => drained]
    : await openSerialPort(path, baudRate)
  let settleClosed: (done: Promise<void>) => void
  const closed = new Promise<void>((resolve) => (settleClosed = resolve))
  const link = new Link(transport, path ?? 'the transport', timeout, (error) => {
    settleClosed(hangUp())
    onLost(error)
  })
  await link.ready.catch(async (error: unknown) => {
    await hangUp()
    throw error
  })

  const gpio = firmataGpio(link)
  return {
    gpio,
    i2c: firmataI2c(link, gpio),
    clock: systemClock,
    async flush(wait = timeout) {
      staticAssert(isTimeout(wait), `flush cannot wait for ${wait} ms`, 'invalid-argument')
      await link.flush(wait)
    },
    closed,
    ...resource(() => {
      gpio.close()
      settleClosed(hangUp(link.close()))
    }),
  }
}

function isTimeout(value: unknown): boolean {
  return typeof value === 'number' && value > 0 && value < Infinity
}
