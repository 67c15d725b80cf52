import { expect, it } from 'vitest'
import { corners, failure } from '../../test/support.js'
import {
  box,
  createMesh,
  defineLayout,
  Lit,
  merge,
  plane,
  sphere,
  Textured,
  triangle,
  type Layout,
  type Mesh,
} from '../index.js'

const Points = defineLayout({ position: 'float32x3' })

it.each(['interleaved', 'planar'] as const)('keeps every corner in order, %s', (storage) => {
  const layout = defineLayout({ position: 'float16x4', uv: 'unorm8x2' }, { storage })
  const parts = [box(layout), createMesh(layout, { position: [] }), structuredClone(sphere(layout))]
  for (const name of ['position', 'uv']) {
    expect(corners(merge(parts), name)).toEqual(parts.flatMap((part) => corners(part, name)))
  }
})

it('widens the indices past 65,535 vertices, or refuses to', () => {
  const halves = (layout: Layout) =>
    Array<Mesh>(2).fill(plane(layout, { widthSegments: 255, heightSegments: 127 }))
  const { indices } = merge(halves(Points))
  expect([indices.constructor, indices.at(-1)]).toEqual([Uint32Array, 65535])
  expect(() => merge(halves(defineLayout({ position: 'float32x3' }, { index: 'uint16' })))).toThrow(
    failure('too-large'),
  )
})

it('copies a single mesh', () => {
  const mesh = triangle(Lit)
  expect(merge([mesh]).buffers[0]).not.toBe(mesh.buffers[0])
})

it.each([
  [[], 'invalid-argument', 'one or more'],
  [triangle(Lit), 'invalid-argument', 'a list'],
  [[triangle(Lit), triangle(Textured)], 'invalid-layout', 'mesh 1 has'],
  [
    [triangle(Points), triangle(defineLayout({ position: 'float32x3' }, { handedness: 'left' }))],
    'invalid-layout',
    'left-handed',
  ],
  [
    [{ ...triangle(Points), indices: Uint16Array.of(0, 1, 3) }, triangle(Points)],
    'index-out-of-range',
    'indices[2]',
  ],
])('refuses bad list %#', (meshes, code, text) => {
  expect(() => merge(meshes as never)).toThrow(failure(code, text))
})
