import { constexpr, template } from '@diecast/core'
import { reportFault, type SimulatedBoard } from '../board/board.js'
import { checkWhole, readCircuit } from './circuit.js'
import { modelOf, noise, segmentsOf, upTo, type Look, type DisplayModel } from './model.js'

/** A simulated HT16K33's address, and how the digits hang on it. */
export interface Ht16k33Circuit {
  /** The default is 0x70. */
  readonly address?: number
  /** The default is 4. */
  readonly digits?: number
  /** Whether bit 1 of address 4 is a colon. By default, only for four digits. */
  readonly colon?: boolean
  /** Each digit's common line, from the left. By default in order, passing over a colon's. */
  readonly digitOrder?: readonly number[]
}

const resolve = /* @__PURE__ */ constexpr((circuit: Ht16k33Circuit) => {
  const given = readCircuit(
    'ht16k33Model',
    circuit,
    { address: 0x70, digits: 4 },
    { colon: Boolean, digitOrder: [Number] },
  )
  const { address, digits, colon = digits === 4, digitOrder } = given
  checkWhole({ digits }, 1, 8)
  checkWhole({ digitOrder }, 0, 7)
  const lines = upTo(8).filter((line) => !colon || line !== 2)
  return { address, colon, digitOrder: digitOrder ?? lines.slice(0, digits) }
})

/** Milliseconds for a whole blink, by the two bits of the display setup. */
const BLINK_PERIODS = [Infinity, 500, 1000, 2000]

/** An HT16K33 on the board's I²C bus. While it blinks, its look follows the board's clock. */
export function ht16k33Model(circuit: Ht16k33Circuit, board: SimulatedBoard): DisplayModel {
  return checkAndAttach(circuit, board)
}

const checkAndAttach = /* @__PURE__ */ template(
  (circuit: Ht16k33Circuit, board: SimulatedBoard): DisplayModel => attach(resolve(circuit), board),
)

function attach(circuit: ReturnType<typeof resolve>, board: SimulatedBoard): DisplayModel {
  const { address, colon, digitOrder } = circuit
  const powerUp = (): { ram: number[]; oscillator: number; setup: number; dimming: number } => ({
    ram: noise(16),
    oscillator: 0,
    setup: 0,
    dimming: 15,
  })
  let chip = powerUp()

  board.listen(address, ([first, ...data]) => {
    const [command, value] = [first >> 4, first & 15]
    if (command === 0x0) data.forEach((byte, i) => (chip.ram[(value + i) % 16] = byte))
    else if (command === 0x2) chip.oscillator = value & 1
    else if (command === 0x8) chip.setup = value
    else if (command === 0xe) chip.dimming = value
    else if (command !== 0xa)
      reportFault(board, `the HT16K33 has no command 0x${first.toString(16)}`)
  })

  const look = (): Look => {
    const period = BLINK_PERIODS[(chip.setup >> 1) & 3]
    const on =
      chip.oscillator === 1 && (chip.setup & 1) === 1 && board.clock.now() % period < period / 2
    return {
      segments: digitOrder.map((line) => (on ? segmentsOf(chip.ram[2 * line], 'abcdefg.') : '')),
      colon: colon ? on && (chip.ram[4] & 2) !== 0 : undefined,
      brightness: (chip.dimming + 1) / 16,
    }
  }
  return modelOf(look, () => (chip = powerUp()))
}
