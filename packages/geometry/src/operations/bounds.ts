import type { Backend, Bounds, Layout } from '@diecast/core'
import { channelInfo, type MeshHaving } from '../layout/channel-info.js'
import { checkMesh } from '../mesh/check-mesh.js'
import { floatsOf } from './floats.js'
import { kernelOf } from './kernel-of.js'

/**
 * The axis-aligned box around all of a mesh's vertices, used or not.
 *
 * @example
 * bounds(box(Lit), scalar) // { min: [-0.5, -0.5, -0.5], max: [0.5, 0.5, 0.5] }
 */
export function bounds<L extends Layout>(
  mesh: MeshHaving<L, 'position'>,
  backend: Backend,
): Bounds {
  checkMesh<L>(mesh)
  const positions = floatsOf(mesh, channelInfo(mesh.layout, 'position'), backend)
  return kernelOf(backend, 'bounds')(positions, mesh.vertexCount)
}
