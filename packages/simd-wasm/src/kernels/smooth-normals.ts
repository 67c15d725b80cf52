import type { Indices, Operand } from '@diecast/core'
import { Arena } from '../runtime/arena.js'
import { uploadIndices, uploadRecords } from '../runtime/upload.js'
import { blockLength, forEachBlock, Window } from '../runtime/window.js'

const CORNERS_IN_BLOCK = 3 * 2048

export function smoothNormals(
  target: Operand,
  positions: Operand,
  vertices: number,
  indices: Indices,
): void {
  const arena = new Arena()
  const { addFaceNormals, normalize } = arena.routines
  const points = arena.reserve(16 * vertices)
  const sums = arena.reserveZeroed(16 * vertices)
  uploadRecords(arena, points, 16, vertices, [positions, 3])

  const block = arena.reserve(4 * CORNERS_IN_BLOCK)
  forEachBlock(indices.length, CORNERS_IN_BLOCK, (first, count) => {
    uploadIndices(arena, block, indices, first, count, vertices)
    addFaceNormals(sums, points, block, count / 3)
  })

  const length = blockLength(target)
  const normals = new Window(arena, target, 3, length)
  forEachBlock(vertices, length, (first, count) => {
    normals.loadGaps(first, count)
    normalize(normals.address, normals.stride, sums + 16 * first, 16, count)
    normals.store(first, count)
  })
}
