/** Something held until it is closed. Closing twice is harmless. */
export interface Resource {
  close(): void
  [Symbol.dispose](): void
}

/** A pin that the program drives. */
export interface OutputPin extends Resource {
  write(high: boolean): void
}

/** A pin that the program listens to. */
export interface InputPin extends Resource {
  read(): boolean
  /** Calls `listener` on each edge, until the function that it returns is called. */
  watch(listener: (high: boolean) => void): () => void
}

/** How `Gpio.output` sets a pin up. */
export interface OutputOptions {
  /** The level that it starts at, with no pulse of the other first. The default is low. */
  readonly initial?: boolean
  /** Whether high lets the line go, instead of driving it. */
  readonly openDrain?: boolean
}

/** How `Gpio.input` sets a pin up. */
export interface InputOptions {
  /** The default is `none`. */
  readonly pull?: 'up' | 'down' | 'none'
}

/**
 * Hands out a board's pins by number. A pin has one owner until it is closed. Writes reach the pins
 * in the order in which they are made.
 */
export interface Gpio {
  output(pin: number, options?: OutputOptions): OutputPin
  input(pin: number, options?: InputOptions): InputPin
  /** Runs `writes`, which may then reach the pins in any order, or at once. A slow port needs it. */
  batch?(writes: () => void): void
  /** Leaves the pins as they are for at least this long before the next write. A fast port needs it. */
  pause?(microseconds: number): void
}

/** An I²C bus. */
export interface I2c {
  /** Sends one message to a 7-bit address. The caller may reuse `bytes` afterwards. */
  write(address: number, bytes: Uint8Array): void
}

/** One device on an SPI bus. */
export interface Spi {
  /** Sends one chip-select frame. The caller may reuse `bytes` afterwards. */
  write(bytes: Uint8Array): void
}

/** Time, in milliseconds. */
export interface Clock {
  /** Never goes backwards. Its origin is arbitrary. */
  now(): number
  /** Calls `callback` once after `delay`, unless the function that it returns is called first. */
  after(delay: number, callback: () => void): () => void
}
