import type { Indices, Operand } from '@diecast/core'
import { checkIndices } from '@diecast/core/backend'
import { uploadModule } from '../generated/modules.js'
import { routinesOf, scoped, wordsAt, type Arena } from './arena.js'
import { blockLength, forEachBlock } from './blocks.js'
import { loadWindow, openWindow } from './window.js'

/** Fills records of `size` bytes with one vector from each operand. See `copyCanonical`. */
export function uploadRecords(
  arena: Arena,
  records: number,
  size: number,
  total: number,
  ...fields: [operand: Operand, width: 2 | 3][]
): void {
  const { copyCanonical } = routinesOf(arena, uploadModule)
  scoped(arena, () => {
    const length = blockLength(...fields.map(([operand]) => operand))
    const sources = fields.map(([operand, width]) => openWindow(arena, operand, width, length))
    forEachBlock(total, length, (first, count) => {
      let target = records + first * size
      for (const source of sources) {
        loadWindow(source, first, count)
        const width = source.size / 4
        copyCanonical(target, size, source.address, source.stride, count, width)
        target += source.size
      }
    })
  })
}

/** Copies `count` indices to `address`, as 32 bits each. Throws if one is out of range. */
export function uploadIndices(
  arena: Arena,
  address: number,
  indices: Indices,
  first: number,
  count: number,
  vertexCount: number,
): void {
  wordsAt(arena, address, count).set(indices.subarray(first, first + count))
  const highest = routinesOf(arena, uploadModule).highestIndex(address, count) >>> 0
  if (highest >= vertexCount) checkIndices(indices, vertexCount)
}
