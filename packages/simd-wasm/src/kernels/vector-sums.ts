import type { Kernels } from '@diecast/core'
import { Arena } from '../runtime/arena.js'
import { loadRows, reserveRows, storeRows } from '../runtime/rows.js'
import { forEachBlock } from '../runtime/window.js'

/** Two blocks fit the first-level cache. */
const FLOATS_IN_BLOCK = 4096

export const dot: Kernels['dot'] = (a, b, total) => {
  const arena = new Arena()
  const left = reserveRows(arena, FLOATS_IN_BLOCK, 1)
  const right = reserveRows(arena, FLOATS_IN_BLOCK, 1)
  let result = 0
  forEachBlock(total, FLOATS_IN_BLOCK, (first, count) => {
    loadRows(arena, left, a, first, count)
    loadRows(arena, right, b, first, count)
    result += arena.routines.dot(left.address, right.address, count)
  })
  return result
}

export const sum: Kernels['sum'] = (values, total) => {
  const arena = new Arena()
  const block = reserveRows(arena, 2 * FLOATS_IN_BLOCK, 1)
  let result = 0
  forEachBlock(total, 2 * FLOATS_IN_BLOCK, (first, count) => {
    loadRows(arena, block, values, first, count)
    result += arena.routines.sum(block.address, count)
  })
  return result
}

export const axpy: Kernels['axpy'] = (target, source, total, scale) => {
  const arena = new Arena()
  const sums = reserveRows(arena, FLOATS_IN_BLOCK, 1)
  const terms = reserveRows(arena, FLOATS_IN_BLOCK, 1)
  forEachBlock(total, FLOATS_IN_BLOCK, (first, count) => {
    loadRows(arena, sums, target, first, count)
    loadRows(arena, terms, source, first, count)
    arena.routines.axpy(sums.address, terms.address, count, scale)
    storeRows(arena, sums, target, first, count)
  })
}

export const matrixVector: Kernels['matrixVector'] = (target, matrix, vector, rows, columns) => {
  const arena = new Arena()
  const height = Math.ceil((2 * FLOATS_IN_BLOCK) / (columns + 1))
  const factors = reserveRows(arena, columns, 1)
  const block = reserveRows(arena, height, columns)
  const results = reserveRows(arena, height, 1)
  loadRows(arena, factors, vector, 0, columns)
  forEachBlock(rows, height, (first, count) => {
    loadRows(arena, block, matrix, first, count)
    arena.routines.multiplyRows(results.address, block.address, factors.address, count, columns)
    storeRows(arena, results, target, first, count)
  })
}
