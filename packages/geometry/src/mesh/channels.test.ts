import { expect, it } from 'vitest'
import { expectClose, failure, read, snapshot } from '../../test/support.js'
import {
  box,
  createMesh,
  defineLayout,
  Lit,
  readChannel,
  triangle,
  writeChannel,
} from '../index.js'

const Narrow = defineLayout({
  position: 'float32x3',
  normal: 'snorm8x4',
  uv: 'unorm8x2',
  id: 'uint32',
})

it('reads a decoded copy, without padding', () => {
  const mesh = triangle(Narrow)
  const normals = readChannel(mesh, 'normal')
  expect(normals).toEqual(Float32Array.of(0, 0, 1, 0, 0, 1, 0, 0, 1))
  normals.fill(5)
  expect(read(mesh, 'normal')[2]).toBe(1)
})

it('writes one channel and no other', () => {
  const mesh = triangle(Narrow)
  const others = () => ['position', 'normal', 'id'].map((name) => read(mesh, name))
  const before = others()
  expect(writeChannel(mesh, 'uv', [0, 0.2, 0.4, 0.6, 0.8, 1])).toBe(mesh)
  expectClose(read(mesh, 'uv'), [0, 0.2, 0.4, 0.6, 0.8, 1])
  expect(others()).toEqual(before)
})

it('keeps 32-bit integers exact', () => {
  const id = [0, 2 ** 24 + 1, 2 ** 32 - 1]
  expect(readChannel(writeChannel(triangle(Narrow), 'id', id), 'id')).toEqual(Uint32Array.from(id))
})

it("takes values that are a view of the mesh's own buffer", () => {
  const mesh = box(Lit)
  const view = new Float32Array(mesh.buffers[0], 0, 2 * mesh.vertexCount)
  const expected = [...view]
  expect(read(writeChannel(mesh, 'uv', view), 'uv')).toEqual(expected)
})

it('refuses a value that does not fit, and leaves the mesh as it was', () => {
  const mesh = triangle(Narrow)
  const before = snapshot(mesh)
  expect(() => writeChannel(mesh, 'uv', [1, 1, 1, 1, 1.5, 1])).toThrow(
    failure(
      'value-out-of-range',
      'uv (1.5, 1) of vertex 2 does not fit unorm8x2, which holds 0 to 1',
    ),
  )
  expect(snapshot(mesh)).toEqual(before)
})

it.each(['color', 'constructor', '__proto__'])('names the missing channel %s', (name) => {
  expect(() => readChannel(triangle(Lit), name as never)).toThrow(failure('missing-channel', name))
  expect(() => writeChannel(triangle(Lit), name as never, [])).toThrow(failure('missing-channel'))
})

it("treats any other name as the user's own", () => {
  const layout = defineLayout({ constructor: 'float32', ['__proto__']: 'sint8' })
  const mesh = createMesh(layout, { constructor: [NaN, 1, 2], ['__proto__']: [-1, 0, 1] })
  expect([read(mesh, 'constructor'), read(mesh, '__proto__')]).toEqual([
    [NaN, 1, 2],
    [-1, 0, 1],
  ])
})
