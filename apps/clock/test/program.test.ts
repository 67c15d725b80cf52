import { button, ht16k33, max7219, sevenSegment } from '@diecast/drivers'
import { ht16k33Model, max7219Model, simulatedBoard } from '@diecast/port-sim'
import { expect, it } from 'vitest'
import { runClock } from '../src/program/run-clock.js'

const [MODE, ACTION] = [4, 5]

function start(chip: 'ht16k33' | 'max7219', time: string) {
  const board = simulatedBoard()
  const { gpio, clock } = board
  const model = chip === 'ht16k33' ? ht16k33Model({}, board) : max7219Model({}, board)
  const display =
    chip === 'ht16k33' ? sevenSegment(ht16k33({}, board.i2c)) : sevenSegment(max7219({}, board.spi))
  const [mode, action] = [MODE, ACTION].map((pin) => button({ pin }, gpio, clock))
  const today = () => new Date(new Date(`2026-01-15T${time}`).getTime() + clock.now())
  const program = runClock({ display, mode, action, clock, port: board }, today)
  const after = (milliseconds: number) => (clock.advance(milliseconds), model.text())
  /** It takes effect after 20 ms, and in all 100 ms pass. */
  const press = (pin: number, held = 50) => {
    board.drive(pin, false)
    clock.advance(held)
    board.drive(pin, undefined)
    return after(50)
  }
  return { board, model, program, after, press }
}

it('shows the time with a blinking colon, and hour 0 as " 0:00"', () => {
  const { after } = start('ht16k33', '23:59:59')
  expect([0, 500, 500, 499, 1].map(after)).toEqual(['23:59', '2359', ' 0:00', ' 0:00', ' 000'])
})

it('adds seconds where there is room, with dots where there is no colon', () => {
  expect(start('max7219', '09:05:07').after(1000)).toBe('   9.05.08')
})

it('times, stops, goes on behind the time of day, and is zeroed by a long press', () => {
  const { after, press } = start('ht16k33', '12:00:00')
  expect(press(MODE)).toBe(' 0:00')
  press(ACTION)
  after(12_240)
  expect([press(ACTION), after(5000)]).toEqual(['12:34', '12:34'])
  press(ACTION)
  expect(press(MODE)).toMatch(/^12:?00$/)
  after(50_000)
  expect(press(MODE)).toBe(' 1:02')
  expect(after(2 * 3_600_000)).toBe(' 2:01')
  expect([press(ACTION, 600), after(5000)]).toEqual([' 0:00', ' 0:00'])
})

it('shows every field of the stopwatch on eight digits', () => {
  const { after, press } = start('max7219', '12:00:00')
  press(MODE)
  press(ACTION)
  after(1130)
  expect(press(ACTION)).toBe(' 0.00.01.23')
})

it('steps the brightness, and leaves nothing behind on closing', () => {
  const { board, model, program, press } = start('ht16k33', '12:00:00')
  expect([1, 2, 3].map(() => (press(ACTION), model.look().brightness))).toEqual([0.5, 0.125, 1])
  program.close()
  expect([model.text(), board.clock.pending]).toEqual(['    ', 0])
})
