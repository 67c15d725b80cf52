import { ht16k33Model, max7219Model, simulatedBoard, tm1637Model } from '@diecast/port-sim'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import {
  glyph,
  ht16k33,
  max7219,
  sevenSegment,
  tm1637,
  type PrintOptions,
  type SevenSegmentOptions,
} from '../src/index.js'
import { failure } from './setups.js'

function plain(digits = 4, options?: SevenSegmentOptions) {
  const board = simulatedBoard()
  const chips = Math.ceil(digits / 8)
  const model = max7219Model({ digits, chips }, board)
  const display = sevenSegment(max7219({ digits, chips }, board.spi), options)
  const shown = (value: string | number, format?: PrintOptions) => (
    display.print(value as number, format),
    model.text()
  )
  return { display, model, shown }
}

it.each<[string | number, string, PrintOptions?]>([
  ['HELP', 'HELP'],
  ['help', 'hELP'],
  ['', '    '],
  ['HELLO', 'HELL'],
  ['1.2.3.4.', '1.2.3.4.'],
  [' .', ' .   '],
  ['.5', ' .5  '],
  ['1..', '1. .  '],
  ['12:34', '1234'],
  ['21°C', '21°C'],
  ['1€😀2', '1  2'],
  ['12345', '----'],
  ['3.14159', '3.141'],
  ['1.0000', '1.000'],
  ['0012', '0012'],
  ['00012', '----'],
  ['00000', '----'],
  ['100:00', '----'],
  ['-1234', '----'],
  ['12345.6', '----'],
  ['1234.5', '1234.'],
  ['1234°', '1234'],
  ['Err 12', 'Err '],
  [0, '   0'],
  [-0, '   0'],
  [42, '  42'],
  [-42, ' -42'],
  [1.5, '  1.5'],
  [Math.PI, '3.142'],
  [-Math.PI, '-3.14'],
  [0.1 + 0.2, '0.300'],
  [9.9996, '10.00'],
  [9999.4, '9999'],
  [9999.5, '----'],
  [-999.4, '-999'],
  [-1000, '----'],
  [12345, '----'],
  [1e21, '----'],
  [1e-7, '0.000'],
  [NaN, '----'],
  [-Infinity, '----'],
  [3, ' 3.00', { decimals: 2 }],
  [2.996, ' 3.00', { decimals: 2 }],
  [-0.001, ' 0.00', { decimals: 2 }],
  [123.456, '----', { decimals: 2 }],
  [7.6, '   8', { decimals: 0 }],
  [7, '0007', { leadingZeros: true }],
  [-7.5, '-07.5', { leadingZeros: true }],
  [0xbeef, 'bEEF', { hex: true }],
  [0xc, '000C', { hex: true, leadingZeros: true }],
  [-0xd, '  -d', { hex: true }],
  [-0xe0, ' -E0', { hex: true }],
  [1, '   1', null as never],
  [0x10000, '----', { hex: true }],
])('%j reads %j', (value, text, format) => {
  expect(plain().shown(value, format)).toBe(text)
})

it('shows the nearest number that fits, or dashes, and never a cut one', () => {
  const displays = [1, 2, 4, 8, 24].map((digits) => ({ digits, ...plain(digits) }))
  const numbers = fc.tuple(
    fc.double({ min: -1, max: 1, noNaN: true }),
    fc.integer({ min: -3, max: 9 }),
    fc.nat(6),
  )
  fc.assert(
    fc.property(
      fc.constantFrom(...displays),
      numbers,
      ({ digits, shown }, [fraction, power, places]) => {
        const value = Number((fraction * 10 ** power).toFixed(places))
        const text = shown(value)
        const whole = String(Math.sign(value) * Math.round(Math.abs(value)))
        if (whole.length > digits) return void expect(text).toBe('-'.repeat(digits))
        const decimals = text.split('.')[1]?.length ?? 0
        expect(Math.abs(Number(text) - value)).toBeLessThanOrEqual(0.5000001 * 10 ** -decimals)
        if (String(value).replace('.', '').length <= digits) expect(text.trim()).toBe(String(value))
      },
    ),
    { seed: 3, numRuns: 400 },
  )
})

it('has only the dot on a blank digit with its dot', () => {
  const { display, model } = plain()
  display.print(' .')
  expect(model.look().segments).toEqual(['.', '', '', ''])
})

it('rounds to whole numbers without dots, and leaves a gap for a dot that is asked for', () => {
  const board = simulatedBoard()
  const model = tm1637Model({ clockPin: 2, dataPin: 3 }, board)
  const display = sevenSegment(tm1637({ clockPin: 2, dataPin: 3 }, board.gpio))
  display.print(21.6)
  expect(model.text()).toBe('  22')
  display.print(21.6, { decimals: 1 })
  expect(model.text()).toBe('21 6')
  const shown = (text: string) => (display.print(text), model.text())
  expect(['21.5', '12.34', '100:00', '12:345'].map(shown)).toEqual(['21 5', '12 3', '----', '----'])
})

it("lights the colon only where the text's falls on it", () => {
  const board = simulatedBoard()
  const model = ht16k33Model({}, board)
  const display = sevenSegment(ht16k33({}, board.i2c))
  const shown = (text: string) => (display.print(text), model.text())
  expect([':5', '1.2:3', '123:4', '12:34:56'].map(shown)).toEqual([
    '  :5 ',
    '1.2:3 ',
    '1234',
    '12:34',
  ])
})

it('takes glyphs of your own, over the standard ones', () => {
  const { display, model } = plain(4, { glyphs: { '≡': glyph('adg'), 7: glyph('abcf') } })
  display.print('≡.7')
  expect(model.look().segments).toEqual(['adg.', 'abcf', '', ''])
})

it.each<[(display: ReturnType<typeof plain>['display']) => void]>([
  [(display) => display.print(undefined as never)],
  [(display) => display.print(1, { decimals: 1.5 })],
  [(display) => display.print(1, { decimals: -1 })],
  [(display) => display.segments([1, 2, 3, 4, 5])],
  [(display) => display.segments([256])],
  [(display) => display.segments(undefined as never)],
  [(display) => display.segments(null as never)],
  [(display) => display.segments('abg' as never)],
  [(display) => display.brightness(15)],
  [(display) => display.brightness(NaN)],
])('refuses %s, and goes on showing what it did', (misuse) => {
  const { display, model } = plain()
  display.print(12)
  expect(() => misuse(display)).toThrow(failure('invalid-argument'))
  display.reset()
  expect(model.text()).toBe('  12')
})
