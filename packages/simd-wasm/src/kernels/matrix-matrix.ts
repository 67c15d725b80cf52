import type { Kernels } from '@diecast/core'
import { Arena } from '../runtime/arena.js'
import { loadRows, reserveRows, storeRows } from '../runtime/rows.js'
import { forEachBlock } from '../runtime/window.js'

/** Of A and of the target, which stay in the second-level cache while B's panels go by. */
const ROWS_IN_STRIP = 64
const ROWS_OF_B_AT_ONCE = 16

export const matrixMatrix: Kernels['matrixMatrix'] = (target, a, b, rows, inner, columns) => {
  const arena = new Arena()
  const { multiplyStrip, packPanels } = arena.routines
  const pitch = 8 * Math.ceil(columns / 8)
  const height = Math.min(ROWS_IN_STRIP, 4 * Math.ceil(rows / 4))
  const panels = arena.reserve(4 * inner * pitch)
  const incoming = reserveRows(arena, Math.min(ROWS_OF_B_AT_ONCE, inner), columns)
  const strip = reserveRows(arena, height, inner)
  const scratch = arena.reserve(4 * height * inner)
  const sums = reserveRows(arena, height, columns, pitch)

  forEachBlock(inner, ROWS_OF_B_AT_ONCE, (first, count) => {
    loadRows(arena, incoming, b, first, count)
    packPanels(panels + 32 * first, incoming.address, count, inner, columns)
  })
  forEachBlock(rows, ROWS_IN_STRIP, (first, count) => {
    loadRows(arena, strip, a, first, count)
    arena.bytes.fill(0, sums.address, sums.address + 4 * height * pitch)
    multiplyStrip(
      sums.address,
      4 * pitch,
      strip.address,
      panels,
      4 * Math.ceil(count / 4),
      inner,
      scratch,
    )
    storeRows(arena, sums, target, first, count)
  })
}
