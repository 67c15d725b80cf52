import type { Gpio } from '@diecast/core'
import { simulatedBoard } from '@diecast/port-sim'
import { expect, it } from 'vitest'
import { button, type ButtonConfig } from '../src/index.js'
import { failure } from './setups.js'

function start(config: Omit<ButtonConfig, 'pin'> = {}, level?: boolean) {
  const board = simulatedBoard()
  board.drive(4, level)
  const key = button({ pin: 4, ...config }, board.gpio, board.clock)
  const events: string[] = []
  for (const event of ['press', 'release', 'hold', 'repeat'] as const)
    key.on(event, () => events.push(`${event} ${board.clock.now()}`))
  /** Sets the pin to each level for so many milliseconds. */
  const play = (...steps: [boolean | undefined, number][]) => {
    for (const [to, time] of steps) {
      board.drive(4, to)
      board.clock.advance(time)
    }
    return events
  }
  return { board, key, play }
}

it('gives one press for 60 ms of bounce, with a debounce of 100', () => {
  const bounce = Array.from({ length: 12 }, (_, i): [boolean | undefined, number] => [
    i % 2 ? undefined : false,
    5,
  ])
  const { key, play } = start({ debounce: 100 })
  expect([play(...bounce, [false, 300]), key.pressed]).toEqual([['press 160'], true])
})

it('ends released after a flick shorter than the debounce', () => {
  const { key, play } = start({ debounce: 100 })
  expect([play([false, 30], [undefined, 2000]), key.pressed]).toEqual([[], false])
})

it('holds and repeats until it is released, through a short break', () => {
  const events = start({ repeat: 200 }).play(
    [false, 600],
    [undefined, 5],
    [false, 345],
    [undefined, 1000],
  )
  expect(events).toEqual(['press 20', 'hold 520', 'repeat 720', 'repeat 920', 'release 970'])
})

it.each([
  [{ hold: 0 }, ['press 20']],
  [{ repeat: 0, debounce: 0 }, ['press 0', 'hold 500']],
])('with %j gives %j', (config, events) => {
  expect(start(config).play([false, 2000])).toEqual(events)
})

it.each([
  [{ pull: 'down' }, undefined, true],
  [{ pull: 'none' }, true, false],
  [{ pull: 'up', active: 'high' }, false, undefined],
] as const)('follows the polarity of %j', (config, idle, down) => {
  expect(start(config, idle).play([down, 50], [idle, 50])).toEqual(['press 20', 'release 70'])
})

it('gives no press if it is down at the start', () => {
  const { key, play } = start({}, false)
  expect([key.pressed, play([false, 900], [undefined, 50])]).toEqual([true, ['release 920']])
})

it('sets no timer while idle, and can be closed from a listener', () => {
  const { board, key, play } = start()
  expect(board.clock.pending).toBe(0)
  key.on('press', () => expect.fail('it was removed'))()
  key.on('hold', () => key.close())
  expect(play([false, 900], [undefined, 900])).toEqual(['press 20', 'hold 520'])
  expect(board.clock.pending).toBe(0)
  expect(() => board.gpio.input(4)).not.toThrow()
})

it('refuses an unknown event', () => {
  expect(() => start().key.on('click' as never, () => {})).toThrow(
    failure('invalid-argument', 'click'),
  )
})

it.each([
  [10, []],
  [100, ['press 20']],
  [650, ['press 20', 'hold 520', 'repeat 620']],
])('stops if its port is closed %i ms into a press, and says why', (time, events) => {
  const { board, key, play } = start()
  play([false, time])
  board.close()
  board.clock.advance(2000)
  expect([play(), board.clock.pending]).toEqual([events, 0])
  expect(() => key.pressed).toThrow(failure('closed'))
})

/** A port whose inputs are read by `read`. */
const reading = (gpio: Gpio, read: () => boolean): Gpio => ({
  ...gpio,
  input: (pin, options) => ({ ...gpio.input(pin, options), read }),
})

it('is released if it finds, while held, that it missed the edge', () => {
  const board = simulatedBoard()
  let high = true
  const key = button(
    { pin: 4 },
    reading(board.gpio, () => high),
    board.clock,
  )
  board.drive(4, (high = false))
  board.clock.advance(600)
  expect(key.pressed).toBe(true)
  high = true
  board.clock.advance(200)
  expect([key.pressed, board.clock.pending]).toEqual([false, 0])
})

it('frees its pin if the first read fails', () => {
  const { gpio, clock } = simulatedBoard()
  const broken = reading(gpio, () => expect.fail('unreadable'))
  expect(() => button({ pin: 4 }, broken, clock)).toThrow('unreadable')
  expect(() => gpio.input(4)).not.toThrow()
})
