import type { Kernels } from '@diecast/core'
import {
  transformDirectionsModule,
  transformPointsModule,
  type TransformPointsRoutines,
} from '../generated/modules.js'
import { floatsAt, openArena, reserve, routinesOf, type Arena } from '../runtime/arena.js'
import { blockLength, forEachBlock } from '../runtime/blocks.js'
import { loadGaps, loadWindow, openWindow, storeWindow } from '../runtime/window.js'

export const transformPoints: Kernels['transformPoints'] = (...args) => {
  const arena = openArena()
  transform(arena, routinesOf(arena, transformPointsModule).transformPoints, ...args)
}

export const transformDirections: Kernels['transformDirections'] = (...args) => {
  const arena = openArena()
  transform(arena, routinesOf(arena, transformDirectionsModule).transformDirections, ...args)
}

function transform(
  arena: Arena,
  run: TransformPointsRoutines['transformPoints'],
  ...[target, source, total, matrix]: Parameters<Kernels['transformPoints']>
): void {
  const length = blockLength(target, source)
  const inPlace =
    target.array === source.array &&
    target.offset === source.offset &&
    target.stride === source.stride
  const from = openWindow(arena, source, 3, length)
  const to = inPlace ? from : openWindow(arena, target, 3, length)
  const columns = reserve(arena, 64)
  floatsAt(arena, columns, 16).set(matrix)

  forEachBlock(total, length, (first, count) => {
    loadWindow(from, first, count)
    if (!inPlace) loadGaps(to, first, count)
    run(to.address, to.stride, from.address, from.stride, count, columns)
    storeWindow(to, first, count)
  })
}
