import { dispatch, implement } from '@diecast/traits'
import { Document } from '@gltf-transform/core'
import { BoxGeometry, BufferAttribute, Float16BufferAttribute } from 'three'
import { expect, it } from 'vitest'
import { failure, read, snapshot } from '../../test/support.js'
import { gltfPrimitive, toGltf } from '../gltf/index.js'
import { box, Lit, MeshSource, simplicialComplex, Translucent } from '../index.js'
import { threeGeometry } from '../three/index.js'

const source = dispatch(threeGeometry, gltfPrimitive, simplicialComplex)

it('makes a mesh from a three.js geometry, decoding its formats', () => {
  const geometry = new BoxGeometry()
  const uv = new Float16BufferAttribute(48, 2)
  uv.setXY(0, 0.5, 0.25)
  geometry
    .setAttribute('uv', uv)
    .setAttribute('color', new BufferAttribute(new Uint8Array(72).fill(255), 3, true))
  const mesh = source(geometry).toMesh(Translucent)
  expect([read(mesh, 'position'), [...mesh.indices]]).toEqual([
    [...geometry.attributes.position.array],
    [...geometry.index!.array],
  ])
  expect([read(mesh, 'uv').slice(0, 2), new Set(read(mesh, 'color'))]).toEqual([
    [0.5, 0.25],
    new Set([1]),
  ])
})

it('makes a mesh from a glTF primitive', () => {
  expect(snapshot(source(toGltf(box(Lit), new Document())).toMesh(Lit))).toEqual(snapshot(box(Lit)))
})

it('makes a mesh from positions and cells, in rows or flat', () => {
  const positions = [
    [0, 0, 0],
    [1, 0, 0],
    [0, 1, 0],
  ]
  const mesh = source({ positions, cells: [[2, 1, 0]] }).toMesh(Lit)
  expect([read(mesh, 'position'), [...mesh.indices]]).toEqual([positions.flat(), [2, 1, 0]])
  expect(
    snapshot(
      source({ positions: Float32Array.from(positions.flat()), cells: [2, 1, 0] }).toMesh(Lit),
    ),
  ).toEqual(snapshot(mesh))
  expect(() => source({ positions, cells: [[0, 1, 2, 0]] }).toMesh(Lit)).toThrow(
    failure('invalid-argument', 'cells[0] has 4'),
  )
})

it("is open to a type of the user's, and names one that has no implementation", () => {
  const soup = implement(MeshSource, Float32Array, (values) => ({
    channel: (name) => (name === 'position' ? values : undefined),
    indices: () => undefined,
  }))
  expect(dispatch(soup)(new Float32Array(18)).toMesh(Lit).vertexCount).toBe(6)
  // @ts-expect-error the compiler knows too
  expect(() => source(new Float32Array(9))).toThrow(
    failure('missing-implementation', 'MeshSource is not implemented for Float32Array'),
  )
})
