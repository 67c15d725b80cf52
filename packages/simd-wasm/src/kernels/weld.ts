import type { StoredOperand, Welding } from '@diecast/core'
import { weldModule } from '../generated/modules.js'
import {
  openArena,
  release,
  reserve,
  reserveZeroed,
  routinesOf,
  wordsAt,
} from '../runtime/arena.js'
import { blockLength, forEachBlock } from '../runtime/blocks.js'
import { loadWindow, openWindow } from '../runtime/window.js'

export function weld(fields: readonly StoredOperand[], total: number): Welding {
  const arena = openArena()
  const { copyField, enterRecords, numberRecords } = routinesOf(arena, weldModule)
  const length = blockLength(...fields)
  const windows = fields.map((field) => openWindow(arena, field, field.components, length))
  const floatBits = fields.map(({ type }) =>
    type === 'float32' ? 32 : type === 'float16' ? 16 : 0,
  )
  const size = 16 * Math.ceil(windows.reduce((sum, window) => sum + window.size, 0) / 16)
  const block = reserveZeroed(arena, (size + 16) * length)
  const blockNumbers = reserve(arena, 4 * length)
  const firsts = reserve(arena, 4 * total)
  const records = reserve(arena, 0)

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
      release(arena, records)
      reserve(arena, size * Math.min(slots / 2, total))
      table = reserve(arena, 4 * slots)
      arena.bytes.fill(0xff, table, table + 4 * slots)
      enterRecords(table, slots - 1, records, size, known)
    }
    let at = block
    windows.forEach((window, i) => {
      loadWindow(window, first, count)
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
    numbers.set(wordsAt(arena, blockNumbers, count), first)
  })
  return { numbers, firsts: wordsAt(arena, firsts, known).slice() }
}
