import type { Backend, Layout, Mesh } from '@diecast/core'
import { channelInfo, hasChannel, type Having } from '../layout/channel-info.js'
import { reflect, reverseWinding } from '../layout/conventions.js'
import { checkMesh } from '../mesh/check-mesh.js'
import { floatsOf, prepareStore } from './floats.js'
import { kernelOf } from './kernel-of.js'
import { checkAffine, directionMatrices } from './matrix.js'

/**
 * Applies an affine, column-major 4×4 matrix in place, and returns the mesh. Normals and tangents
 * follow. A matrix that mirrors also reverses the winding and the tangents' sign.
 *
 * @example
 * transform(mesh, mat4.fromYRotation(mat4.create(), Math.PI / 2), backend)
 */
export function transform<L extends Layout>(
  mesh: Mesh<L> & Having<L, 'position'>,
  matrix: ArrayLike<number>,
  backend: Backend,
): Mesh<L> {
  checkMesh(mesh)
  checkAffine(matrix)
  const { layout, vertexCount } = mesh
  const directions = directionMatrices(matrix)
  const matrices = { position: matrix, normal: directions.normal, tangent: directions.tangent }

  // All that can fail happens on copies before the mesh is touched.
  const steps = Object.entries(matrices)
    .filter(([name]) => name === 'position' || hasChannel(layout, name))
    .map(([name, channelMatrix]) => {
      const channel = channelInfo(layout, name)
      const run = kernelOf(backend, name === 'position' ? 'transformPoints' : 'transformDirections')
      const floats = floatsOf(mesh, channel, backend)
      // A policy list stands in for a missing kernel with one that throws, so try it on nothing.
      run(floats, floats, 0, channelMatrix)
      const apply = (): void => {
        run(floats, floats, vertexCount, channelMatrix)
        if (name === 'tangent' && directions.mirrors) reflect(floats, vertexCount, 3)
      }
      if (channel.type === 'float32') return apply
      apply()
      return prepareStore(mesh, channel, floats, backend)
    })

  for (const step of steps) step()
  if (directions.mirrors) reverseWinding(mesh.indices)
  return mesh
}
