import type { Backend, Layout, Mesh } from '@diecast/core'
import { channelInfo, type MeshHaving } from '../layout/channel-info.js'
import { reflect } from '../layout/conventions.js'
import { checkMesh } from '../mesh/check-mesh.js'
import { packed } from '../mesh/storage.js'
import { applySplit } from './apply-split.js'
import { floatsOf } from './floats.js'
import { kernelOf } from './kernel-of.js'

/**
 * A new mesh with MikkTSpace tangents: cross(normal, tangent.xyz) × tangent.w points up the image.
 * Triangles keep their order and vertices their numbers; copies are appended where needed.
 *
 * @example
 * computeTangents(createMesh(NormalMapped, { position, normal, uv, indices }), backend)
 */
export function computeTangents<L extends Layout>(
  mesh: MeshHaving<L, 'position' | 'normal' | 'uv' | 'tangent'>,
  backend: Backend,
): Mesh<L> {
  checkMesh<L>(mesh)
  const [position, normal, uv, tangent] = ['position', 'normal', 'uv', 'tangent'].map((name) =>
    channelInfo(mesh.layout, name),
  )
  const split = kernelOf(backend, 'tangents')(
    floatsOf(mesh, position, backend),
    floatsOf(mesh, normal, backend),
    floatsOf(mesh, uv, backend),
    mesh.vertexCount,
    mesh.indices,
  )
  // MikkTSpace's bitangent follows v, which runs down the image from a top-left origin.
  if (mesh.layout.uvOrigin === 'top-left') {
    reflect(packed(split.values, 4), split.values.length / 4, 3)
  }
  return applySplit<L>(mesh, split, tangent, backend)
}
