import type { Backend, Layout, Mesh } from '@diecast/core'
import { configure, defineConfig } from '@diecast/policies'
import { checkOption } from '../check-options.js'
import { channelInfo, type MeshHaving } from '../layout/channel-info.js'
import { checkMesh } from '../mesh/check-mesh.js'
import { applySplit } from './apply-split.js'
import { floatsOf } from './floats.js'
import { kernelOf } from './kernel-of.js'

/** Which edges `creaseNormals` keeps hard. */
export interface CreaseNormalsOptions {
  /** Faces that meet at more than this many radians get a hard edge. The default is π / 3. */
  readonly angle?: number
}

const Options = /* @__PURE__ */ defineConfig('creaseNormals', { angle: Math.PI / 3 })

/**
 * A new mesh whose normals are smooth but for its sharp edges. An angle of 0 gives flat shading.
 * Triangles keep their order and vertices their numbers; copies are appended where needed.
 *
 * @example
 * creaseNormals(mesh, { angle: Math.PI / 6 }, backend)
 */
export function creaseNormals<L extends Layout>(
  mesh: MeshHaving<L, 'position' | 'normal'>,
  options: CreaseNormalsOptions,
  backend: Backend,
): Mesh<L> {
  checkMesh<L>(mesh)
  const normal = channelInfo(mesh.layout, 'normal')
  const crease = kernelOf(backend, 'creaseNormals')
  const { angle } = configure(Options, options)
  checkOption('angle', angle, angle >= 0 && angle <= Math.PI, 'in radians, from 0 to π')
  const positions = floatsOf(mesh, channelInfo(mesh.layout, 'position'), backend)
  return applySplit<L>(
    mesh,
    crease(positions, mesh.vertexCount, mesh.indices, angle),
    normal,
    backend,
  )
}
