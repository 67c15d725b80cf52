import type { Indices, Operand, Split } from '@diecast/core'
import { creaseNormalsModule, normalizeModule } from '../generated/modules.js'
import { openArena, reserve, reserveZeroed, routinesOf, scoped } from '../runtime/arena.js'
import { uploadRecords } from '../runtime/upload.js'
import { Topology } from './topology.js'

export function creaseNormals(
  positions: Operand,
  vertices: number,
  indices: Indices,
  angle: number,
): Split {
  const arena = openArena()
  const { faceNormals, cutSharpEdges, sumFaceNormals, gatherNormals } = routinesOf(
    arena,
    creaseNormalsModule,
  )
  const { normalize } = routinesOf(arena, normalizeModule)
  const triangles = indices.length / 3
  const points = reserve(arena, 16 * vertices)
  uploadRecords(arena, points, 16, vertices, [positions, 3])
  const topology = new Topology(arena, points, 16, vertices, indices)
  const { welded, kinds, groups } = topology

  const groupCount = scoped(arena, () => {
    const normals = reserve(arena, 16 * triangles)
    faceNormals(normals, kinds, points, welded, triangles)
    // The slack keeps an edge of exactly `angle` smooth in spite of rounding.
    const chord = 2 * Math.sin(angle / 2) * (1 + 1e-5)
    return topology.group(0, (wedges, count) => cutSharpEdges(wedges, count, normals, chord))
  })

  const values = reserveZeroed(arena, 16 * groupCount)
  sumFaceNormals(values, groups, points, welded, triangles)
  normalize(values, 16, values, 16, groupCount)
  return topology.split(values, groupCount, 3, (target, groupOf, first, count) =>
    gatherNormals(target, groupOf, values, first, count),
  )
}
