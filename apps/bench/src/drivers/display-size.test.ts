import type { OutputOptions, OutputPin } from '@diecast/core'
import {
  ht16k33Model,
  max7219Model,
  simulatedBoard,
  tm1637Model,
  type SimulatedBoard,
} from '@diecast/port-sim'
import { describe, expect, it } from 'vitest'
import { minified } from '../specialiser/apps.js'
import { PRINTING, PROGRAMS, writeDisplayApp, type Chip, type Program } from './display-apps.js'
import { DISPLAY_BUDGET, runInQuickJs, type PortCall } from './display-size.js'

function replay(calls: PortCall[], { spi, i2c, gpio }: SimulatedBoard) {
  const pins = new Map<number, OutputPin>()
  const methods = {
    spi: (bytes: number[]) => spi.write(Uint8Array.from(bytes)),
    i2c: (address: number, bytes: number[]) => i2c.write(address, Uint8Array.from(bytes)),
    output: (pin: number, options: OutputOptions) => pins.set(pin, gpio.output(pin, options)),
    write: (pin: number, high: boolean) => pins.get(pin)!.write(high),
    pause: (microseconds: number) => gpio.pause!(microseconds),
  }
  for (const [method, ...args] of calls) Reflect.apply(Reflect.get(methods, method), null, args)
}

const tm1637 = { clockPin: 2, dataPin: 3, stepMicroseconds: 100 }

describe.each<[Chip, (board: SimulatedBoard) => { text(): string }, string, string]>([
  ['max7219', (board) => max7219Model({}, board), '1234    ', '    1234'],
  ['ht16k33', (board) => ht16k33Model({}, board), '12:34', '1234'],
  ['tm1637', (board) => tm1637Model(tm1637, board), '12:34', '1234'],
])('a display on a %s', (chip, modelOn, time, number) => {
  it.each(Object.keys(PROGRAMS) as Program[])('runs in QuickJS with %s', async (program) => {
    const entry = writeDisplayApp(chip, program)
    const code = await minified(entry, true)
    if (program in PRINTING) expect(Buffer.byteLength(code)).toBeLessThanOrEqual(DISPLAY_BUDGET)
    const { calls } = await runInQuickJs(code)
    expect(calls).toEqual((await runInQuickJs(await minified(entry, false))).calls)

    const board = simulatedBoard()
    const model = modelOn(board)
    replay(calls, board)
    expect([model.text(), board.faults]).toEqual([program === 'a constant' ? time : number, []])
  })
})
