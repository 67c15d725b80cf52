import {
  resource,
  staticAssert,
  systemClock,
  template,
  type Clock,
  type Gpio,
  type I2c,
  type Resource,
} from '@diecast/core'
import { isTimeout, resolve, type FirmataConfig } from './config.js'
import type { Transport } from './firmata-io.js'
import { firmataGpio } from './gpio.js'
import { firmataI2c } from './i2c.js'
import { Link } from './link.js'
import { openSerialPort, type HangUp } from './serial-port.js'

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
export function openFirmata(config: FirmataConfig): Promise<FirmataPort> {
  return checkAndOpen(config)
}

const checkAndOpen = /* @__PURE__ */ template(async (config: FirmataConfig): Promise<FirmataPort> =>
  connect(resolve(config), config.transport, config.onLost),
)

async function connect(
  { path, baudRate, timeout }: ReturnType<typeof resolve>,
  given: Transport | undefined,
  onLost: FirmataConfig['onLost'],
): Promise<FirmataPort> {
  const [transport, hangUp]: [Transport, HangUp] = given
    ? [given, async (drained) => drained]
    : await openSerialPort(path, baudRate)
  let settleClosed: (done: Promise<void>) => void
  const closed = new Promise<void>((settle) => (settleClosed = settle))
  const link = new Link(transport, path || 'the transport', timeout, (error) => {
    settleClosed(hangUp())
    onLost?.(error)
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
