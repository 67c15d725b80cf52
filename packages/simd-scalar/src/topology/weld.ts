import type { Indices } from '@diecast/core'
import { NONE } from './corners.js'

/** For each record of `width` words, the first record with the same bits: its twin. */
export function findTwins(records: Float32Array | Int32Array, width: number): Int32Array {
  const words = new Int32Array(records.buffer)
  const twins = new Int32Array(records.length / width)
  const table = new Int32Array(2 ** (32 - Math.clz32(2 * twins.length))).fill(NONE)
  const mask = table.length - 1
  for (let record = 0; record < twins.length; record++) {
    let slot = hash(words, record * width, width) & mask
    while (table[slot] !== NONE && !same(words, table[slot] * width, record * width, width)) {
      slot = (slot + 1) & mask
    }
    if (table[slot] === NONE) table[slot] = record
    twins[record] = table[slot]
  }
  return twins
}

/** The index list with each vertex replaced by its twin. */
export function weldIndices(indices: Indices, twins: Int32Array): Int32Array {
  const welded = new Int32Array(indices.length)
  for (let corner = 0; corner < indices.length; corner++) welded[corner] = twins[indices[corner]]
  return welded
}

function hash(words: Int32Array, start: number, width: number): number {
  let state = 0
  for (let i = 0; i < width; i++) {
    // Round numbers differ only in their high bits, which the shifts bring down.
    const word = words[start + i]
    state = Math.imul(state ^ word ^ (word >>> 16), 0x9e3779b1)
    state ^= state >>> 15
  }
  return state
}

function same(words: Int32Array, first: number, second: number, width: number): boolean {
  for (let i = 0; i < width; i++) if (words[first + i] !== words[second + i]) return false
  return true
}
