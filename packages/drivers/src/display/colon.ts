import type { If, When } from '@diecast/traits'
import type { Picture } from './wiring.js'

/** The method of a display that has a colon. */
export interface Colon {
  /** Lights the colon or puts it out, until the next `print` or `segments`. */
  colon(on: boolean): void
}

/** `Colon` if the config says so, or else for four digits: `ColonFor<6, undefined>` is nothing. */
export type ColonFor<Digits extends number, Given extends boolean | undefined> = When<
  If<
    Given extends undefined ? true : false,
    number extends Digits ? boolean : Digits extends 4 ? true : false,
    Given
  >,
  Colon
>

export function colonFeature(change: (changes: Partial<Picture>) => unknown): Colon {
  return { colon: (on) => void change({ colon: on }) }
}

/** A digit's segments, on a module whose colon is wired as the dot of its second digit. */
export function withColonAsDot(picture: Picture, digit: number): number {
  return (picture.segments[digit] & 0x7f) | (digit === 1 && picture.colon ? 0x80 : 0)
}
