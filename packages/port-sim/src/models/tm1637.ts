import { constexpr, template } from '@diecast/core'
import { reportFault, type SimulatedBoard } from '../board/board.js'
import { checkWhole, readCircuit } from './circuit.js'
import {
  modelOf,
  noise,
  segmentsOf,
  upTo,
  withColonForDots,
  type Look,
  type DisplayModel,
} from './model.js'

/** A simulated TM1637's pins, and how the digits hang on it. */
export interface Tm1637Circuit {
  readonly clockPin: number
  readonly dataPin: number
  /** The default is 4. */
  readonly digits?: number
  /** Whether it has a colon in place of dots. By default, only for four digits. */
  readonly colon?: boolean
  /** Each digit's grid, from the left. By default in order. */
  readonly digitOrder?: readonly number[]
  /** The least time between two changes of the clock, below which it is a fault. The default is 0. */
  readonly stepMicroseconds?: number
}

const resolve = /* @__PURE__ */ constexpr((circuit: Tm1637Circuit) => {
  const given = readCircuit(
    'tm1637Model',
    circuit,
    { clockPin: Number, dataPin: Number, digits: 4, stepMicroseconds: 0 },
    { colon: Boolean, digitOrder: [Number] },
  )
  const { digits, colon = digits === 4, digitOrder, stepMicroseconds, ...pins } = given
  checkWhole(pins, 0)
  checkWhole({ digits }, 1, 6)
  checkWhole({ digitOrder }, 0, 5)
  return { ...pins, stepMicroseconds, colon, digitOrder: digitOrder ?? upTo(digits) }
})

/** A TM1637 module, with its pull-up resistors. It acknowledges each byte on the data line. */
export function tm1637Model(circuit: Tm1637Circuit, board: SimulatedBoard): DisplayModel {
  return checkAndAttach(circuit, board)
}

const checkAndAttach = /* @__PURE__ */ template(
  (circuit: Tm1637Circuit, board: SimulatedBoard): DisplayModel => attach(resolve(circuit), board),
)

function attach(circuit: ReturnType<typeof resolve>, board: SimulatedBoard): DisplayModel {
  const { clockPin, dataPin, colon, digitOrder } = circuit
  const powerUp = (): { ram: number[]; control: number; mode: number } => ({
    ram: noise(6),
    control: 0,
    mode: 0,
  })
  let chip = powerUp()
  let address: number | undefined

  const receive = (byte: number, isFirst: boolean): void => {
    if (isFirst) {
      address = byte >> 6 === 3 ? byte & 7 : undefined
      if (byte >> 6 === 1) chip.mode = byte
      if (byte >> 6 === 2) chip.control = byte
    } else if (address !== undefined && address < 6 && (chip.mode & 0x43) === 0x40) {
      chip.ram[address] = byte
      // Bit 2 of the data command fixes the address.
      if (!(chip.mode & 4)) address++
    }
  }
  listen(circuit, board, receive)
  for (const pin of [clockPin, dataPin]) board.pull(pin, true, receive)

  const look = (): Look => {
    const lit = digitOrder.map((grid) =>
      chip.control & 8 ? segmentsOf(chip.ram[grid], 'abcdefg.') : '',
    )
    const seen = { segments: lit, brightness: ((chip.control & 7) + 1) / 8 }
    return colon ? withColonForDots(seen) : seen
  }
  return modelOf(look, () => (chip = powerUp()))
}

/** The two-wire protocol: a start, bytes of 8 bits from the lowest and a ninth clock, and a stop. */
function listen(
  { clockPin, dataPin, stepMicroseconds }: ReturnType<typeof resolve>,
  board: SimulatedBoard,
  receive: (byte: number, isFirst: boolean) => void,
): void {
  let message: { byte: number; clocks: number; isFirst: boolean } | undefined
  let lastEdge = -Infinity

  board.onChange((pin, level, before) => {
    if (before === undefined) return
    if (pin === dataPin && board.level(clockPin)) {
      message = level ? undefined : { byte: 0, clocks: 0, isFirst: true }
    }
    if (pin !== clockPin) return
    const now = 1000 * board.clock.now()
    if (now - lastEdge < stepMicroseconds - 1e-3)
      reportFault(board, `the TM1637's clock changed within ${stepMicroseconds} µs`)
    lastEdge = now
    if (!message) return

    if (level) {
      if (message.clocks < 8 && board.level(dataPin)) message.byte += 2 ** message.clocks
      message.clocks++
    } else if (message.clocks === 8) {
      receive(message.byte, message.isFirst)
      board.drive(dataPin, false, receive)
    } else if (message.clocks === 9) {
      message = { byte: 0, clocks: 0, isFirst: false }
      board.drive(dataPin, undefined, receive)
    }
  })
}
