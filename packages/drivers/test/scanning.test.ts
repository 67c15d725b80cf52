import { simulatedBoard } from '@diecast/port-sim'
import { describe, expect, it } from 'vitest'
import { multiplexedHc595, sevenSegment } from '../src/index.js'
import { failure, setups } from './setups.js'

describe.each(Object.entries(setups).filter(([, { scans }]) => scans))('%s', (_name, setup) => {
  it('scans on after any failed write, and throws it once from the next call', () => {
    for (let failAt = 0; failAt < 60; failAt += 7) {
      const board = simulatedBoard()
      const model = setup.model(board)
      const display = sevenSegment(setup.wiring(board))
      display.print(1234)
      board.failAfter(failAt)
      board.clock.advance(160)
      expect(model.text()).toBe('1234')
      expect(() => display.print(5678)).toThrow(failure('write-failed'))
      board.clock.advance(60)
      expect(model.text()).toBe('5678')
      display.close()
    }
  })

  it('goes dark on closing, though a write fails', () => {
    const board = simulatedBoard()
    const model = setup.model(board)
    const display = sevenSegment(setup.wiring(board))
    display.print('8.8.8.8.')
    board.clock.advance(10)
    board.failAfter(0)
    expect(display.close).toThrow(failure('write-failed'))
    board.clock.advance(60)
    expect([model.text(), board.clock.pending]).toEqual(['    ', 0])
  })
})

function flaky(clocked: boolean) {
  const { clock } = simulatedBoard()
  const bus = {
    failures: 0,
    latched: [0, 0],
    write(bytes: Uint8Array) {
      if (bus.failures-- > 0) throw new Error('glitch')
      bus.latched = [...bytes]
    },
  }
  const display = sevenSegment(multiplexedHc595({}, bus, clocked ? clock : undefined))
  const dark = bus.latched
  display.print(8888)
  return { bus, clock, display, dark }
}

it('darkens the digit that a failed refresh would leave lit', () => {
  const { bus, display, dark } = flaky(false)
  display.refresh()
  expect(bus.latched).not.toEqual(dark)
  bus.failures = 1
  expect(display.refresh).toThrow('glitch')
  expect(bus.latched).toEqual(dark)
})

it('gives up aloud after 100 failed steps in a row, until the next print', () => {
  const { bus, clock, display, dark } = flaky(true)
  bus.failures = Infinity
  clock.advance(99)
  expect(() => clock.advance(1)).toThrow('glitch')
  expect(clock.pending).toBe(0)
  bus.failures = 0
  display.print(1111)
  clock.advance(1)
  expect(bus.latched).not.toEqual(dark)
})
