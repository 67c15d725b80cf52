import type { Bounds, Operand } from '@diecast/core'
import { Arena } from '../runtime/arena.js'
import { blockLength, forEachBlock, Window } from '../runtime/window.js'

export function bounds(points: Operand, total: number): Bounds {
  const arena = new Arena()
  const length = blockLength(points)
  const source = new Window(arena, points, 3, length)
  const address = arena.reserve(32)
  const box = arena.floats(address, 8).fill(Infinity, 0, 4).fill(-Infinity, 4)
  forEachBlock(total, length, (first, count) => {
    source.load(first, count)
    arena.routines.bounds(address, source.address, source.stride, count)
  })
  return { min: [box[0], box[1], box[2]], max: [box[4], box[5], box[6]] }
}
