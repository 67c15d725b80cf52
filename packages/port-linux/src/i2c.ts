import { resource, template, type I2c, type Resource } from '@diecast/core'
import { checkAddress, checkBytes } from '@diecast/core/port'
import { configure, defineConfig } from '@diecast/policies'
import { openDevice, setUp, type DeviceKind, type Explain } from './device.js'
import { requests } from './kernel/abi.js'
import { ioctl, write } from './kernel/system-calls.js'

/** Which I²C bus to open. */
export interface I2cConfig {
  /** The default is `/dev/i2c-1`, the bus on a Raspberry Pi's header. */
  readonly path?: string
}

const Config = /* @__PURE__ */ defineConfig('openI2c', { path: '/dev/i2c-1' })

const KIND: DeviceKind = {
  name: 'an I²C bus',
  prefix: 'i2c-',
  group: 'i2c',
  ifMissing: 'turn I²C on (with raspi-config on a Raspberry Pi), and run "sudo modprobe i2c-dev"',
}

/** i2c-dev would cut a longer one short. */
const LONGEST_MESSAGE = 8192

/**
 * An I²C bus, through i2c-dev.
 *
 * @example
 * using i2c = openI2c({ path: '/dev/i2c-1' })
 */
export function openI2c(config?: I2cConfig): I2c & Resource {
  return checkAndOpen(config)
}

const checkAndOpen = /* @__PURE__ */ template((config?: I2cConfig): I2c & Resource =>
  openBus(configure(Config, config).path),
)

function openBus(path: string): I2c & Resource {
  const device = openDevice(path, KIND)
  // Choosing an address sends nothing. It shows that this is a bus before any byte is written to it.
  let chosen = 0
  setUp(device, (fd) => ioctl(fd, requests.I2C_SLAVE, chosen))

  return {
    write(address, bytes) {
      checkAddress(address)
      checkBytes(bytes, LONGEST_MESSAGE)
      device.use(
        (fd) => {
          if (address !== chosen) ioctl(fd, requests.I2C_SLAVE, address)
          chosen = address
          write(fd, bytes)
        },
        explainFor(address, path),
      )
    },
    ...resource(() => device.close()),
  }
}

function explainFor(address: number, path: string): Explain {
  return (errno) => {
    const place = `0x${address.toString(16)} on ${path}`
    if (errno === 'EBUSY')
      return [
        'device-unavailable',
        `a kernel driver has ${place}; unbind it, or remove its overlay`,
      ]
    // Adapters differ in how they report a missing acknowledge.
    const unanswered = ['ENXIO', 'EREMOTEIO', 'EIO'].includes(errno ?? '')
    return unanswered
      ? ['write-failed', `nothing answers at ${place}; check the wires, and look with i2cdetect`]
      : undefined
  }
}
