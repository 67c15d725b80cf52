import type { Gpio, OutputPin } from '@diecast/core'

/** Output pins that are taken and freed together, and written only when they change. */
export interface PinBank {
  /** Returns whether it had to write. */
  set(index: number, active: boolean): boolean
  /** Makes the next `set` of each pin write. */
  forget(): void
  close: () => void
}

const UNKNOWN = 2

/** Takes all the pins or none, each starting inactive. `activeLevels` has one for each. */
export function pinBank(
  gpio: Gpio,
  numbers: readonly number[],
  activeLevels: readonly boolean[],
  openDrain = false,
): PinBank {
  const pins: OutputPin[] = []
  const states = new Uint8Array(numbers.length)
  const close = (): void => pins.forEach((pin) => pin.close())
  try {
    numbers.forEach((number, i) =>
      pins.push(gpio.output(number, { initial: !activeLevels[i], openDrain })),
    )
  } catch (error) {
    close()
    throw error
  }
  return {
    set(index, active) {
      const state = active ? 1 : 0
      if (states[index] === state) return false
      // A write that throws may have happened or not.
      states[index] = UNKNOWN
      pins[index].write(active === activeLevels[index])
      states[index] = state
      return true
    },
    forget: () => void states.fill(UNKNOWN),
    close,
  }
}

/** Makes writes whose order does not matter, which some ports can send as one. */
export function inAnyOrder(gpio: Gpio, writes: () => void): void {
  if (gpio.batch) gpio.batch(writes)
  else writes()
}
