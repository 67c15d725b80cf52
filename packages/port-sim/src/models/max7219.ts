import { constexpr, template } from '@diecast/core'
import { SPI_PINS, type SimulatedBoard, type SpiPins } from '../board/board.js'
import { checkWhole, readCircuit } from './circuit.js'
import { modelOf, noise, segmentsOf, upTo, type DisplayModel } from './model.js'
import { shiftChain } from './shift-chain.js'

/** The pins of simulated MAX7219s, and how the digits hang on them. */
export interface Max7219Circuit extends SpiPins {
  /** The default is 1. */
  readonly chips?: number
  /** The default is 8 for each chip. */
  readonly digits?: number
  /** Each digit's pin from the left, counted along the chain. By default pin 0 is the rightmost. */
  readonly digitOrder?: readonly number[]
}

const resolve = /* @__PURE__ */ constexpr((circuit: Max7219Circuit) => {
  const given = readCircuit(
    'max7219Model',
    circuit,
    { ...SPI_PINS, chips: 1 },
    { digits: Number, digitOrder: [Number] },
  )
  const { chips, digits = 8 * chips, digitOrder, ...pins } = given
  checkWhole(pins, 0)
  checkWhole({ chips }, 1)
  checkWhole({ digits }, 1, 8 * chips)
  checkWhole({ digitOrder }, 0, 8 * chips - 1)
  return { ...pins, chips, digitOrder: digitOrder ?? upTo(digits).reverse() }
})

/** What the chip's own decoder shows for 0 to 15. */
const CODE_B = 'abcdef bc abdeg abcdg bcfg acdfg acdefg abc abcdefg abcdfg g adefg bcefg def abefg '

/** A chain of MAX7219s. It starts in display test, as noise on its lines often leaves a real one. */
export function max7219Model(circuit: Max7219Circuit, board: SimulatedBoard): DisplayModel {
  return checkAndAttach(circuit, board)
}

const checkAndAttach = /* @__PURE__ */ template(
  (circuit: Max7219Circuit, board: SimulatedBoard): DisplayModel => attach(resolve(circuit), board),
)

function attach(circuit: ReturnType<typeof resolve>, board: SimulatedBoard): DisplayModel {
  const { chips, digitOrder } = circuit
  const powerUp = (): number[][] => upTo(chips).map(() => [0, ...noise(8), 0xff, 0, 0, 0, 0, 0, 1])
  let registers = powerUp()

  shiftChain('MAX7219', circuit, 2 * chips, board, (bytes) => {
    registers.forEach((own, chip) => (own[bytes[2 * chip + 1] & 15] = bytes[2 * chip]))
  })

  const digitAt = (place: number): string => {
    const own = registers[place >> 3]
    const pin = place & 7
    const [decode, , scanLimit, running, , , test] = own.slice(9)
    if (test & 1) return 'abcdefg.'
    if (!(running & 1) || pin > (scanLimit & 7)) return ''
    const byte = own[pin + 1]
    return (decode >> pin) & 1
      ? CODE_B.split(' ')[byte & 15] + (byte > 127 ? '.' : '')
      : segmentsOf(byte, 'gfedcba.')
  }
  return modelOf(
    () => ({ segments: digitOrder.map(digitAt), brightness: ((registers[0][10] & 15) + 1) / 16 }),
    () => (registers = powerUp()),
  )
}
