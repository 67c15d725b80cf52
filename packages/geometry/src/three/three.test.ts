import {
  BufferAttribute,
  BufferGeometry,
  Float16BufferAttribute,
  Mesh,
  Raycaster,
  TorusGeometry,
  Vector3,
  type InterleavedBufferAttribute,
} from 'three'
import { describe, expect, it } from 'vitest'
import { expectClose, failure, read, snapshot } from '../../test/support.js'
import {
  defineLayout,
  fillChannel,
  Lit,
  NormalMapped,
  sphere,
  Textured,
  triangle,
  type Layout,
} from '../index.js'
import { fromThree, toThree } from './index.js'

const floats = { position: 'float32x3', normal: 'float32x3', uv: 'float32x2' } as const
const formatSets = [
  floats,
  {
    position: 'snorm16x4',
    normal: 'snorm8x4',
    tangent: 'snorm8x4',
    uv: 'unorm8x2',
    color: 'unorm16x4',
    id: 'uint8',
  },
  { position: 'float16x4', normal: 'float16x4', uv: 'float16x2', color: 'float32x3', id: 'sint32' },
] as const

describe.each(['interleaved', 'planar'] as const)('%s', (storage) => {
  describe.each(formatSets)('$position', (formats) => {
    const layout: Layout = defineLayout(formats, { storage })
    const mesh = sphere(layout)
    if ('id' in formats) fillChannel(mesh, 'id', (_, i) => i % 200)
    const copiesHalves = storage === 'interleaved' && formats.position === 'float16x4'

    it('three.js reads the values that the mesh holds', () => {
      const geometry = toThree(mesh)
      for (const name of Object.keys(formats)) {
        const values = read(mesh, name)
        const width = values.length / mesh.vertexCount
        const attribute = geometry.getAttribute(name)
        const getters = ['getX', 'getY', 'getZ', 'getW'] as const
        expect(attribute.count).toBe(mesh.vertexCount)
        expectClose(
          values.map((_, i) => attribute[getters[i % width]](Math.floor(i / width))),
          values,
        )
      }
      const [hit] = new Raycaster(
        new Vector3(0.01, 0.01, 5),
        new Vector3(0, 0, -1),
      ).intersectObject(new Mesh(geometry))
      expectClose([hit.distance], [4], 0.01)
    })

    it('copies only interleaved half floats', () => {
      const geometry = toThree(mesh)
      const copied = Object.keys(formats).filter(
        (name) => !mesh.buffers.includes(geometry.getAttribute(name).array.buffer as ArrayBuffer),
      )
      expect(copied).toEqual(copiesHalves ? ['position', 'normal', 'uv'] : [])
      expect(geometry.getIndex()!.array).toBe(mesh.indices)
    })

    it('comes back the same, and in the same memory where it can', () => {
      const back = fromThree(layout, toThree(mesh))
      expect(snapshot(back)).toEqual(snapshot(mesh))
      expect(back.buffers.every((buffer, i) => buffer === mesh.buffers[i])).toBe(!copiesHalves)
    })
  })
})

it('gives interleaved floats one buffer to upload', () => {
  const attributes = Object.values(
    toThree(sphere(NormalMapped)).attributes,
  ) as InterleavedBufferAttribute[]
  expect(new Set(attributes.map(({ data }) => data)).size).toBe(1)
})

it("shares the memory of three.js's own shape, and adds the channels that it lacks", () => {
  const geometry = new TorusGeometry()
  const mesh = fromThree(
    defineLayout({ ...floats, tangent: 'snorm8x4' }, { storage: 'planar' }),
    geometry,
  )
  expect(mesh.buffers[1]).toBe(geometry.getAttribute('normal').array.buffer)
  expect(mesh.indices).toBe(geometry.getIndex()!.array)
  expect(new Set(read(mesh, 'tangent'))).toEqual(new Set([0]))
  expect(read(fromThree(Lit, geometry), 'uv')).toEqual(read(mesh, 'uv'))
})

it.each([
  ['unorm16x2', new BufferAttribute(Uint16Array.of(0, 1, 1, 0, 1, 1), 2), [0, 1, 1, 0, 1, 1]],
  [
    'uint16x2',
    new BufferAttribute(Uint16Array.of(0, 65535, 0, 0, 0, 0), 2, true),
    [0, 1, 0, 0, 0, 0],
  ],
  ['uint16x2', new Float16BufferAttribute([0, 0x3c00, 0x4000, 0, 0, 0], 2), [0, 1, 2, 0, 0, 0]],
  [
    'float32x2',
    new BufferAttribute(Float32Array.of(9, 9, 1, 2, 3, 4, 5, 6).subarray(2), 2),
    [1, 2, 3, 4, 5, 6],
  ],
] as const)('converts to %s what only looks like it', (uv, attribute, expected) => {
  const geometry = new BufferGeometry().setAttribute('uv', attribute)
  expect(read(fromThree(defineLayout({ uv }), geometry), 'uv')).toEqual(expected)
})

it('copies all if the indices cannot be shared, or two channels would share a buffer', () => {
  const geometry = new TorusGeometry()
  const isShared = (layout: Layout) =>
    fromThree(layout, geometry).buffers[0] === geometry.getAttribute('position').array.buffer
  expect(isShared(defineLayout(floats, { storage: 'planar', index: 'uint32' }))).toBe(false)
  geometry.setAttribute('normal', geometry.getAttribute('position'))
  expect(isShared(defineLayout(floats, { storage: 'planar' }))).toBe(false)
})

it('refuses what createMesh does, even where it could share', () => {
  const broken = (change: (geometry: BufferGeometry) => unknown) => () => {
    const geometry = toThree(triangle(Textured))
    change(geometry)
    fromThree(Textured, geometry)
  }
  expect(broken((geometry) => geometry.setIndex([0, 1, 3]))).toThrow(failure('index-out-of-range'))
  expect(broken((geometry) => geometry.setIndex([0, 1]))).toThrow(failure('invalid-argument'))
  expect(broken((geometry) => geometry.getAttribute('position').setX(1, NaN))).toThrow(
    failure('value-out-of-range'),
  )
  expect(() => fromThree(Lit, {} as never)).toThrow(failure('missing-implementation'))
  expect(() => fromThree(Lit, new BufferGeometry())).toThrow(failure('invalid-argument'))
})
