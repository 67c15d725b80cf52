import {
  hc595Model,
  ht16k33Model,
  ledModel,
  max7219Model,
  simulatedBoard,
  tm1637Model,
} from '@diecast/port-sim'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import {
  batched,
  bitBangSpi,
  hc595,
  ht16k33,
  max7219,
  multiplexedPins,
  sevenSegment,
  staticPins,
  tm1637,
} from '../src/index.js'
import { failure, SEGMENT_PINS, setups, SPI_PINS } from './setups.js'

const lettersOf = (byte: number) => [...'abcdefg.'].filter((_, bit) => byte & (1 << bit)).join('')

describe.each(Object.entries(setups))('%s', (_name, setup) => {
  const start = () => {
    const board = simulatedBoard()
    const model = setup.model(board)
    const display = sevenSegment(setup.wiring(board))
    const look = () => (board.clock.advance(setup.scans ? 60 : 0), model.look())
    return { board, model, display, look, text: () => (look(), model.text()) }
  }

  it('starts blank, and lights just the segments that it is given, at no instant on another digit', () => {
    const { board, display, look, text } = start()
    expect(text()).toBe('    ')
    const frames = fc.array(fc.nat(255), { minLength: 4, maxLength: 4 })
    fc.assert(
      fc.property(frames, (bytes) => {
        display.segments(bytes)
        expect(look().segments).toEqual(bytes.map(lettersOf))
      }),
      { seed: 7, numRuns: setup.scans ? 3 : 20 },
    )
    expect(board.faults).toEqual([])
  })

  it('leaves no old digit lit, and sends nothing for the same text', () => {
    const { board, display, text } = start()
    display.print('8.8.8.8.')
    display.print('1')
    expect(text()).toBe('1   ')
    const before = board.writes
    display.print('1')
    expect(board.writes).toBe(before)
  })

  it('blanks, and keeps what is printed meanwhile', () => {
    const { display, text } = start()
    display.print(1)
    text()
    display.blank(true)
    display.print(2)
    expect(text()).toBe('    ')
    display.blank(false)
    expect(text()).toBe('   2')
    display.brightness(0)
    expect(text()).toBe('    ')
  })

  it(setup.dims ? 'dims' : 'stays lit at any brightness above 0', () => {
    const { display, look } = start()
    display.print(8888)
    for (const level of [1, 0.5]) {
      display.brightness(level)
      expect(Math.abs(look().brightness - (setup.dims ? level : 1))).toBeLessThan(0.15)
    }
  })

  it('comes back from a loss of power on reset', () => {
    const { model, display, text } = start()
    display.print(1234)
    model.powerCycle()
    display.reset()
    expect(text()).toBe('1234')
  })

  it('is brought up to date by the next print, whichever write failed', () => {
    for (let failAt = 0; ; failAt += setup.scans ? 5 : 1) {
      const { board, display, text } = start()
      display.print('12.34')
      board.failAfter(failAt)
      // A write that fails in a scan is thrown by the call after it.
      const attempt = () => (display.print('567.8'), board.clock.advance(4), display.blank(false))
      try {
        attempt()
        return expect(failAt).toBeGreaterThan(0)
      } catch (error) {
        expect(error).toEqual(failure('write-failed'))
      }
      // Both the text that failed and the one before it must be sent again.
      const next = failAt % 2 ? '12.34' : '567.8'
      display.print(next)
      expect(text()).toBe(next)
    }
  })

  it.each([false, true])(
    'goes dark on closing inside a batch (which then throws: %s)',
    (throws) => {
      const board = simulatedBoard()
      const model = setup.model(board)
      const display = sevenSegment(batched(setup.wiring(board)))
      display.print(1111)
      board.clock.advance(60)
      const work = () =>
        display.batch(() => {
          display.print(2)
          display.close()
          if (throws) throw new RangeError('stop')
        })
      if (throws) expect(work).toThrow(RangeError)
      else work()
      board.clock.advance(60)
      expect([model.text(), board.clock.pending]).toEqual(['    ', 0])
      expect(() => display.batch(() => {})).toThrow(failure('closed'))
    },
  )

  it('frees its pins if a glyph is wrong', () => {
    const board = simulatedBoard()
    expect(() => sevenSegment(setup.wiring(board), { glyphs: { x: 256 } })).toThrow(
      failure('invalid-option', 'glyph'),
    )
    for (let pin = 0; pin < 60; pin++) board.gpio.input(pin).close()
  })

  it('goes dark on closing, and frees its pins and timers', () => {
    const { board, display, text } = start()
    display.print(8888)
    text()
    display[Symbol.dispose]()
    display.close()
    expect([text(), board.clock.pending]).toEqual(['    ', 0])
    for (let pin = 0; pin < 60; pin++) board.gpio.input(pin).close()
    expect(() => display.print(1)).toThrow(failure('closed'))
  })
})

