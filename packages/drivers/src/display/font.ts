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

/** Characters, and at the same places their bytes as character codes, which is small in a bundle. */
export interface Font {
  readonly characters: string
  readonly shapes: string
}

/** A lower-case letter that is not here takes its capital's shape. */
function standardShapes(): string {
  return `0=abcdef 1=bc 2=abdeg 3=abcdg 4=bcfg 5=acdfg 6=acdefg 7=abc 8=abcdefg 9=abcdfg
    A=abcefg B=cdefg C=adef D=bcdeg E=adefg F=aefg G=acdef H=bcefg I=ef J=bcde K=acefg L=def M=aceg
    N=ceg O=abcdef P=abefg Q=abcfg R=eg S=acdfg T=defg U=bcdef V=bcdef W=bdfg X=bcefg Y=bcdfg Z=abdeg
    c=deg h=cefg i=e o=cdeg u=cde -=g _=d ==dg °=abfg '=f [=adef ]=abcd ?=abeg .=.`
}

/** The standard font, with a user's glyphs before it. */
export function fontWith(glyphs: Readonly<Record<string, number>>): Font {
  const entries = Object.entries(glyphs)
  for (const [character, shape] of entries) {
    check(
      character.length === 1 && character !== ':',
      `the glyph '${character}' must be one character, and neither ':' nor an emoji`,
    )
    check(
      shape === (shape & 0xff),
      `the glyph '${character}' is ${shape}; it must be a byte, such as glyph('abg')`,
    )
  }
  for (const entry of standardShapes().split(/\s+/)) entries.push([entry[0], glyph(entry.slice(2))])
  return {
    characters: entries.map(([character]) => character).join(''),
    shapes: String.fromCharCode(...entries.map(([, shape]) => shape)),
  }
}
