import type { Clock, Gpio, I2c, Spi } from '@diecast/core'

/** A port under test, with a view from the far end of its wires. Leave out what it lacks. */
export interface Rig {
  readonly gpio?: {
    readonly port: Gpio
    /** Two that can be inputs and outputs. */
    readonly pins: readonly [number, number]
    /** The levels that the port has driven a pin to since the last call, `undefined` for letting go. */
    driven(pin: number): (boolean | undefined)[]
    /** Holds a pin high or low from outside, or lets it go. */
    drive(pin: number, level: boolean | undefined): void
  }
  readonly i2c?: {
    readonly port: I2c
    readonly address: number
    /** The messages that have reached that address. */
    received(): number[][]
  }
  readonly spi?: {
    readonly port: Spi
    /** The frames that have reached the device. */
    received(): number[][]
  }
  readonly clock?: Clock
  /** Waits at least this long by the port's clock, and until all writes and edges have arrived. */
  settle(milliseconds: number): void | Promise<void>
  close(): void | Promise<void>
}
