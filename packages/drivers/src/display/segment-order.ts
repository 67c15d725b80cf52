import { check } from '../check-config.js'
import { SEGMENTS } from './font.js'

/** For each of a chip's bits from 0 up, the bit of a picture's byte that it shows. */
export function segmentOrderOf(letters: string): number[] {
  const ok = [...letters].sort().join('') === '.abcdefg'
  check(ok, `segmentOrder is '${letters}'; it must have each of '${SEGMENTS}' once`)
  return [...letters].map((letter) => SEGMENTS.indexOf(letter))
}

export function reorder(byte: number, order: readonly number[]): number {
  let result = 0
  for (let bit = 0; bit < 8; bit++) result |= ((byte >> order[bit]) & 1) << bit
  return result
}
