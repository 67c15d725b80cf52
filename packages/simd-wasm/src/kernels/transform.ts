import type { Kernels, Operand } from '@diecast/core'
import { callTransformDirections } from '../generated/callers.js'
import { transformDirectionsModule, transformPointsModule } from '../generated/modules.js'
import { floatsAt, openArena, reserve, routinesOf, type Arena } from '../runtime/arena.js'
import { blockLength, forEachBlock } from '../runtime/blocks.js'
import { loadGaps, loadWindow, openWindow, storeWindow, type Window } from '../runtime/window.js'

export const transformPoints: Kernels['transformPoints'] = (target, source, total, matrix) => {
  const arena = openArena()
  const routines = routinesOf(arena, transformPointsModule)
  const columns = reserve(arena, 64)
  floatsAt(arena, columns, 16).set(matrix)
  mapVectors(arena, target, source, total, (to, from, count) =>
    routines.transformPoints(to.address, to.stride, from.address, from.stride, count, columns),
  )
}

export const transformDirections: Kernels['transformDirections'] = (target, source, total, m) => {
  const arena = openArena()
  const routines = routinesOf(arena, transformDirectionsModule)
  mapVectors(arena, target, source, total, (to, from, count) =>
    callTransformDirections(
      routines,
      to.address,
      target.stride,
      from.address,
      source.stride,
      m,
      count,
    ),
  )
}

function mapVectors(
  arena: Arena,
  target: Operand,
  source: Operand,
  total: number,
  run: (to: Window, from: Window, count: number) => void,
): void {
  const length = blockLength(target, source)
  const inPlace =
    target.array === source.array &&
    target.offset === source.offset &&
    target.stride === source.stride
  const from = openWindow(arena, source, 3, length)
  const to = inPlace ? from : openWindow(arena, target, 3, length)

  forEachBlock(total, length, (first, count) => {
    loadWindow(from, first, count)
    if (!inPlace) loadGaps(to, first, count)
    run(to, from, count)
    storeWindow(to, first, count)
  })
}
