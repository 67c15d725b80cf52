/** What a person would see. */
export interface Look {
  /** The lit segments of each digit, from the left, in the order of `'abcdefg.'`. */
  readonly segments: readonly string[]
  /** The colon after the second digit, or `undefined` if there is none. */
  readonly colon?: boolean
  /** From 0 to 1. */
  readonly brightness: number
}

/** A display on a simulated board. It knows only what reaches its pins. */
export interface DisplayModel {
  look(): Look
  /** The look as text, such as `' 0:00'`. A shape that it cannot read is `?`. */
  text(): string
  /** Cuts the power and restores it. */
  powerCycle(): void
}

/** Where a digit and a letter have one shape, it reads as the digit. */
const READINGS: Record<string, string | undefined> = {
  '': ' ',
  ...{ abcdef: '0', bc: '1', abdeg: '2', abcdg: '3', bcfg: '4' },
  ...{ acdfg: '5', acdefg: '6', abc: '7', abcdefg: '8', abcdfg: '9' },
  ...{ abcefg: 'A', cdefg: 'b', adef: 'C', deg: 'c', bcdeg: 'd', adefg: 'E', aefg: 'F' },
  ...{ acdef: 'G', bcefg: 'H', cefg: 'h', ef: 'I', e: 'i', bcde: 'J', def: 'L', ceg: 'n' },
  ...{ cdeg: 'o', abefg: 'P', abcfg: 'q', eg: 'r', defg: 't', bcdef: 'U', cde: 'u', bcdfg: 'y' },
  ...{ g: '-', d: '_', dg: '=', abfg: '°' },
}

export function modelOf(look: () => Look, powerCycle: () => void): DisplayModel {
  const text = (): string => {
    const { segments, colon } = look()
    const characters = segments.map(
      (lit) => (READINGS[lit.replace('.', '')] ?? '?') + (lit.includes('.') ? '.' : ''),
    )
    if (colon) characters.splice(2, 0, ':')
    return characters.join('')
  }
  return { look, text, powerCycle }
}

/** The segments for which `isLit` holds. */
export function segmentsWhere(isLit: (segment: string) => boolean): string {
  return [...'abcdefg.'].filter(isLit).join('')
}

/** The segments that a byte lights, `wired` being that of each bit from 0 up. */
export function segmentsOf(byte: number, wired: string): string {
  return segmentsWhere((segment) => ((byte >> wired.indexOf(segment)) & 1) === 1)
}

/** The look of a module that has a colon on the second digit's dot line, and no dots. */
export function withColonForDots({ segments, brightness }: Look): Look {
  return {
    segments: segments.map((lit) => lit.replace('.', '')),
    colon: segments[1].includes('.'),
    brightness,
  }
}

/** What memory holds before it is written: the same each time, and never blank. */
export function noise(length: number): number[] {
  return Array.from({ length }, (_, i) => (((i + 1) * 157) % 256) | 0x12)
}

export function upTo(count: number): number[] {
  return Array.from({ length: count }, (_, i) => i)
}
