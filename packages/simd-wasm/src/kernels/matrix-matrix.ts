import type { Kernels } from '@diecast/core'
import { matrixMatrixModule } from '../generated/modules.js'
import { openArena, reserve, routinesOf } from '../runtime/arena.js'
import { forEachBlock } from '../runtime/blocks.js'
import { loadRows, storeRows } from '../runtime/rows.js'

/** Of A and of the target, which stay in the second-level cache while B's panels go by. */
const ROWS_IN_STRIP = 64
const ROWS_OF_B_AT_ONCE = 16

export const matrixMatrix: Kernels['matrixMatrix'] = (target, a, b, rows, inner, columns) => {
  const arena = openArena()
  const { multiplyStrip, packPanels } = routinesOf(arena, matrixMatrixModule)
  const pitch = 8 * Math.ceil(columns / 8)
  const height = Math.min(ROWS_IN_STRIP, 4 * Math.ceil(rows / 4))
  const panels = reserve(arena, 4 * inner * pitch)
  const incoming = reserve(arena, 4 * Math.min(ROWS_OF_B_AT_ONCE, inner) * columns)
  const strip = reserve(arena, 4 * height * inner)
  const scratch = reserve(arena, 4 * height * inner)
  const sums = reserve(arena, 4 * height * pitch)

  forEachBlock(inner, ROWS_OF_B_AT_ONCE, (first, count) => {
    loadRows(arena, incoming, b, first, count, columns)
    packPanels(panels + 32 * first, incoming, count, inner, columns)
  })
  forEachBlock(rows, ROWS_IN_STRIP, (first, count) => {
    loadRows(arena, strip, a, first, count, inner)
    arena.bytes.fill(0, sums, sums + 4 * height * pitch)
    multiplyStrip(sums, 4 * pitch, strip, panels, 4 * Math.ceil(count / 4), inner, scratch)
    storeRows(arena, sums, target, first, count, columns, pitch)
  })
}
