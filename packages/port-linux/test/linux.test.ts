import { button, ht16k33, max7219, sevenSegment, tm1637 } from '@diecast/drivers'
import { ht16k33Model, max7219Model, tm1637Model } from '@diecast/port-sim'
import { portContract } from '@diecast/port-sim/contract'
import { constants } from 'node:os'
import { setTimeout } from 'node:timers/promises'
import { describe, expect, it, vi } from 'vitest'
import { failure } from '../../core/test/failure.js'
import { rigOn } from '../../port-sim/test/rig.js'
import { openGpio, openI2c, openSpi, systemClock } from '../src/index.js'
import { fakeDevices, kernelLibrary } from './kernel.js'

vi.mock('koffi', async (original) => {
  const { default: koffi } = await original<typeof import('koffi')>()
  return { default: { ...koffi, load: () => kernelLibrary() } }
})

const { EBUSY, EINTR, EINVAL, ENODEV } = constants.errno
const EREMOTEIO = 121

describe.runIf(process.platform === 'linux')('on a stand-in for the kernel', () => {
  const cases = portContract(['gpio', 'i2c', 'spi', 'clock'], () => {
    const { board, path } = fakeDevices()
    const port = { gpio: openGpio({ path }), i2c: openI2c({ path }), spi: openSpi({ path }) }
    const close = () => Object.values(port).forEach((each) => each.close())
    // The second timer comes after the event loop has polled.
    return rigOn(
      board,
      { ...port, clock: systemClock },
      { settle: async (time) => void (await setTimeout(time), await setTimeout(1)), close },
    )
  })
  for (const { name, run } of cases) it(name, run)

  it('drives each chip from a button, and gives every line back', async () => {
    const { board, lines, path } = fakeDevices()
    const models = [
      ht16k33Model({}, board),
      max7219Model({ digits: 4 }, board),
      tm1637Model({ clockPin: 2, dataPin: 3 }, board),
    ]
    const [gpio, i2c, spi] = [openGpio({ path }), openI2c({ path }), openSpi({ path })]
    const displays = [
      sevenSegment(ht16k33({}, i2c)),
      sevenSegment(max7219({ digits: 4 }, spi)),
      sevenSegment(tm1637({ clockPin: 2, dataPin: 3 }, gpio)),
    ]
    button({ pin: 17, pull: 'down', hold: 0 }, gpio, systemClock).on('press', () =>
      displays.forEach((display) => display.print(1234)),
    )
    board.drive(17, true)
    await vi.waitFor(
      () => expect(models.map((model) => model.text())).toEqual(['1234', '1234', '1234']),
      10_000,
    )
    for (const each of [gpio, i2c, spi]) each.close()
    expect([lines.size, board.faults]).toEqual([0, []])
    expect(() => displays[0].print(1)).toThrow(failure('closed'))
  })

  it('sets an SPI device up, and chooses an I²C address only when it changes', () => {
    const { board, calls, path } = fakeDevices()
    for (const address of [0x70, 0x71]) board.listen(address, () => {})
    openSpi({ path, hertz: 8_000_000, mode: 3 }).close()
    using i2c = openI2c({ path })
    for (const address of [0x70, 0x70, 0x71]) i2c.write(address, Uint8Array.of(0xab))
    expect(calls.map(({ call, value, hex }) => `${call} ${value ?? hex}`)).toEqual([
      ...['mode 3', 'bits 8', 'hertz 8000000'],
      ...['address 0', 'address 112', 'write ab', 'write ab', 'address 113', 'write ab'],
    ])
  })

  it('delivers more edges than one read takes, and tries an interrupted call again', async () => {
    const { board, calls, path } = fakeDevices(() => (calls.length === 1 ? EINTR : undefined))
    using gpio = openGpio({ path })
    const edges: boolean[] = []
    gpio.input(4).watch((high) => edges.push(high))
    const levels = Array.from({ length: 41 }, (_, i) => i % 2 === 0)
    for (const level of levels) board.drive(4, level)
    await vi.waitFor(() => expect(edges).toEqual(levels), 10_000)
  })

  it.each([
    ['request', EBUSY, 'pin-in-use', 'gpioinfo'],
    ['request', EINVAL, 'device-unavailable', 'Linux 5.10'],
    ['set', ENODEV, 'device-unavailable', 'has gone'],
    ['address', EBUSY, 'device-unavailable', 'a kernel driver has 0x70'],
    ['write', EREMOTEIO, 'write-failed', 'nothing answers at 0x70'],
    ['mode', EINVAL, 'invalid-option', 'cannot do mode 0'],
  ])('explains a %s that fails with errno %d', (failing, errno, code, text) => {
    const { board, path } = fakeDevices(({ call, value }) =>
      call === failing && !(call === 'address' && value === 0) ? errno : undefined,
    )
    board.listen(0x70, () => {})
    const useAll = () => {
      using gpio = openGpio({ path })
      gpio.output(4).write(true)
      using i2c = openI2c({ path })
      i2c.write(0x70, Uint8Array.of(1))
      openSpi({ path }).close()
    }
    expect(useAll).toThrow(failure(code, text))
  })

  it("refuses a line past the chip's last", () => {
    using gpio = openGpio({ path: fakeDevices().path })
    expect(() => gpio.output(28)).toThrow(failure('invalid-argument', '0 to 27'))
  })
})
