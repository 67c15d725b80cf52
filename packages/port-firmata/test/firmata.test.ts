import {
  bitBangSpi,
  button,
  hc595,
  ht16k33,
  max7219,
  multiplexedPins,
  sevenSegment,
  tm1637,
} from '@diecast/drivers'
import { hc595Model, ht16k33Model, ledModel, max7219Model, tm1637Model } from '@diecast/port-sim'
import { portContract } from '@diecast/port-sim/contract'
import { EventEmitter } from 'node:events'
import { setTimeout } from 'node:timers/promises'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { failure } from '../../core/test/failure.js'
import { rigOn } from '../../port-sim/test/rig.js'
import { openFirmata, type FirmataConfig } from '../src/index.js'
import { emulatedUno } from './uno.js'

const SPI_PINS = { clockPin: 13, dataPin: 11, selectPin: 10 }

async function connect(
  options?: Parameters<typeof emulatedUno>[0],
  onLost?: FirmataConfig['onLost'],
) {
  const uno = emulatedUno(options)
  onTestFinished(uno.stop)
  const port = await openFirmata({ transport: uno.transport, timeout: 50_000, onLost })
  /** The bytes on the serial line for some work, once the board has done it. */
  const cost = async (work: () => void) => {
    const before = uno.transport.sent
    work()
    const bytes = uno.transport.sent - before
    await port.flush()
    return bytes
  }
  return { ...uno, port, cost }
}

describe('the port contract', () => {
  const cases = portContract(['gpio', 'i2c', 'spi', 'clock'], async () => {
    const { board, port } = await connect()
    const spi = bitBangSpi(SPI_PINS, port.gpio)
    // The second round trip waits for any report that the first one overtook.
    const settle = async (milliseconds: number) =>
      void (await setTimeout(milliseconds), await port.flush(), await port.flush())
    return rigOn(
      board,
      { ...port, spi },
      { settle, close: () => (port.close(), port.flush().catch(() => {})) },
    )
  })
  for (const { name, run } of cases) it(name, run)
})

it('drives an HT16K33, in at most 12 bytes for a digit and none for no change', async () => {
  const { board, port, cost } = await connect()
  const model = ht16k33Model({}, board)
  const display = sevenSegment(ht16k33({}, port.i2c))
  await cost(() => display.print('12:34'))
  expect(model.text()).toBe('12:34')
  expect([
    await cost(() => display.print('12:35')),
    await cost(() => display.print('12:35')),
  ]).toEqual([9, 0])
  expect([model.text(), board.faults]).toEqual(['12:35', []])
  expect(() => port.gpio.output(18)).toThrow(failure('pin-in-use'))
})

it.each([false, true])(
  'drives a MAX7219, in at most 110 bytes for a digit (high pins first: %s)',
  async (highPinsFirst) => {
    const { board, port, cost } = await connect({ highPinsFirst })
    const model = max7219Model({}, board)
    const display = sevenSegment(max7219({}, bitBangSpi(SPI_PINS, port.gpio)))
    await cost(() => display.print('12:34'))
    expect(await cost(() => display.print('12:35'))).toBeLessThanOrEqual(110)
    expect(await cost(() => display.print('12:35'))).toBe(0)
    expect([model.text(), board.faults]).toEqual(['1235    ', []])
  },
)

it('drives a TM1637 and 74HC595s, beside a button on the same port', async () => {
  const { board, port } = await connect()
  const key = button({ pin: 4, debounce: 0, hold: 0 }, port.gpio, port.clock)
  const pins = { clockPin: 7, dataPin: 8, selectPin: 14 }
  const displays = [
    sevenSegment(tm1637({ clockPin: 2, dataPin: 3 }, port.gpio)),
    sevenSegment(hc595({ digits: 4 }, bitBangSpi(pins, port.gpio))),
  ]
  await port.flush()
  const models = [
    tm1637Model({ clockPin: 2, dataPin: 3, stepMicroseconds: 100 }, board),
    hc595Model({ digits: 4, ...pins }, board),
  ]
  key.on('press', () => displays.forEach((display) => (display.reset(), display.print('12:34'))))
  board.drive(4, false)
  await vi.waitFor(
    () => expect(models.map((model) => model.text())).toEqual(['12:34', '1234']),
    30_000,
  )
  expect(board.faults).toEqual([])
})

it('scans bare LEDs with no ghost, in one message for each port', async () => {
  const { board, port, cost } = await connect()
  const grid = { a: 2, b: 3, c: 4, d: 5, e: 6, f: 7, g: 8, digitPins: [9, 10, 11, 12] }
  const display = sevenSegment(multiplexedPins(grid, port.gpio))
  display.print(1234)
  await cost(display.refresh)
  const model = ledModel(grid, board)
  expect(await cost(() => [1, 2, 3, 4].forEach(display.refresh))).toBeLessThanOrEqual(4 * 4 * 3)
  expect([model.text(), board.faults]).toEqual(['1234', []])
})

