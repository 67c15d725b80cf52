import type { StoredOperand, TypedArray, Welding } from '@diecast/core'
import { copyVectors, numberFormats } from '@diecast/traits'
import { findTwins } from '../topology/weld.js'

export function weld(fields: readonly StoredOperand[], count: number): Welding {
  const wordsOf = ({ array, components }: StoredOperand): number =>
    Math.ceil((array.BYTES_PER_ELEMENT * components) / 4)
  const width = fields.reduce((sum, field) => sum + wordsOf(field), 0)
  const records = new Int32Array(width * count)
  let word = 0
  for (const field of fields) {
    pack(records, word, width, field, count)
    word += wordsOf(field)
  }

  const twins = findTwins(records, width)
  const numbers = new Uint32Array(count)
  let distinct = 0
  for (let vertex = 0; vertex < count; vertex++) {
    if (twins[vertex] !== vertex) {
      numbers[vertex] = numbers[twins[vertex]]
    } else {
      // The part of `twins` that has been read is free to list the firsts.
      twins[distinct] = vertex
      numbers[vertex] = distinct++
    }
  }
  return { numbers, firsts: new Uint32Array(twins.subarray(0, distinct)) }
}

/** Copies a field's bits into each record from `word` on, with 0 for −0. */
function pack(
  records: Int32Array,
  word: number,
  width: number,
  field: StoredOperand,
  count: number,
): void {
  const { array, type, components } = field
  // As integers, since a float array may change the bits of a NaN.
  const Bits = type === 'float32' ? Int32Array : numberFormats[type].ArrayType
  const source = new Bits(array.buffer, array.byteOffset, array.length)
  const perWord = 4 / array.BYTES_PER_ELEMENT
  const bits: TypedArray = new Bits(records.buffer)
  const [offset, stride] = [word * perWord, width * perWord]
  copyVectors({ array: bits, offset, stride }, { ...field, array: source }, count, components)

  if (!type.startsWith('float')) return
  const negativeZero = type === 'float32' ? -(2 ** 31) : 2 ** 15
  for (let start = offset; start < bits.length; start += stride) {
    for (let at = start; at < start + components; at++) if (bits[at] === negativeZero) bits[at] = 0
  }
}
