// The bytes here are from the data sheets, so that the models are not only checked against our drivers.
import { expect, it } from 'vitest'
import {
  hc595Model,
  ht16k33Model,
  ledModel,
  max7219Model,
  simulatedBoard,
  tm1637Model,
  toSvg,
  toTerminal,
} from '../src/index.js'

it('a MAX7219 decodes, scans and shuts down', () => {
  const board = simulatedBoard()
  const model = max7219Model({ digits: 4 }, board)
  const send = (...words: number[]) =>
    words.forEach((word) => board.spi.write(Uint8Array.of(word >> 8, word)))
  expect(model.text()).toBe('8.8.8.8.')
  send(0x0f00, 0x0903, 0x0b02, 0x0107, 0x028c, 0x036d, 0x047f)
  expect(model.text()).toBe('    ')
  send(0x0c01)
  expect([model.text(), board.faults]).toEqual([' 2H.7', []])
  board.spi.write(Uint8Array.of(0))
  expect(board.faults).toEqual(['the MAX7219 latched after 8 of its 16 bits'])
})

it('an HT16K33 is dark until it is started, and blinks by the clock', () => {
  const board = simulatedBoard()
  const model = ht16k33Model({}, board)
  const send = (...bytes: number[]) => board.i2c.write(0x70, Uint8Array.from(bytes))
  send(0x00, 0x06, 0, 0x5b, 0, 0x02, 0, 0x4f, 0, 0xe6, 0)
  send(0x83)
  expect(model.text()).toBe('    ')
  send(0x21)
  expect(model.text()).toBe('12:34.')
  board.clock.advance(300)
  expect(model.text()).toBe('    ')
  expect(() => board.i2c.write(0x71, Uint8Array.of(0))).toThrow('nothing answers at 0x71')
})

it('a TM1637 acknowledges, and minds a data line that is driven high meanwhile', () => {
  const board = simulatedBoard()
  const model = tm1637Model({ clockPin: 2, dataPin: 3, stepMicroseconds: 5 }, board)
  const [clock, data] = [2, 3].map((pin) => board.gpio.output(pin, { initial: true }))
  const send = (...bytes: number[]) => {
    data.write(false)
    for (const bit of [
      ...bytes.flatMap((byte) => [...byte.toString(2).padStart(8, '0')].reverse().concat('1')),
      '0',
    ]) {
      clock.write(false)
      data.write(bit === '1')
      clock.write(true)
    }
    data.write(true)
  }
  send(0x40)
  send(0xc0, 0x06, 0xdb, 0x4f, 0x66)
  send(0x8b)
  expect([model.text(), model.look().brightness]).toEqual(['12:34', 0.5])
  expect(board.faults).toEqual([
    "the TM1637's clock changed within 5 µs",
    'pin 3 is driven high and low at once',
  ])
})

it('74HC595s show only what is latched, the first byte in the far one', () => {
  const board = simulatedBoard()
  const model = hc595Model({ digits: 2, common: 'anode' }, board)
  board.spi.write(Uint8Array.of(0xa4, 0xf9))
  expect(model.text()).toBe('12')
})

it('bare LEDs show a ghost, however short, and then fade', () => {
  const board = simulatedBoard()
  const model = ledModel({ a: 0, b: 1, c: 2, d: 3, e: 4, f: 5, g: 6, digitPins: [7, 8] }, board)
  board.drive(7, false)
  board.drive(6, true)
  board.drive(8, false)
  board.drive(8, true)
  expect([model.text(), board.faults]).toEqual([
    '--',
    ['two lit LEDs share a resistor on the segments'],
  ])
  board.clock.advance(50)
  expect(model.text()).toBe('- ')
})

it('draws a look in the terminal and as SVG', () => {
  const look = { segments: ['bc', 'abdeg.', ''], colon: true, brightness: 1 }
  expect(toTerminal(look).split('\n')).toEqual([
    '          ━━━━━',
    '      ┃        ┃',
    '      ┃        ┃  ●',
    '          ━━━━━',
    '      ┃  ┃        ●',
    '      ┃  ┃',
    '          ━━━━━ ●',
  ])
  expect([/"lit"/g, /"dark"/g].map((each) => toSvg(look).match(each)!.length)).toEqual([10, 16])
})

it('virtual time runs timers in order, and refuses a loop that takes none', () => {
  const { clock } = simulatedBoard()
  const times: number[] = []
  clock.after(30, () => times.push(clock.now()))
  clock.after(10, () => clock.after(5, () => times.push(clock.now())))
  clock.advance(29)
  expect([times, clock.now(), clock.pending]).toEqual([[15], 29, 1])
  const again = (): unknown => clock.after(0, again)
  again()
  expect(() => clock.advance(1)).toThrow('time cannot pass')
})
