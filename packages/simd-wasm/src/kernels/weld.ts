import type { StoredOperand, Welding } from '@diecast/core'
import { Arena } from '../runtime/arena.js'
import { blockLength, forEachBlock, Window } from '../runtime/window.js'

export function weld(fields: readonly StoredOperand[], total: number): Welding {
  const arena = new Arena()
  const { copyField, enterRecords, numberRecords } = arena.routines
  const length = blockLength(...fields)
  const windows = fields.map((field) => new Window(arena, field, field.components, length))
  const floatBits = fields.map(({ type }) =>
    type === 'float32' ? 32 : type === 'float16' ? 16 : 0,
  )
  const size = 16 * Math.ceil(windows.reduce((sum, window) => sum + window.size, 0) / 16)
  const block = arena.reserveZeroed((size + 16) * length)
  const blockNumbers = arena.reserve(4 * length)
  const firsts = arena.reserve(4 * total)
  const records = arena.reserve(0)

  const numbers = new Uint32Array(total)
  let known = 0
  let slots = 0
  let table = 0
  forEachBlock(total, length, (first, count) => {
    // The table grows with the distinct vertices, not with all, so that more of it stays cached.
    if (2 * (known + count) > slots) {
      // Loose triangles of a smooth surface have a sixth as many distinct vertices.
      const wanted = Math.min(Math.max(4 * (known + count), total / 3), 2 * total - 1)
      slots = 2 ** (32 - Math.clz32(wanted | 3))
      arena.release(records)
      arena.reserve(size * Math.min(slots / 2, total))
      table = arena.reserve(4 * slots)
      arena.bytes.fill(0xff, table, table + 4 * slots)
      enterRecords(table, slots - 1, records, size, known)
    }
    let at = block
    windows.forEach((window, i) => {
      window.load(first, count)
      copyField(at, size + 16, window.address, window.stride, count, window.size, floatBits[i])
      at += window.size
    })
    known = numberRecords(
      blockNumbers,
      firsts,
      block,
      first,
      count,
      table,
      slots - 1,
      records,
      size,
      known,
    )
    numbers.set(arena.words(blockNumbers, count), first)
  })
  return { numbers, firsts: arena.words(firsts, known).slice() }
}
