import type { EventEmitter } from 'node:events'
// @ts-expect-error -- it ships no types, and those below are all that is used
import firmataIo from 'firmata-io'

/** A stream to a board, such as an open `SerialPort` or a socket. */
export interface Transport {
  write(bytes: Uint8Array, written: (error?: Error | null) => void): unknown
  /** It must emit `data`, and `close` or `error` when the line is lost. */
  on(event: string, listener: (value: unknown) => void): unknown
}

export interface Board extends EventEmitter {
  readonly pins: readonly { supportedModes: number[] }[]
  readonly ports: number[]
  /** Writes that the transport has not finished. */
  readonly pending: number
  readonly reportVersionTimeoutId: NodeJS.Timeout
  pinMode(pin: number, mode: number): void
  writeDigitalPort(port: number): void
  reportDigitalPin(pin: number, on: 0 | 1): void
  reportVersion(callback: () => void): void
  i2cConfig(delay: number): void
  i2cWrite(address: number, bytes: number[]): void
}

export const MODES = { input: 0x00, output: 0x01, i2c: 0x06, pullUp: 0x0b } as const

export function createBoard(transport: Transport, askAfter: number): Board {
  const { Firmata } = firmataIo as { Firmata: new (transport: Transport, options: object) => Board }
  return new Firmata(transport, { reportVersionTimeout: askAfter })
}
