import { DiecastError, type Layout, type Mesh } from '@diecast/core'
import { checkIndices } from '@diecast/core/backend'
import { allocateMesh } from '../mesh/allocate.js'
import { checkMesh } from '../mesh/check-mesh.js'
import { copyVertices } from '../mesh/copy-vertices.js'

/**
 * One new mesh with the vertices and triangles of all, in order. They must have equal layouts.
 *
 * @example
 * merge([sphere(Lit), box(Lit)])
 */
export function merge<L extends Layout>(meshes: readonly Mesh<L>[]): Mesh<L> {
  if (!(meshes?.length > 0)) {
    throw new DiecastError('invalid-argument', 'merge takes a list of one or more meshes')
  }
  let vertexCount = 0
  let indexCount = 0
  for (const [i, mesh] of meshes.entries()) {
    checkMesh(mesh)
    checkSameLayout(meshes[0].layout, mesh.layout, i)
    // Once moved along, an index that is out of range would name another mesh's vertex.
    checkIndices(mesh.indices, mesh.vertexCount)
    vertexCount += mesh.vertexCount
    indexCount += mesh.indices.length
  }

  const result = allocateMesh(meshes[0].layout, vertexCount, indexCount)
  let first = 0
  let corner = 0
  for (const mesh of meshes) {
    copyVertices(result, first, mesh)
    const { indices } = mesh
    for (let i = 0; i < indices.length; i++) result.indices[corner++] = first + indices[i]
    first += mesh.vertexCount
  }
  return result
}

/** By value, as a layout that came from a worker is another object. Index widths may differ. */
function checkSameLayout(first: Layout, other: Layout, position: number): void {
  if (first === other || describe(first) === describe(other)) return
  throw new DiecastError(
    'invalid-layout',
    `mesh ${position} has ${describe(other)}, but mesh 0 has ${describe(first)}; convert it first`,
  )
}

function describe({ channels, storage, handedness, uvOrigin }: Layout): string {
  const formats = Object.entries(channels).map(([name, { format }]) => `${name}:${format}`)
  return `${formats.join(',')} (${storage}, ${handedness}-handed, UVs from the ${uvOrigin})`
}
