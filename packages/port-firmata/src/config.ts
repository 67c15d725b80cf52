import { constexpr, staticAssert, type DiecastError } from '@diecast/core'
import { configure, defineConfig, type ConfigInput } from '@diecast/policies'
import type { Transport } from './firmata-io.js'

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

const NEEDS = "needs { path: '/dev/ttyACM0' } or the like, or else { transport }"

// A config is frozen, and the caller's objects must not be, so it keeps only whether they are there.
const Config = /* @__PURE__ */ defineConfig('openFirmata', {
  path: '',
  transport: { from: hasTransport },
  baudRate: 57_600,
  timeout: 10_000,
  onLost: { from: hasListener },
})

/** The plain values of a config, once all of it is checked. `path` is empty with a transport. */
export const resolve = /* @__PURE__ */ constexpr((config: FirmataConfig) => {
  check(typeof config === 'object', NEEDS)
  const { path, transport, baudRate, timeout } = configure(
    Config,
    config as ConfigInput<typeof Config>,
  )
  check(transport === (path === ''), NEEDS)
  check(isTimeout(timeout), `cannot wait for ${timeout} ms`)
  check(Number.isInteger(baudRate) && baudRate > 0, `cannot use ${baudRate} as a baud rate`)
  return { path, baudRate, timeout }
})

export function isTimeout(value: unknown): boolean {
  return typeof value === 'number' && value > 0 && value < Infinity
}

function hasTransport(transport?: Transport): boolean {
  if (!transport) return false
  check(typeof transport.on === 'function', NEEDS)
  return true
}

function hasListener(onLost?: FirmataConfig['onLost']): boolean {
  check(onLost === undefined || typeof onLost === 'function', 'needs a function as onLost')
  return onLost !== undefined
}

function check(ok: boolean, message: string): void {
  staticAssert(ok, `openFirmata ${message}`, 'invalid-option')
}
