import { button, sevenSegment, tm1637 } from '@diecast/drivers'
import { simulatedBoard, tm1637Model } from '@diecast/port-sim'
import type { Hardware } from '../program/hardware.js'
import { runLive } from './live.js'

const MODULE = { clockPin: 2, dataPin: 3 } as const

/** A simulated board with a TM1637 module, drawn in the terminal. */
export function terminal(): Hardware {
  const board = simulatedBoard()
  const { gpio, clock } = board
  const model = tm1637Model({ ...MODULE }, board)
  return {
    display: sevenSegment(tm1637(MODULE, gpio)),
    mode: button({ pin: 4 }, gpio, clock),
    action: button({ pin: 5 }, gpio, clock),
    clock,
    port: runLive(board, model, [
      { key: 'm', label: 'm mode', pin: 4, milliseconds: 60 },
      { key: ' ', label: 'space start, stop or dim', pin: 5, milliseconds: 60 },
      { key: 'z', label: 'z zero', pin: 5, milliseconds: 700 },
    ]),
  }
}
