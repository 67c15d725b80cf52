import { shapeOf, type Font } from './font.js'
import type { Picture, Wiring } from './wiring.js'

const DASH = 0x40
const DOT = 0x80

/** The colon comes after this many digits. */
const BEFORE_COLON = 2

/** A byte for each of a display's digits: these, cut to fit or followed by blanks. */
export function fitted(bytes: ArrayLike<number>, digits: number): Uint8Array {
  return new Uint8Array(digits).map((_, digit) => bytes[digit] ?? 0)
}

/**
 * What a text lights. A dot joins the digit before it. A colon takes no digit, and moves a shorter
 * start up to the display's own. If the display ends inside a whole number, which would then read
 * as another, it is all dashes.
 */
export function layOut(
  text: string,
  font: Font,
  { digits, colon: hasColon, dotless }: Wiring,
): Pick<Picture, 'segments' | 'colon'> {
  const cells: number[] = []
  let colon = false
  let numeralsInARow = 0
  let isFraction = false
  for (const character of text) {
    if (character >= '0' && character <= '9') numeralsInARow++
    else {
      numeralsInARow = 0
      isFraction = character === '.'
    }

    const last = cells.length - 1
    if (character === ':') {
      while (hasColon && cells.length < BEFORE_COLON) cells.unshift(0)
      colon ||= cells.length === BEFORE_COLON
    } else if (character === '.' && !dotless && last >= 0 && !(cells[last] & DOT)) {
      cells[last] |= DOT
    } else if (cells.length === digits && numeralsInARow > 1 && !isFraction) {
      cells.fill(DASH)
      colon = false
      break
    } else {
      cells.push(shapeOf(character, font))
    }
  }
  return { segments: fitted(cells, digits), colon }
}
