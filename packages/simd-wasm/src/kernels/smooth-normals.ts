import type { Indices, Operand } from '@diecast/core'
import { normalizeModule, smoothNormalsModule } from '../generated/modules.js'
import { openArena, reserve, reserveZeroed, routinesOf } from '../runtime/arena.js'
import { blockLength, forEachBlock } from '../runtime/blocks.js'
import { uploadIndices, uploadRecords } from '../runtime/upload.js'
import { loadGaps, openWindow, storeWindow } from '../runtime/window.js'

const CORNERS_IN_BLOCK = 3 * 2048

export function smoothNormals(
  target: Operand,
  positions: Operand,
  vertices: number,
  indices: Indices,
): void {
  const arena = openArena()
  const { addFaceNormals } = routinesOf(arena, smoothNormalsModule)
  const { normalize } = routinesOf(arena, normalizeModule)
  const points = reserve(arena, 16 * vertices)
  const sums = reserveZeroed(arena, 16 * vertices)
  uploadRecords(arena, points, 16, vertices, [positions, 3])

  const block = reserve(arena, 4 * CORNERS_IN_BLOCK)
  forEachBlock(indices.length, CORNERS_IN_BLOCK, (first, count) => {
    uploadIndices(arena, block, indices, first, count, vertices)
    addFaceNormals(sums, points, block, count / 3)
  })

  const length = blockLength(target)
  const normals = openWindow(arena, target, 3, length)
  forEachBlock(vertices, length, (first, count) => {
    loadGaps(normals, first, count)
    normalize(normals.address, normals.stride, sums + 16 * first, 16, count)
    storeWindow(normals, first, count)
  })
}
