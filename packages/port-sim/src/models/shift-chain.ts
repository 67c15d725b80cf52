import { reportFault, type SimulatedBoard, type SpiPins } from '../board/board.js'
import { noise } from './model.js'

/**
 * Shift registers that take a bit on each rise of the clock. When select rises, `latch` gets their
 * bytes, that nearest the port first. A line that leaves or reaches floating makes no edge.
 */
export function shiftChain(
  name: string,
  { clockPin, dataPin, selectPin }: Required<SpiPins>,
  length: number,
  board: SimulatedBoard,
  latch: (bytes: readonly number[]) => void,
): void {
  const bytes = noise(length)
  let shifted = 0
  board.onChange((pin, level, before) => {
    if (level !== true || before !== false) return
    if (pin === clockPin) {
      let carry = Number(board.level(dataPin) ?? false)
      bytes.forEach((byte, i) => {
        bytes[i] = (2 * byte + carry) % 256
        carry = byte >> 7
      })
      shifted++
    } else if (pin === selectPin) {
      if (shifted < 8 * length)
        reportFault(board, `the ${name} latched after ${shifted} of its ${8 * length} bits`)
      shifted = 0
      latch(bytes)
    }
  })
}
