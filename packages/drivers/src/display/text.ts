import type { Font } from './font.js'
import type { Wiring } from './wiring.js'

/**
 * A byte for each digit that a text takes, and whether it lights the colon. A dot joins the digit
 * before it. A colon takes no digit, and moves a shorter start up to the display's own.
 */
export function layOut(
  text: string,
  characters: Font['characters'],
  shapes: Font['shapes'],
  wiring: Wiring,
): [cells: number[], colon: boolean] {
  const cells: number[] = []
  let colon = false
  for (const character of text) {
    if (character === ':') {
      while (wiring.colon && cells.length < 2) cells.unshift(0)
      colon ||= cells.length === 2
    } else if (character === '.' && !wiring.dotless && cells.at(-1)! < 0x80) {
      cells.push(cells.pop()! + 0x80)
    } else {
      const key = characters.includes(character) ? character : character.toUpperCase()
      cells.push(shapes.charCodeAt(characters.indexOf(key)) || 0)
    }
  }
  return [cells, colon]
}
