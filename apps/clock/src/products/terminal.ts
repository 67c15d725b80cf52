import { button, sevenSegment, tm1637 } from '@diecast/drivers'
import { simulatedBoard, tm1637Model } from '@diecast/port-sim'
import type { Hardware } from '../program/hardware.js'
import { runLive } from './live.js'

const MODULE = { clockPin: 2, dataPin: 3 } as const
const MODE_PIN = 4
const ACTION_PIN = 5

/** A simulated board with a TM1637 module, drawn in the terminal. */
export function terminal(): Hardware {
  const board = simulatedBoard()
  const { gpio, clock } = board
  const model = tm1637Model({ ...MODULE }, board)
  return {
    display: sevenSegment(tm1637(MODULE, gpio)),
    mode: button({ pin: MODE_PIN }, gpio, clock),
    action: button({ pin: ACTION_PIN }, gpio, clock),
    clock,
    port: runLive(board, model, [
      { key: 'm', label: 'm mode', pin: MODE_PIN, milliseconds: 60 },
      { key: ' ', label: 'space start, stop or dim', pin: ACTION_PIN, milliseconds: 60 },
      { key: 'z', label: 'z zero', pin: ACTION_PIN, milliseconds: 700 },
    ]),
  }
}
