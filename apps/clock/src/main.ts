import { DiecastError } from '@diecast/core'
import { select } from '@diecast/policies'
import { arduino } from './products/arduino.js'
import { linux } from './products/linux.js'
import { terminal } from './products/terminal.js'
import { runClock } from './program/run-clock.js'

/** Set by the build. */
declare const PRODUCT: 'terminal' | 'arduino' | 'linux'

function fail(error: unknown): never {
  console.error(error instanceof DiecastError ? `clock: ${error.message}` : error)
  process.exit(1)
}

// A write can also fail later, in a timer.
process.on('uncaughtException', fail)

try {
  const hardware = await select(PRODUCT, { terminal, arduino, linux })(fail)
  const program = runClock(hardware, () => new Date())
  // With the stopwatch at rest only the buttons keep the process alive, and their device can go.
  const stranded = (): never =>
    fail(new DiecastError('device-unavailable', "the buttons' device is gone"))
  process.on('beforeExit', stranded)
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.once(signal, () => {
      process.off('beforeExit', stranded)
      program.close()
      hardware.port.close()
    })
  }
} catch (error) {
  fail(error)
}
