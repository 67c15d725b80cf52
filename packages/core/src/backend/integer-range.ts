import type { NumberType } from '../contracts/format.js'

/**
 * An integer type's code for 1, and the codes that `encode` clamps to.
 *
 * @example
 * integerRange('snorm8') // [127, -127, 127]
 */
export function integerRange(
  type: Exclude<NumberType, 'float16' | 'float32'>,
): [scale: number, lowest: number, highest: number] {
  const codes = type.endsWith('8') ? 2 ** 8 : type.endsWith('16') ? 2 ** 16 : 2 ** 32
  const signed = type.startsWith('s')
  const highest = (signed ? codes / 2 : codes) - 1
  return type.includes('norm')
    ? [highest, signed ? -highest : 0, highest]
    : [1, signed ? -highest - 1 : 0, highest]
}
