import { max7219Model, simulatedBoard } from '@diecast/port-sim'
import { expect, it } from 'vitest'
import { minified } from '../specialiser/apps.js'
import { DISPLAY_BUDGET, runInQuickJs, writeDisplayApp } from './display-size.js'

it.each([true, false])('the display runs in QuickJS (specialised: %s)', async (specialised) => {
  const code = await minified(writeDisplayApp(), specialised)
  expect(Buffer.byteLength(code) <= DISPLAY_BUDGET).toBe(specialised)
  const board = simulatedBoard()
  const model = max7219Model({}, board)
  for (const frame of (await runInQuickJs(code)).frames) board.spi.write(Uint8Array.from(frame))
  expect(model.text()).toBe('1234    ')
})
