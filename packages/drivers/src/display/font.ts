import { constexpr } from '@diecast/core'
import { check } from '../check-config.js'

/** The letter of each bit of a digit, from bit 0. */
export const SEGMENTS = 'abcdefg.'

/**
 * The byte for some segments, named clockwise from the top, then the middle and the dot.
 *
 * ```text
 *  aaa
 * f   b
 *  ggg
 * e   c
 *  ddd  .
 * ```
 *
 * @example
 * glyph('abfg') // a degree sign
 */
export const glyph = /* @__PURE__ */ constexpr((letters: string): number => {
  check(
    typeof letters === 'string' && /^[a-g.]*$/.test(letters),
    `'${letters}' is not a list of segments; use a to g and the dot, as in 'abg.'`,
  )
  return [...letters].reduce((byte, letter) => byte | (1 << SEGMENTS.indexOf(letter)), 0)
})

/** The byte of each character. */
export type Font = Readonly<Record<string, number>>

const STANDARD_GLYPHS = {
  0: 'abcdef',
  1: 'bc',
  2: 'abdeg',
  3: 'abcdg',
  4: 'bcfg',
  5: 'acdfg',
  6: 'acdefg',
  7: 'abc',
  8: 'abcdefg',
  9: 'abcdfg',
  A: 'abcefg',
  B: 'cdefg',
  C: 'adef',
  D: 'bcdeg',
  E: 'adefg',
  F: 'aefg',
  G: 'acdef',
  H: 'bcefg',
  I: 'ef',
  J: 'bcde',
  K: 'acefg',
  L: 'def',
  M: 'aceg',
  N: 'ceg',
  O: 'abcdef',
  P: 'abefg',
  Q: 'abcfg',
  R: 'eg',
  S: 'acdfg',
  T: 'defg',
  U: 'bcdef',
  V: 'bcdef',
  W: 'bdfg',
  X: 'bcefg',
  Y: 'bcdfg',
  Z: 'abdeg',
  c: 'deg',
  h: 'cefg',
  i: 'e',
  o: 'cdeg',
  u: 'cde',
  '-': 'g',
  _: 'd',
  '=': 'dg',
  '°': 'abfg',
  "'": 'f',
  '[': 'adef',
  ']': 'abcd',
  '?': 'abeg',
  '.': '.',
}

export function isByte(value: number): boolean {
  return Number.isInteger(value) && value >= 0 && value <= 0xff
}

/** The standard font, with a user's glyphs added or in place of its own. */
export function fontWith(glyphs: Font): Font {
  for (const [character, shape] of Object.entries(glyphs)) {
    check(
      character.length === 1 && character !== ':',
      `the glyph '${character}' must be one character, and neither ':' nor an emoji`,
    )
    check(
      isByte(shape),
      `the glyph '${character}' is ${shape}; it must be a byte, such as glyph('abg')`,
    )
  }
  const standard = Object.entries(STANDARD_GLYPHS).map(
    ([character, letters]) => [character, glyph(letters)] as const,
  )
  return { ...Object.fromEntries(standard), ...glyphs }
}

/** A lower-case letter with no glyph takes its capital's. Any other such character is a blank. */
export function shapeOf(character: string, font: Font): number {
  return font[character] ?? font[character.toUpperCase()] ?? 0
}
