import { constexpr, template } from '@diecast/core'
import { SPI_PINS, type SimulatedBoard, type SpiPins } from '../board/board.js'
import { afterglow } from './afterglow.js'
import { checkWhole, readCircuit } from './circuit.js'
import { conducts, LED_FIELDS, type LedPolarity } from './leds.js'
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

const resolve = /* @__PURE__ */ constexpr((circuit: Hc595Circuit) => {
  const given = readCircuit(
    'hc595Model',
    circuit,
    {
      ...SPI_PINS,
      ...LED_FIELDS,
      multiplexed: false,
      segmentOrder: 'abcdefg.',
      nearest: { oneOf: ['segments', 'digits'] },
    },
    { digits: Number, digitOrder: [Number] },
  )
  const {
    clockPin,
    dataPin,
    selectPin,
    multiplexed,
    digits = multiplexed ? 4 : 1,
    digitOrder,
  } = given
  checkWhole({ clockPin, dataPin, selectPin }, 0)
  checkWhole({ digits }, 1, multiplexed ? 8 : Infinity)
  checkWhole({ digitOrder }, 0, multiplexed ? 7 : digits - 1)
  return { ...given, digits, digitOrder: digitOrder ?? upTo(digits) }
})

/** LEDs behind 74HC595s. If they are multiplexed, let 50 ms pass before you look. */
export function hc595Model(circuit: Hc595Circuit, board: SimulatedBoard): DisplayModel {
  return checkAndAttach(circuit, board)
}

const checkAndAttach = /* @__PURE__ */ template(
  (circuit: Hc595Circuit, board: SimulatedBoard): DisplayModel => attach(resolve(circuit), board),
)

function attach(circuit: ReturnType<typeof resolve>, board: SimulatedBoard): DisplayModel {
  const { multiplexed, digits, digitOrder, segmentOrder } = circuit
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
