import type { Font } from './font.js'
import type { Wiring } from './wiring.js'

const DASH = 0x40

/**
 * A byte for each digit that a text takes, and whether it lights the colon. A dot joins the digit
 * before it. A colon takes no digit, and moves a shorter start up to the display's own. If the
 * display ends inside a whole number, which would then read as another, it is all dashes.
 */
export function layOut(
  text: string,
  characters: Font['characters'],
  shapes: Font['shapes'],
  wiring: Wiring,
): [cells: number[], colon?: boolean] {
  const cells: number[] = []
  let colon: boolean | undefined
  let read = ' '
  for (const character of text) {
    read += character
    if (character === ':') {
      while (wiring.colon && cells.length < 2) cells.unshift(0)
      colon ||= cells.length === 2
    } else if (character === '.' && !wiring.dotless && cells.at(-1)! < 0x80) {
      cells.push(cells.pop()! + 0x80)
    } else if (
      cells.push(
        shapes.charCodeAt(
          characters.indexOf(characters.includes(character) ? character : character.toUpperCase()),
        ) | 0,
      ) ===
        wiring.digits + 1 &&
      // This is the first character to be cut. Is it a later digit of a number, and no decimal?
      /[^.\d]\d\d+$/.test(read)
    ) {
      return [cells.fill(DASH)]
    }
  }
  return [cells, colon]
}
