import {
  constexpr,
  resource,
  staticAssert,
  template,
  type Clock,
  type Gpio,
  type Resource,
} from '@diecast/core'
import { configure, defineConfig } from '@diecast/policies'
import { assertConcept } from '@diecast/traits'
import { check, checkDuration, checkPins, omissible } from '../check-config.js'
import { ClockConcept, GpioConcept } from '../concepts.js'

/** A button's pin and timing. Times are in milliseconds. */
export interface ButtonConfig {
  readonly pin: number
  /** The default is `up`, for a button between the pin and ground. */
  readonly pull?: 'up' | 'down' | 'none'
  /** The pin's level while it is pressed. By default `high` if pulled down, and otherwise `low`. */
  readonly active?: 'low' | 'high'
  /** How long a new level must last to count. The default is 20. */
  readonly debounce?: number
  /** From `press` to `hold`. The default is 500, and 0 means never. */
  readonly hold?: number
  /** Between each `repeat` after `hold`. The default is 100, and 0 means never. */
  readonly repeat?: number
}

/** `hold` comes once while a button stays down, and `repeat` again and again after it. */
export type ButtonEvent = 'press' | 'release' | 'hold' | 'repeat'

/** A debounced button. Closing it frees its pin and timers. */
export interface Button extends Resource {
  /** After debouncing. If the button stopped because its pin could not be read, this throws why. */
  readonly pressed: boolean
  /** Calls `listener` on each such event, until the function that it returns is called. */
  on(event: ButtonEvent, listener: () => void): () => void
}

const EVENTS: readonly ButtonEvent[] = ['press', 'release', 'hold', 'repeat']

const Config = /* @__PURE__ */ defineConfig('button', {
  pin: Number,
  pull: { oneOf: ['up', 'down', 'none'] },
  active: /* @__PURE__ */ omissible<'low' | 'high'>(),
  debounce: 20,
  hold: 500,
  repeat: 100,
})

const resolve = /* @__PURE__ */ constexpr((config: ButtonConfig) => {
  const {
    pin,
    pull,
    active = pull === 'down' ? 'high' : 'low',
    ...times
  } = configure(Config, config)
  checkPins({ pin })
  check(active === 'low' || active === 'high', `active is '${active}'; it must be 'low' or 'high'`)
  for (const [name, time] of Object.entries(times)) checkDuration(name, time)
  return { pin, pull, pressedLevel: active === 'high', ...times }
})

/**
 * A push button, on its pin's edges. One that is down at the start gives no `press`.
 *
 * @example
 * using start = button({ pin: 4 }, gpio, clock)
 * start.on('press', () => console.log('go'))
 */
export const button = /* @__PURE__ */ template(
  (config: ButtonConfig, gpio: Gpio, clock: Clock): Button => {
    const { pin, pull, pressedLevel, debounce, hold, repeat } = resolve(config)
    assertConcept(GpioConcept, gpio, 'gpio')
    assertConcept(ClockConcept, clock, 'clock')
    const input = gpio.input(pin, { pull })
    const listeners = new Set<readonly [ButtonEvent, () => void]>()
    let pressed: boolean
    let unwatch: () => void
    let failure: { error: unknown } | undefined
    let cancelDebounce: (() => void) | undefined
    let cancelHold: (() => void) | undefined

    // Timers are set before listeners are called, so that one which throws or closes upsets nothing.
    const emit = (event: ButtonEvent): void => {
      for (const entry of [...listeners]) {
        const [wanted, listener] = entry
        if (wanted === event && listeners.has(entry)) listener()
      }
    }
    /** A timer has no caller to throw to, so a pin that cannot be read stops the button. */
    const read = (): boolean | undefined => {
      try {
        return input.read()
      } catch (error) {
        failure = { error }
        cancelHold?.()
        return undefined
      }
    }
    const held = (event: ButtonEvent): void => {
      // No edge comes from a port that is lost or closed.
      const high = read()
      if (high === undefined) return
      if (repeat > 0) cancelHold = clock.after(repeat, () => held('repeat'))
      if (high === pressedLevel || cancelDebounce) emit(event)
      else onEdge(high)
    }
    const settle = (high: boolean): void => {
      if (pressed === (high === pressedLevel)) return
      pressed = !pressed
      cancelHold?.()
      if (pressed && hold > 0) cancelHold = clock.after(hold, () => held('hold'))
      emit(pressed ? 'press' : 'release')
    }
    const debounced = (): void => {
      cancelDebounce = undefined
      // The pin is read again, in case the last edge of a bounce was missed.
      const high = read()
      if (high !== undefined) settle(high)
    }
    const onEdge = (high: boolean): void => {
      failure = undefined
      cancelDebounce?.()
      if (debounce > 0) cancelDebounce = clock.after(debounce, debounced)
      else settle(high)
    }

    try {
      pressed = input.read() === pressedLevel
      unwatch = input.watch(onEdge)
    } catch (error) {
      input.close()
      throw error
    }

    return {
      get pressed() {
        if (failure) throw failure.error
        return pressed
      },
      on(event, listener) {
        staticAssert(
          EVENTS.includes(event) && typeof listener === 'function',
          `on takes press, release, hold or repeat, and a function; not '${event}'`,
          'invalid-argument',
        )
        const entry = [event, listener] as const
        listeners.add(entry)
        return () => void listeners.delete(entry)
      },
      ...resource(() => {
        listeners.clear()
        cancelDebounce?.()
        cancelHold?.()
        unwatch()
        input.close()
      }),
    }
  },
)
