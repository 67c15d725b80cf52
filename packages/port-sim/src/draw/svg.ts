import type { Look } from '../models/model.js'

/** Each segment's start in a digit of 40 × 80, and whether it runs down or across. */
const BARS = {
  a: [0, 0],
  b: [40, 0, 1],
  c: [40, 40, 1],
  d: [0, 80],
  e: [0, 40, 1],
  f: [0, 0, 1],
  g: [0, 40],
}
const PITCH = 68
const COLON_WIDTH = 16

/**
 * A look as an SVG image. Each segment has the class `lit` or `dark`.
 *
 * @example
 * writeFileSync('display.svg', toSvg(model.look()))
 */
export function toSvg(look: Look): string {
  const { segments, colon, brightness } = look
  const litFill = `fill="#ff3b24" opacity="${(0.35 + 0.65 * brightness).toFixed(2)}"`
  const paint = (lit: boolean): string =>
    lit ? `class="lit" ${litFill}` : 'class="dark" fill="#2a1c1c"'
  const dot = (x: number, y: number, lit: boolean): string =>
    `<circle cx="${x}" cy="${y}" r="4.5" ${paint(lit)}/>`
  const gap = colon === undefined ? 0 : COLON_WIDTH

  const shapes = segments.flatMap((lit, digit) => {
    const left = PITCH * digit + (digit > 1 ? gap : 0)
    const bars = Object.entries(BARS).map(([segment, [x, y, down]]) => {
      const place = `translate(${left + x} ${y})${down ? ' rotate(90)' : ''}`
      return `<path d="M1.5 0l4.5-4.5h28l4.5 4.5-4.5 4.5H6z" transform="${place}" ${paint(lit.includes(segment))}/>`
    })
    return [...bars, dot(left + 53, 80, lit.includes('.'))]
  })
  if (colon !== undefined) shapes.push(...[22, 58].map((y) => dot(2 * PITCH - 6, y, colon)))

  const width = PITCH * segments.length + gap + 32
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="120" viewBox="0 0 ${width} 120">`,
    `<rect width="${width}" height="120" rx="10" fill="#140e0e"/>`,
    '<g transform="translate(31 20) skewX(-6)">',
    ...shapes,
    '</g></svg>\n',
  ].join('\n')
}
