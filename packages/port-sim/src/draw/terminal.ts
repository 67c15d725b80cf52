import { template } from '@diecast/core'
import { configure, defineConfig } from '@diecast/policies'
import type { Look } from '../models/model.js'

/** Which segment each character cell of a digit belongs to. */
const STENCIL = [
  ' aaaaa   ',
  'f     b  ',
  'f     b  ',
  ' ggggg   ',
  'e     c  ',
  'e     c  ',
  ' ddddd . ',
]
const COLON = [' ', ' ', ':', ' ', ':', ' ', ' ']

const INK: Record<string, string> = { a: '━', d: '━', g: '━', '.': '●', ':': '●' }

const Options = /* @__PURE__ */ defineConfig('toTerminal', { color: false })

/**
 * A look as seven lines of text. With `color`, lit segments are red and the rest are dim.
 *
 * @example
 * console.log(toTerminal(model.look(), { color: true }))
 */
export function toTerminal(look: Look, options?: { readonly color?: boolean }): string {
  return checkAndDraw(look, options)
}

const checkAndDraw = /* @__PURE__ */ template(
  (look: Look, options?: { readonly color?: boolean }): string =>
    draw(look, configure(Options, options).color),
)

function draw({ segments, colon, brightness }: Look, color: boolean): string {
  const paint = (cell: string, lit: boolean): string => {
    const ink = INK[cell] ?? '┃'
    if (cell === ' ' || !color) return lit ? ink : ' '
    // From the 256 colours that every terminal has: three reds, and a dark grey.
    return `\x1b[38;5;${lit ? 88 + 36 * Math.ceil(3 * brightness) : 236}m${ink}\x1b[39m`
  }
  const lines = STENCIL.map((stencil, row) => {
    const cells = segments.map((lit) =>
      [...stencil].map((cell) => paint(cell, lit.includes(cell))).join(''),
    )
    if (colon !== undefined)
      cells.splice(2, 0, `${paint(COLON[row], colon && COLON[row] === ':')}   `)
    return cells.join('').trimEnd()
  })
  return lines.join('\n')
}
