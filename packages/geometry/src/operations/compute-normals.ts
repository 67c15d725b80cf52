import type { Backend, Layout, Mesh } from '@diecast/core'
import { channelInfo, type MeshHaving } from '../layout/channel-info.js'
import { checkMesh } from '../mesh/check-mesh.js'
import { floatsOf, scratchFloats, storeNarrow } from './floats.js'
import { kernelOf } from './kernel-of.js'

/**
 * Writes smooth, area-weighted normals in place, and returns the mesh. Faces are smoothed where
 * they share a vertex; `creaseNormals` also smooths across seams.
 *
 * @example
 * computeNormals(createMesh(Lit, { position, indices }), backend)
 */
export function computeNormals<L extends Layout>(
  mesh: MeshHaving<L, 'position' | 'normal'>,
  backend: Backend,
): Mesh<L> {
  checkMesh<L>(mesh)
  const normal = channelInfo(mesh.layout, 'normal')
  const positions = floatsOf(mesh, channelInfo(mesh.layout, 'position'), backend)
  const direct = normal.type === 'float32'
  const normals = direct ? floatsOf(mesh, normal, backend) : scratchFloats(mesh, normal)
  kernelOf(backend, 'smoothNormals')(normals, positions, mesh.vertexCount, mesh.indices)
  if (!direct) storeNarrow(mesh, normal, normals, backend)
  return mesh
}
