import { resource, staticAssert, template, type Resource, type Spi } from '@diecast/core'
import { checkBytes } from '@diecast/core/port'
import { configure, defineConfig } from '@diecast/policies'
import { openDevice, setUp, type DeviceKind } from './device.js'
import { requests } from './kernel/abi.js'
import { ioctl, write } from './kernel/system-calls.js'

/** Which SPI device to open, and how to clock it. */
export interface SpiConfig {
  /** One for each chip select. The default is `/dev/spidev0.0`. */
  readonly path?: string
  /** The default is 1,000,000. */
  readonly hertz?: number
  /** The default is 0, which all of Diecast's drivers use. */
  readonly mode?: 0 | 1 | 2 | 3
}

const Config = /* @__PURE__ */ defineConfig(
  'openSpi',
  { path: '/dev/spidev0.0', hertz: 1_000_000, mode: { oneOf: [0, 1, 2, 3] } },
  checkSpeed,
)

function checkSpeed({ hertz }: { hertz: number }): void {
  staticAssert(
    hertz > 0 && hertz === hertz >>> 0,
    `hertz is ${hertz}; it must be a whole number above 0`,
    'invalid-option',
  )
}

const KIND: DeviceKind = {
  name: 'an SPI device',
  prefix: 'spidev',
  group: 'spi',
  ifMissing: 'turn SPI on (with raspi-config on a Raspberry Pi), or load an overlay for spidev',
}

/** spidev's usual buffer. */
const LONGEST_FRAME = 4096

/**
 * One device on an SPI bus, through spidev.
 *
 * @example
 * using spi = openSpi({ path: '/dev/spidev0.0' })
 */
export function openSpi(config?: SpiConfig): Spi & Resource {
  return checkAndOpen(config)
}

const checkAndOpen = /* @__PURE__ */ template((config?: SpiConfig): Spi & Resource => {
  const { path, hertz, mode } = configure(Config, config)
  return openChipSelect(path, hertz, mode)
})

function openChipSelect(path: string, hertz: number, mode: number): Spi & Resource {
  const device = openDevice(path, KIND)
  setUp(
    device,
    (fd) => {
      ioctl(fd, requests.SPI_IOC_WR_MODE, Uint8Array.of(mode))
      ioctl(fd, requests.SPI_IOC_WR_BITS_PER_WORD, Uint8Array.of(8))
      ioctl(fd, requests.SPI_IOC_WR_MAX_SPEED_HZ, new Uint8Array(Uint32Array.of(hertz).buffer))
    },
    (errno) =>
      errno === 'EINVAL'
        ? ['invalid-option', `${path} cannot do mode ${mode} at ${hertz} Hz`]
        : undefined,
  )

  return {
    write(bytes) {
      checkBytes(bytes, LONGEST_FRAME)
      device.use((fd) => write(fd, bytes))
    },
    ...resource(() => device.close()),
  }
}
