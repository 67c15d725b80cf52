import { resource, staticAssert, template, type Gpio, type Resource } from '@diecast/core'
import { checkedGpio } from '@diecast/core/port'
import { configure, defineConfig } from '@diecast/policies'
import { openDevice, setUp, type DeviceKind, type Explain } from './device.js'
import { constants } from './kernel/abi.js'
import {
  countLines,
  getLevel,
  makeInput,
  readEdges,
  requestLine,
  setLevel,
} from './kernel/gpio-lines.js'
import { close, whenReadable } from './kernel/system-calls.js'

/** Which GPIO chip to open. */
export interface GpioConfig {
  /** The default is `/dev/gpiochip0`. */
  readonly path?: string
}

const Config = /* @__PURE__ */ defineConfig('openGpio', { path: '/dev/gpiochip0' })

const KIND: DeviceKind = {
  name: 'a GPIO chip',
  prefix: 'gpiochip',
  group: 'gpio',
  ifMissing: 'this machine has no GPIO chip, or a container was not given it with --device',
}

/**
 * A GPIO chip, through its character device. Pins are its line numbers, as `gpioinfo` lists them.
 * An open input keeps the process alive.
 *
 * @example
 * using gpio = openGpio({ path: '/dev/gpiochip0' })
 */
export function openGpio(config?: GpioConfig): Gpio & Resource {
  return checkAndOpen(config)
}

const checkAndOpen = /* @__PURE__ */ template((config?: GpioConfig): Gpio & Resource =>
  openChip(configure(Config, config).path),
)

function openChip(path: string): Gpio & Resource {
  const device = openDevice(path, KIND)
  const lineCount = setUp(device, countLines)

  const request = (pin: number, flags: number, initial?: boolean): number => {
    staticAssert(
      pin < lineCount,
      `${path} has no line ${pin}; it has 0 to ${lineCount - 1}`,
      'invalid-argument',
    )
    return device.use((chip) => requestLine(chip, pin, flags, initial), explainRequest(pin, path))
  }

  const gpio = checkedGpio({
    output(pin, { initial, openDrain }) {
      const drain = openDrain ? constants.GPIO_V2_LINE_FLAG_OPEN_DRAIN : 0
      const line = request(pin, constants.GPIO_V2_LINE_FLAG_OUTPUT | drain, initial)
      return {
        write: (high) => device.use(() => setLevel(line, high)),
        close() {
          try {
            // Some chips would go on driving a line that is given back as an output.
            makeInput(line)
          } catch {
            // It is an output only, or its chip has gone.
          }
          close(line)
        },
      }
    },

    input(pin, { pull }, onEdge) {
      const bias = {
        up: constants.GPIO_V2_LINE_FLAG_BIAS_PULL_UP,
        down: constants.GPIO_V2_LINE_FLAG_BIAS_PULL_DOWN,
        none: constants.GPIO_V2_LINE_FLAG_BIAS_DISABLED,
      }[pull]
      const edges =
        constants.GPIO_V2_LINE_FLAG_EDGE_RISING | constants.GPIO_V2_LINE_FLAG_EDGE_FALLING
      const line = request(pin, constants.GPIO_V2_LINE_FLAG_INPUT | edges | bias)
      const polling = resource(
        whenReadable(line, () => {
          for (const high of waitingEdges(line, polling)) onEdge(high)
        }),
      )
      return {
        read: () => device.use(() => getLevel(line)),
        close() {
          polling.close()
          close(line)
        },
      }
    },

    pause(microseconds) {
      // A timer cannot be this short, and a sleep would overshoot by more than it lasts.
      const end = performance.now() + microseconds / 1000
      while (performance.now() < end);
    },
  })

  return {
    ...gpio,
    ...resource(() => {
      gpio.close()
      device.close()
    }),
  }
}

/** If the chip has gone, polling stops, and the next `read` says why. */
function waitingEdges(line: number, polling: Resource): boolean[] {
  try {
    return readEdges(line)
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') polling.close()
    return []
  }
}

function explainRequest(pin: number, path: string): Explain {
  return (errno) => {
    const line = `line ${pin} of ${path}`
    if (errno === 'EBUSY') return ['pin-in-use', `${line} is in use; gpioinfo shows by what`]
    if (errno === 'ENXIO')
      return ['device-unavailable', `${line} cannot report edges; choose another`]
    const refused = errno === 'EINVAL' || errno === 'ENOTTY'
    return refused
      ? ['device-unavailable', `the kernel refused ${line}; this needs Linux 5.10 or later`]
      : undefined
  }
}
