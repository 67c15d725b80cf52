import type { Bounds, Operand } from '@diecast/core'
import { boundsModule } from '../generated/modules.js'
import { floatsAt, openArena, reserve, routinesOf } from '../runtime/arena.js'
import { blockLength, forEachBlock } from '../runtime/blocks.js'
import { loadWindow, openWindow } from '../runtime/window.js'

export function bounds(points: Operand, total: number): Bounds {
  const arena = openArena()
  const routines = routinesOf(arena, boundsModule)
  const length = blockLength(points)
  const source = openWindow(arena, points, 3, length)
  const address = reserve(arena, 32)
  const box = floatsAt(arena, address, 8).fill(Infinity, 0, 4).fill(-Infinity, 4)
  forEachBlock(total, length, (first, count) => {
    loadWindow(source, first, count)
    routines.bounds(address, source.address, source.stride, count)
  })
  return { min: [box[0], box[1], box[2]], max: [box[4], box[5], box[6]] }
}