it('reads 123456 on a six-digit TM1637 wired 3-2-1-6-5-4, at the pace that a slow module needs', () => {
  const board = simulatedBoard()
  const config = { clockPin: 2, dataPin: 3, digits: 6, digitOrder: [2, 1, 0, 5, 4, 3] }
  const model = tm1637Model({ ...config, stepMicroseconds: 100 }, board)
  const inGridOrder = tm1637Model({ ...config, digitOrder: undefined }, board)
  sevenSegment(tm1637(config, board.gpio)).print(123456)
  expect([model.text(), inGridOrder.text(), board.faults]).toEqual(['123456', '321654', []])
})

it('shows hour 0 as " 0:00" on each wiring that has a colon', () => {
  const board = simulatedBoard()
  const grid = { ...SEGMENT_PINS, dot: 27, digitPins: [5, 6, 7, 8], colon: true } as const
  const models = [
    ht16k33Model({}, board),
    tm1637Model({ clockPin: 2, dataPin: 3 }, board),
    ledModel(grid, board),
  ]
  const displays = [
    sevenSegment(ht16k33({}, board.i2c)),
    sevenSegment(tm1637({ clockPin: 2, dataPin: 3 }, board.gpio)),
    sevenSegment(multiplexedPins(grid, board.gpio, board.clock)),
  ]
  const shown = (act: (display: (typeof displays)[number]) => void) => {
    displays.forEach(act)
    board.clock.advance(60)
    return [...new Set(models.map((model) => model.text()))]
  }
  expect(shown((display) => display.print('0:00'))).toEqual([' 0:00'])
  expect(shown((display) => display.colon(false))).toEqual([' 000'])
  expect(shown((display) => display.print(1234))).toEqual(['1234'])
  expect(shown((display) => display.colon(true))).toEqual(['12:34'])
  expect(shown((display) => display.print(5))).toEqual(['   5'])
})

it('sends the bytes of the data sheets, and then only the digit that changed', () => {
  const sent: string[] = []
  const note = (bytes: Uint8Array) => void sent.push(Buffer.from(bytes).toString('hex'))
  const after = (work: () => unknown) => (work(), sent.splice(0).join(' '))

  const backpack = sevenSegment(
    ht16k33({ digits: 4, address: 0x70 }, { write: (_, bytes) => note(bytes) }),
  )
  expect(sent.splice(0)).toEqual(['21', '00'.repeat(17), 'ef', '81'])
  expect(after(() => backpack.print('12:34'))).toBe('0006005b0002004f0066')
  expect(after(() => backpack.print('12:35'))).toBe('086d')
  expect(after(() => ([2, 1, 0.5, 0] as const).forEach(backpack.blink))).toBe('83 85 87 81')
  expect(() => backpack.blink(3 as never)).toThrow(failure('invalid-argument', 'not 3'))

  const chain = sevenSegment(max7219({ chips: 2 }, { write: note }))
  expect(chain.digits).toBe(16)
  expect(sent.splice(0).filter((frame) => frame > '09')).toEqual([
    '0f000f00',
    '09000900',
    '0b070b07',
    '0a0f0a0f',
    '0c010c01',
  ])
  expect(after(() => chain.print(2))).toBe('0000016d')
  expect(after(() => chain.print('1.              2'))).toBe('08b00000')

  // Fewer than four scanned digits would overheat the chip's drivers.
  expect(after(() => sevenSegment(max7219({ digits: 1 }, { write: note })))).toContain('0b03')
})

