import type { Backend, Mesh } from '@diecast/core'
import { native } from '@diecast/simd-native'
import { scalar } from '@diecast/simd-scalar'
import { wasm } from '@diecast/simd-wasm'
import { Triangle, Vector3 } from 'three'
import { expect } from 'vitest'
import { readChannel } from '../src/index.js'

export const backends: Backend[] = [scalar, wasm, native]

export { failure } from '../../core/test/failure.js'

export function expectClose(actual: ArrayLike<number>, expected: ArrayLike<number>, within = 1e-6) {
  expect(actual.length).toBe(expected.length)
  const at = Array.from(actual).findIndex((value, i) => !(Math.abs(value - expected[i]) <= within))
  expect(at, `${actual[at]} should be ${expected[at]}`).toBe(-1)
}

export const read = (mesh: Mesh, name: string) => Array.from(readChannel(mesh, name))

/** Everything in a mesh, in a form that `toEqual` compares byte for byte. */
export const snapshot = (mesh: Mesh) => ({
  ...mesh,
  indices: mesh.indices.slice(),
  buffers: mesh.buffers.map((buffer) => Buffer.from(buffer).toString('base64')),
})

/** A channel's value at each corner, which does not change when vertices are split. */
export function corners(mesh: Mesh, name: string) {
  const values = read(mesh, name)
  const width = values.length / mesh.vertexCount
  return Array.from(mesh.indices, (vertex) => values.slice(vertex * width, (vertex + 1) * width))
}

export function faces(mesh: Mesh) {
  const points = corners(mesh, 'position').map((point) => new Vector3(...point))
  return Array.from(
    { length: points.length / 3 },
    (_, i) => new Triangle(...points.slice(3 * i, 3 * i + 3)),
  )
}

/** Checks that every face has area and winds the way that its unit normals point. */
export function expectSoundFaces(mesh: Mesh, within = 1e-6) {
  const normals = corners(mesh, 'normal').map((normal) => new Vector3(...normal))
  const unsound = faces(mesh).filter((face, i) =>
    normals
      .slice(3 * i, 3 * i + 3)
      .some(
        (n) => Math.abs(n.length() - 1) > within || !(n.dot(face.getNormal(new Vector3())) > 0.3),
      ),
  )
  expect(unsound).toEqual([])
}

/** Checks unit tangents, at right angles to the normals, with a sign. */
export function expectSoundTangents(mesh: Mesh, within = 1e-5) {
  const normals = corners(mesh, 'normal')
  corners(mesh, 'tangent').forEach(([x, y, z, w], i) => {
    const tangent = new Vector3(x, y, z)
    expectClose(
      [tangent.length(), tangent.dot(new Vector3(...normals[i])), Math.abs(w)],
      [1, 0, 1],
      within,
    )
  })
}
