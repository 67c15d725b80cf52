/** All that a display should show. */
export interface Picture {
  /** A byte for each digit, from the left: bits 0 to 6 are segments a to g, and bit 7 is the dot. */
  segments: Uint8Array
  /** From 0, which is dark, to 1. */
  brightness: number
  /** A wiring need not read this: it is then shown a brightness of 0. */
  blank?: boolean
  colon?: boolean
  /** In hertz. */
  blink?: number
}

/** How a picture reaches the LEDs: the policy of `sevenSegment`. `Features` are its own methods. */
export interface Wiring<Features = unknown> {
  readonly digits: number
  /** Whether there is a colon after the second digit. */
  readonly colon?: boolean
  /** Whether the digits lack dots. */
  readonly dotless?: boolean
  /**
   * Brings the hardware up to date, sending only what has changed. If `fresh`, its state is unknown
   * and all must be sent: at the start, after a call that threw, and on `reset`.
   */
  show(picture: Readonly<Picture>, fresh: boolean): void
  /** Methods to add to the display. `change` alters the picture, shows it and returns it. */
  features?(change: (changes: Partial<Picture>) => Readonly<Picture>): Features
  /** Frees pins and timers. The display is dark by then. */
  close?(): void
}
