import { expect, it } from 'vitest'
import { failure, read } from '../../test/support.js'
import { createMesh, defineLayout, Lit } from '../index.js'

const position = [0, 0, 0, 1, 0, 0, 0, 1, 0]

it('takes vertices in threes, and zero-fills the channels left out', () => {
  const mesh = createMesh(Lit, { position, normal: undefined })
  expect([mesh.vertexCount, mesh.indices]).toEqual([3, Uint16Array.of(0, 1, 2)])
  expect(read(mesh, 'position')).toEqual(position)
  expect(read(mesh, 'normal')).toEqual(Array(9).fill(0))
})

it('copies its input', () => {
  const data = { position: Float32Array.from(position), indices: Uint16Array.of(2, 1, 0) }
  const mesh = createMesh(defineLayout({ position: 'float32x3' }), data)
  data.position.fill(9)
  data.indices.fill(9)
  expect([read(mesh, 'position'), [...mesh.indices]]).toEqual([position, [2, 1, 0]])
})

it('lays the bytes out as the layout says', () => {
  const layout = defineLayout({ position: 'float16x4', normal: 'snorm8x4', flag: 'uint8' })
  const mesh = createMesh(layout, {
    position: [1, -2, 0.5],
    normal: [0, -1, 1],
    flag: [7],
    indices: [],
  })
  expect(Buffer.from(mesh.buffers[0]).toString('hex')).toBe(
    '003c00c00038003c' + '00817f00' + '07000000',
  )
})

it('is plain data, which survives being posted', () => {
  const mesh = createMesh(Lit, { position })
  const posted = structuredClone(mesh, { transfer: [...mesh.buffers, mesh.indices.buffer] })
  expect(read(posted, 'position')).toEqual(position)
  expect(() => read(mesh, 'position')).toThrow(failure('invalid-mesh', 'transferred'))
})

it('needs 32-bit indices from 65,536 vertices, as 65535 restarts a strip', () => {
  const make = (count: number, index: 'auto' | 'uint16' | 'uint32') =>
    createMesh(defineLayout({ id: 'uint8' }, { index }), { id: new Uint8Array(count), indices: [] })
  expect(make(65535, 'auto').indices).toBeInstanceOf(Uint16Array)
  expect(make(65536, 'auto').indices).toBeInstanceOf(Uint32Array)
  expect(make(3, 'uint32').indices).toBeInstanceOf(Uint32Array)
  expect(() => make(65536, 'uint16')).toThrow(failure('too-large', '16-bit'))
})

it.each([
  [{ position, indices: [0, 1, 3] }, 'index-out-of-range', 'indices[2] is 3'],
  [{ position, indices: [0, 1, -1] }, 'index-out-of-range', 'is -1'],
  [{ position, indices: [0, 1, 1.5] }, 'index-out-of-range', 'is 1.5'],
  [{ position, indices: Uint32Array.of(0, 1, 65538) }, 'index-out-of-range', 'is 65538'],
  [{ position, indices: [0, 1] }, 'invalid-argument', '2 indices'],
  [{ position, indices: [[0, 1, 2]] }, 'invalid-argument', 'flat array'],
  [{ position: [0, 0, 0] }, 'invalid-argument', '1 vertices and no indices'],
  [{ position: [0, 0, 0, 1] }, 'invalid-argument', 'not a multiple of 3'],
  [{ position: [[0, 0, 0]] }, 'invalid-argument', 'flat array'],
  [{ position: null }, 'invalid-argument', 'flat array'],
  [{ position: [...position.slice(1), NaN] }, 'value-out-of-range', 'vertex 2 has NaN'],
  [{ position: [...position.slice(1), 1e39] }, 'value-out-of-range', 'does not fit float32x3'],
  [{ position, uv: [0, 0] }, 'invalid-argument', '3 vertices need 6'],
  [{ position, color: position }, 'missing-channel', "no 'color' channel"],
  [{ positions: position }, 'missing-channel', "no 'positions' channel"],
  [{}, 'invalid-argument', 'at least one of position'],
])('refuses %j', (data, code, text) => {
  expect(() => createMesh(Lit, data as never)).toThrow(failure(code, text))
})

it('refuses formats in place of a layout', () => {
  expect(() => createMesh({ position: 'float32x3' } as never, {})).toThrow(
    failure('invalid-layout'),
  )
})
