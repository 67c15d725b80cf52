import { firstAvailable } from '@diecast/policies'
import { describe, expect, it } from 'vitest'
import {
  backends,
  corners,
  expectClose,
  expectSoundFaces,
  failure,
  read,
  snapshot,
} from '../../test/support.js'
import {
  box,
  computeNormals,
  creaseNormals,
  createMesh,
  defineLayout,
  Lit,
  sphere,
  Textured,
} from '../index.js'

const Tagged = defineLayout(
  { position: 'float16x4', id: 'uint32', normal: 'snorm8x4' },
  { storage: 'planar' },
)

/** A cube of 8 shared vertices. */
const cube = {
  position: [0, 1, 2, 3, 4, 5, 6, 7].flatMap((i) => [i & 1, (i >> 1) & 1, i >> 2]),
  id: [0, 1, 2, 3, 4, 5, 6, 7].map((i) => 0x7f800001 + i),
  indices: [
    [0, 2, 3, 1],
    [4, 5, 7, 6],
    [0, 1, 5, 4],
    [2, 6, 7, 3],
    [0, 4, 6, 2],
    [1, 3, 7, 5],
  ].flatMap(([a, b, c, d]) => [a, b, c, a, c, d]),
}

describe.each(backends)('on $name', (backend) => {
  describe('computeNormals', () => {
    it('weights faces by area, in place', () => {
      const position = [0, 0, 0, 1, 0, 0, 0, 3, 0, 0, 0, 4]
      const mesh = createMesh(Lit, { position, indices: [0, 1, 2, 0, 3, 1] })
      expect(computeNormals(mesh, backend)).toBe(mesh)
      expectClose(read(mesh, 'normal'), [0, 0.8, 0.6, 0, 0.8, 0.6, 0, 0, 1, 0, 1, 0])
      expect(read(mesh, 'position')).toEqual(position)
    })

    it.each(['right', 'left'] as const)(
      'points outward when %s-handed and quantised',
      (handedness) => {
        const mesh = box(
          defineLayout({ position: 'snorm16x4', normal: 'snorm8x4' }, { handedness }),
        )
        const before = snapshot(mesh)
        expect(snapshot(computeNormals(mesh, backend))).toEqual(before)
      },
    )

    it('refuses an index out of range, and leaves the mesh as it was', () => {
      const mesh = sphere(Lit)
      mesh.indices[mesh.indices.length - 1] = 60000
      const before = snapshot(mesh)
      expect(() => computeNormals(mesh, backend)).toThrow(failure('index-out-of-range', '60000'))
      expect(snapshot(mesh)).toEqual(before)
    })
  })

  describe('creaseNormals', () => {
    it('splits a cube into 24 vertices, carrying other channels and leaving the input', () => {
      const mesh = createMesh(Tagged, cube)
      const before = snapshot(mesh)
      const creased = creaseNormals(mesh, {}, backend)
      expect(creased.vertexCount).toBe(24)
      expectSoundFaces(creased)
      for (const name of ['position', 'id'])
        expect(corners(creased, name)).toEqual(corners(mesh, name))
      expect(snapshot(mesh)).toEqual(before)
    })

    it('splits nothing that is within the angle', () => {
      expect(creaseNormals(createMesh(Tagged, cube), { angle: 2 }, backend).vertexCount).toBe(8)
    })

    it("smooths across a sphere's seam and poles", () => {
      const mesh = sphere(Lit)
      const creased = creaseNormals(mesh, { angle: 1 }, backend)
      expectClose(read(creased, 'normal'), read(mesh, 'normal'), 0.04)
    })

    it('widens the indices when the copies need it, unless the layout forbids', () => {
      const formats = { position: 'float32x3', normal: 'float32x3' } as const
      const flat = (index: 'auto' | 'uint16') =>
        creaseNormals(
          sphere(defineLayout(formats, { index }), { widthSegments: 200, heightSegments: 100 }),
          { angle: 0 },
          backend,
        )
      expect(flat('auto').indices).toBeInstanceOf(Uint32Array)
      expect(() => flat('uint16')).toThrow(failure('too-large'))
    })

    it('refuses an angle in degrees', () => {
      expect(() => creaseNormals(box(Lit), { angle: 60 }, backend)).toThrow(
        failure('invalid-option', 'radians'),
      )
    })
  })

  it('names the channel that the layout lacks', () => {
    const mesh = box(Textured) as never
    expect(() => computeNormals(mesh, backend)).toThrow(failure('missing-channel', "'normal'"))
    expect(() => creaseNormals(mesh, {}, backend)).toThrow(failure('missing-channel', "'normal'"))
  })
})

it('says what is wrong with the backend', () => {
  const empty = { name: 'empty', isAvailable: () => true, kernels: {} }
  for (const backend of [empty, firstAvailable(empty)]) {
    expect(() => computeNormals(box(Lit), backend)).toThrow(
      failure('missing-kernel', 'tried empty'),
    )
  }
  expect(() => computeNormals(box(Lit), undefined as never)).toThrow(
    failure('invalid-argument', 'backend'),
  )
})
