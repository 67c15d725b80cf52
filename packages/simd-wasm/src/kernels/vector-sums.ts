import type { Kernels } from '@diecast/core'
import { callAxpy } from '../generated/callers.js'
import { axpyModule, dotModule, matrixVectorModule, sumModule } from '../generated/modules.js'
import { openArena, reserve, routinesOf } from '../runtime/arena.js'
import { forEachBlock } from '../runtime/blocks.js'
import { loadRows, storeRows } from '../runtime/rows.js'

/** Two blocks fit the first-level cache. */
const FLOATS_IN_BLOCK = 4096

export const dot: Kernels['dot'] = (a, b, total) => {
  const arena = openArena()
  const routines = routinesOf(arena, dotModule)
  const left = reserve(arena, 4 * FLOATS_IN_BLOCK)
  const right = reserve(arena, 4 * FLOATS_IN_BLOCK)
  let result = 0
  forEachBlock(total, FLOATS_IN_BLOCK, (first, count) => {
    loadRows(arena, left, a, first, count)
    loadRows(arena, right, b, first, count)
    result += routines.dot(left, right, count)
  })
  return result
}

export const sum: Kernels['sum'] = (values, total) => {
  const arena = openArena()
  const routines = routinesOf(arena, sumModule)
  const block = reserve(arena, 8 * FLOATS_IN_BLOCK)
  let result = 0
  forEachBlock(total, 2 * FLOATS_IN_BLOCK, (first, count) => {
    loadRows(arena, block, values, first, count)
    result += routines.sum(block, count)
  })
  return result
}

export const axpy: Kernels['axpy'] = (target, source, total, scale) => {
  const arena = openArena()
  const routines = routinesOf(arena, axpyModule)
  const sums = reserve(arena, 4 * FLOATS_IN_BLOCK)
  const terms = reserve(arena, 4 * FLOATS_IN_BLOCK)
  forEachBlock(total, FLOATS_IN_BLOCK, (first, count) => {
    loadRows(arena, sums, target, first, count)
    loadRows(arena, terms, source, first, count)
    callAxpy(routines, sums, terms, scale, count)
    storeRows(arena, sums, target, first, count)
  })
}

export const matrixVector: Kernels['matrixVector'] = (target, matrix, vector, rows, columns) => {
  const arena = openArena()
  const routines = routinesOf(arena, matrixVectorModule)
  const height = Math.ceil((2 * FLOATS_IN_BLOCK) / (columns + 1))
  const factors = reserve(arena, 4 * columns)
  const block = reserve(arena, 4 * height * columns)
  const results = reserve(arena, 4 * height)
  loadRows(arena, factors, vector, 0, columns)
  forEachBlock(rows, height, (first, count) => {
    loadRows(arena, block, matrix, first, count, columns)
    routines.multiplyRows(results, block, factors, count, columns)
    storeRows(arena, results, target, first, count)
  })
}
