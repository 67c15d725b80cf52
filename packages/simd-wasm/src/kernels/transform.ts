import type { Kernels } from '@diecast/core'
import { Arena } from '../runtime/arena.js'
import { blockLength, forEachBlock, Window } from '../runtime/window.js'

export const transformPoints: Kernels['transformPoints'] = (...args) =>
  transform('transformPoints', ...args)

export const transformDirections: Kernels['transformDirections'] = (...args) =>
  transform('transformDirections', ...args)

function transform(
  routine: 'transformPoints' | 'transformDirections',
  ...[target, source, total, matrix]: Parameters<Kernels['transformPoints']>
): void {
  const arena = new Arena()
  const run = arena.routines[routine]
  const length = blockLength(target, source)
  const inPlace =
    target.array === source.array &&
    target.offset === source.offset &&
    target.stride === source.stride
  const from = new Window(arena, source, 3, length)
  const to = inPlace ? from : new Window(arena, target, 3, length)
  const columns = arena.reserve(64)
  arena.floats(columns, 16).set(matrix)

  forEachBlock(total, length, (first, count) => {
    from.load(first, count)
    if (!inPlace) to.loadGaps(first, count)
    run(to.address, to.stride, from.address, from.stride, count, columns)
    to.store(first, count)
  })
}
