import type { SimulatedBoard, SpiPins } from '../board/board.js'
import { afterglow } from './afterglow.js'
import { conducts, type LedPolarity } from './leds.js'
import { modelOf, noise, segmentsWhere, upTo, type DisplayModel } from './model.js'
import { shiftChain } from './shift-chain.js'

/** The pins of simulated 74HC595s, `selectPin` being the latch, and how the digits hang on them. */
export interface Hc595Circuit extends SpiPins, LedPolarity {
  /** Whether two registers serve all the digits, in place of one for each. */
  readonly multiplexed?: boolean
  /** The default is 1, or 4 if they are multiplexed. */
  readonly digits?: number
  /** The segment on each output from QA to QH. The default is `'abcdefg.'`. */
  readonly segmentOrder?: string
  /** Each digit's register, or its output if they are multiplexed. By default in order. */
  readonly digitOrder?: readonly number[]
  /** Which of two registers is the nearer to the port. The default is `segments`. */
  readonly nearest?: 'segments' | 'digits'
}

/** LEDs behind 74HC595s. If they are multiplexed, let 50 ms pass before you look. */
export function hc595Model(circuit: Hc595Circuit, board: SimulatedBoard): DisplayModel {
  const {
    multiplexed,
    digits = multiplexed ? 4 : 1,
    digitOrder = upTo(digits),
    segmentOrder = 'abcdefg.',
  } = circuit
  const registers = multiplexed ? 2 : digits
  const ofSegments = circuit.nearest === 'digits' ? 1 : 0
  let outputs = noise(registers)

  const output = (register: number, pin: number): boolean => ((outputs[register] >> pin) & 1) === 1
  const litNow = (): string[] =>
    digitOrder.map((place) =>
      segmentsWhere((segment) => {
        const segmentLine = output(multiplexed ? ofSegments : place, segmentOrder.indexOf(segment))
        return conducts(circuit, segmentLine, multiplexed ? output(1 - ofSegments, place) : 'rail')
      }),
    )
  const eye = multiplexed ? afterglow(board.clock, digits, litNow) : undefined
  const latch = (bytes: readonly number[]): void => {
    outputs = [...bytes]
    eye?.note()
  }
  shiftChain('74HC595', circuit, registers, board, latch)
  return modelOf(
    () => eye?.look() ?? { segments: litNow(), brightness: 1 },
    () => latch(noise(registers)),
  )
}
