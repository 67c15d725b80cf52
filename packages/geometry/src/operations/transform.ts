import type { Backend, Layout, Mesh } from '@diecast/core'
import { channelInfo, hasChannel, type MeshHaving } from '../layout/channel-info.js'
import { reflect, reverseWinding } from '../layout/conventions.js'
import { checkMesh } from '../mesh/check-mesh.js'
import { floatsOf, prepareStore } from './floats.js'
import { kernelOf } from './kernel-of.js'
import { checkAffine, mirrors, normalMatrix, tangentMatrix } from './matrix.js'

/**
 * Applies an affine, column-major 4×4 matrix in place, and returns the mesh. Normals and tangents
 * follow. A matrix that mirrors also reverses the winding and the tangents' sign.
 *
 * @example
 * transform(mesh, mat4.fromYRotation(mat4.create(), Math.PI / 2), backend)
 */
export function transform<L extends Layout>(
  mesh: MeshHaving<L, 'position'>,
  matrix: ArrayLike<number>,
  backend: Backend,
): Mesh<L> {
  checkMesh<L>(mesh)
  checkAffine(matrix)
  const mirrored = mirrors(matrix)
  const steps = [prepare(mesh, 'position', matrix, backend)]
  if (hasChannel(mesh.layout, 'normal')) {
    steps.push(prepare(mesh, 'normal', normalMatrix(matrix), backend))
  }
  if (hasChannel(mesh.layout, 'tangent')) {
    steps.push(prepare(mesh, 'tangent', tangentMatrix(matrix), backend, mirrored))
  }
  for (const step of steps) step()
  if (mirrored) reverseWinding(mesh.indices)
  return mesh
}

/** Does all that can fail, on a copy if need be, and returns the step that changes the channel. */
function prepare(
  mesh: Mesh,
  name: 'position' | 'normal' | 'tangent',
  matrix: ArrayLike<number>,
  backend: Backend,
  flipSign = false,
): () => void {
  const channel = channelInfo(mesh.layout, name)
  const run = kernelOf(backend, name === 'position' ? 'transformPoints' : 'transformDirections')
  const floats = floatsOf(mesh, channel, backend)
  const apply = (): void => {
    run(floats, floats, mesh.vertexCount, matrix)
    if (flipSign) reflect(floats, mesh.vertexCount, 3)
  }
  if (channel.type !== 'float32') {
    apply()
    return prepareStore(mesh, channel, floats, backend)
  }
  // A policy list stands in for a missing kernel with one that throws, which must happen before
  // the positions have moved.
  if (name !== 'position') run(floats, floats, 0, matrix)
  return apply
}