it('does not pull up a plain input by writing its port', async () => {
  const { board, port } = await connect()
  const [input, output] = [port.gpio.input(4), port.gpio.output(5)]
  board.drive(4, true)
  await vi.waitFor(() => expect(input.read()).toBe(true), 30_000)
  output.write(true)
  await port.flush()
  board.drive(4, undefined)
  expect(board.level(4)).toBeUndefined()
})

it('refuses what the firmware would drop or cannot do', async () => {
  const { board, port } = await connect()
  const lengths: number[] = []
  board.listen(0x42, ({ length }) => lengths.push(length))
  port.i2c.write(0x42, new Uint8Array(30))
  await port.flush()
  expect(lengths).toEqual([30])
  expect(() => port.i2c.write(0x42, new Uint8Array(31))).toThrow(failure('too-large', '30 bytes'))
  expect(() => port.gpio.output(1)).toThrow(failure('invalid-argument', '2 to 19'))
  expect(() => port.gpio.input(4, { pull: 'down' })).toThrow(failure('invalid-option', 'resistor'))
  const pin = port.gpio.output(5)
  const flood = () => {
    for (let i = 0; i < 30_000; i++) pin.write(i % 2 === 0)
  }
  expect(flood).toThrow(failure('write-failed', 'flush'))
})

it('sends what is waiting when it is closed', async () => {
  const { board, port } = await connect()
  const model = ht16k33Model({}, board)
  const display = sevenSegment(ht16k33({}, port.i2c))
  display.print(8888)
  await port.flush()
  display.close()
  port.close()
  await vi.waitFor(() => expect(model.text()).toBe('    '), 30_000)
  expect(() => port.i2c.write(0x70, Uint8Array.of(0))).toThrow(failure('closed'))
})

it.each([
  ['is gone', ({ transport }) => transport.emit('close', { disconnected: true })],
  ['is gone (EIO)', ({ transport }) => transport.emit('error', new Error('EIO'))],
  ['has restarted', ({ cpu }) => cpu.reset()],
] as [string, (uno: ReturnType<typeof emulatedUno>) => void][])(
  'says that the board %s',
  async (text, mishap) => {
    const onLost = vi.fn()
    const uno = await connect({}, onLost)
    const pin = uno.port.gpio.output(5)
    const input = uno.port.gpio.input(4)
    await uno.port.flush()
    mishap(uno)
    const lost = failure('device-unavailable', text)
    await vi.waitFor(() => expect(onLost.mock.calls).toEqual([[lost]]), 30_000)
    expect(() => pin.write(true)).toThrow(lost)
    expect(() => input.read()).toThrow(lost)
    await uno.port.closed
    await expect(uno.port.flush()).rejects.toEqual(lost)
    uno.port.close()
  },
)

it('loses a board that misses the timeout of one flush', async () => {
  const onLost = vi.fn()
  const { port, stop } = await connect({}, onLost)
  await expect(port.flush(0)).rejects.toEqual(failure('invalid-argument', '0 ms'))
  stop()
  const lost = failure('device-unavailable', 'stopped answering')
  await expect(port.flush(20)).rejects.toEqual(lost)
  expect(onLost.mock.calls).toEqual([[lost]])
})

it.each([{ onLost: 'log' }, { timeout: '50' }])('refuses %j', async (option) => {
  await expect(openFirmata({ path: '/no/such/port', ...option } as never)).rejects.toEqual(
    failure('invalid-option'),
  )
})

it("does not freeze the caller's transport", async () => {
  const transport = { on() {}, write() {} }
  await expect(openFirmata({ transport, timeout: 20 })).rejects.toEqual(
    failure('device-unavailable'),
  )
  expect(Object.isFrozen(transport)).toBe(false)
})

it('says that a board never answers, that a path is not there, and what a config lacks', async () => {
  const transport = Object.assign(new EventEmitter(), {
    write: () => transport.emit('data', Buffer.from('hello')),
  }) as EventEmitter & { write(): boolean }
  await expect(openFirmata({ transport, timeout: 50 })).rejects.toEqual(
    failure('device-unavailable', 'upload StandardFirmata'),
  )
  await expect(openFirmata({ path: '/no/such/port' })).rejects.toEqual(
    failure('device-unavailable', 'plug the board in'),
  )
  await expect(openFirmata('/dev/ttyACM0' as never)).rejects.toEqual(
    failure('invalid-option', '{ path'),
  )
})