it('lets devices share a bus', () => {
  const board = simulatedBoard()
  const models = [
    ht16k33Model({}, board),
    ht16k33Model({ address: 0x71 }, board),
    max7219Model({ digits: 4 }, board),
    hc595Model({ digits: 4, selectPin: 9 }, board),
  ]
  const spi = bitBangSpi(SPI_PINS, board.gpio)
  const other = spi.device(9)
  const wirings = [
    ht16k33({}, board.i2c),
    ht16k33({ address: 0x71 }, board.i2c),
    max7219({ digits: 4 }, spi),
    hc595({ digits: 4 }, other),
  ]
  wirings
    .map((wiring) => sevenSegment<unknown>(wiring))
    .forEach((display, i) => display.print(1111 * (i + 1)))
  expect([...models.map((model) => model.text()), ...board.faults]).toEqual([
    '1111',
    '2222',
    '3333',
    '4444',
  ])
  spi.close()
  expect(() => other.write(Uint8Array.of(1))).toThrow(failure('closed'))
  expect(() => board.gpio.output(9)).not.toThrow()
})

it('scans only on refresh if it has no clock, with any number of digits', () => {
  const board = simulatedBoard()
  const grid = { ...SEGMENT_PINS, digitPins: Array.from({ length: 40 }, (_, i) => 30 + i) }
  const model = ledModel(grid, board)
  const display = sevenSegment(multiplexedPins(grid, board.gpio))
  display.print('0123456789'.repeat(4))
  expect([model.text().trim(), board.clock.pending]).toEqual(['', 0])
  for (let i = 0; i < 40; i++) display.refresh()
  expect(model.text()).toBe('0123456789'.repeat(4))
})

it('takes no pin if it cannot have them all, or if its chip does not answer', () => {
  const board = simulatedBoard()
  const taken = board.gpio.output(26)
  expect(() => staticPins(SEGMENT_PINS, board.gpio)).toThrow(failure('pin-in-use', 'pin 26'))
  expect(() => bitBangSpi({ clockPin: 20, dataPin: 21, selectPin: 26 }, board.gpio)).toThrow(
    failure('pin-in-use'),
  )
  taken.close()
  board.failAfter(3)
  expect(() => sevenSegment(tm1637({ clockPin: 20, dataPin: 21 }, board.gpio))).toThrow(
    failure('write-failed'),
  )
  expect(() => staticPins(SEGMENT_PINS, board.gpio)).not.toThrow()
})

it('sends only the outcome of a batch, and nothing of one that throws', () => {
  const board = simulatedBoard()
  const model = ht16k33Model({}, board)
  const display = sevenSegment(batched(ht16k33({}, board.i2c)))
  const before = board.writes
  display.batch(() => {
    display.print(8888)
    display.batch(() => display.print(1234))
    display.colon(true)
  })
  const spoilt = () => {
    display.print('no')
    display.blank(true)
    display.blink(2)
    throw new Error('stop')
  }
  expect(() => display.batch(spoilt)).toThrow('stop')
  display.colon(true)
  expect([model.text(), board.writes - before]).toEqual(['12:34', 1])

  board.failAfter(0)
  expect(() => display.batch(() => display.print(5))).toThrow(failure('write-failed'))
  display.batch(() => display.print(5))
  expect(model.text()).toBe('   5')
})

it('takes the same step of brightness on the MAX7219 and the HT16K33', () => {
  let [intensity, dimming] = [-1, -1]
  const spi = {
    write: ([register, value]: Uint8Array) => void (register === 10 && (intensity = value)),
  }
  const i2c = {
    write: (_: number, [byte]: Uint8Array) => void (byte >= 0xe0 && (dimming = byte & 15)),
  }
  const displays = [sevenSegment(max7219({}, spi)), sevenSegment(ht16k33({}, i2c))]
  for (const [level, step] of [
    [0.01, 0],
    [1 / 16, 0],
    [0.065, 1],
    [0.5, 7],
    [0.99, 15],
    [1, 15],
  ]) {
    for (const display of displays) display.brightness(level)
    expect([intensity, dimming]).toEqual([step, step])
  }
})
