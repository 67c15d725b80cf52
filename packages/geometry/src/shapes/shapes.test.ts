import type { Layout, Mesh } from '@diecast/core'
import { scalar } from '@diecast/simd-scalar'
import { BoxGeometry, SphereGeometry, Vector3, type BufferGeometry } from 'three'
import { describe, expect, it } from 'vitest'
import {
  corners,
  expectClose,
  expectSoundFaces,
  expectSoundTangents,
  faces,
  failure,
  read,
  snapshot,
} from '../../test/support.js'
import { box, computeTangents, convert, defineLayout, Lit, sphere, triangle } from '../index.js'

const all = {
  position: 'float32x3',
  normal: 'float32x3',
  tangent: 'float32x4',
  uv: 'float32x2',
  color: 'float32x4',
} as const
const narrow = {
  color: 'unorm8x4',
  own: 'uint8',
  uv: 'unorm16x2',
  tangent: 'snorm8x4',
  normal: 'snorm16x4',
  position: 'float16x4',
} as const

const conventions = (['right', 'left'] as const).flatMap((handedness) =>
  (['top-left', 'bottom-left'] as const).map((uvOrigin) => ({ handedness, uvOrigin })),
)

const shapes: Record<string, (layout: Layout) => Mesh> = {
  triangle: (layout) => triangle(layout),
  box: (layout) => box(layout, { width: 2, depth: 3, widthSegments: 3, heightSegments: 2 }),
  sphere: (layout) => sphere(layout),
  dome: (layout) => sphere(layout, { phiStart: 1, phiLength: 2, thetaLength: 1 }),
  bowl: (layout) => sphere(layout, { thetaStart: 2 }),
}

describe.each(Object.entries(shapes))('%s', (_name, make) => {
  describe.each(conventions)('$handedness-handed, UVs from $uvOrigin', (options) => {
    const mesh = make(defineLayout(all, options))

    it('has sound faces', () => expectSoundFaces(mesh))

    it('has the tangents that its UVs give', () => {
      expectSoundTangents(mesh)
      const computed = corners(computeTangents(mesh, scalar), 'tangent').flat()
      expectClose(corners(mesh, 'tangent').flat(), computed, 0.11)
    })

    it.each(['interleaved', 'planar'] as const)('is the same in any formats, %s', (storage) => {
      for (const formats of [
        all,
        narrow,
        { position: 'float32x4' },
        { uv: 'float16x2' },
      ] as const) {
        const layout: Layout = defineLayout(formats, { ...options, storage })
        const converted = convert(make(defineLayout(all)), layout, scalar)
        expect(snapshot(make(layout))).toEqual(snapshot(converted))
      }
    })
  })
})

describe('triangle', () => {
  it('is exactly this when left-handed', () => {
    const mesh = triangle(defineLayout(all, { handedness: 'left' }), { size: 2 })
    expect(read(mesh, 'position')).toEqual([-2, -2, 0, 0, 2, 0, 2, -2, 0])
    expect(read(mesh, 'normal')).toEqual([0, 0, -1, 0, 0, -1, 0, 0, -1])
    expect(read(mesh, 'uv')).toEqual([0, 1, 0.5, 0, 1, 1])
    expect(read(mesh, 'color')).toEqual([1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 1, 1])
    expect([...mesh.indices]).toEqual([0, 1, 2])
  })

  it('faces +z when right-handed', () => {
    const mesh = triangle(Lit)
    expect(read(mesh, 'normal').slice(0, 3)).toEqual([0, 0, 1])
    expect(faces(mesh)[0].getNormal(new Vector3()).z).toBe(1)
  })
})

describe('beside three.js', () => {
  const layout = defineLayout(all, { uvOrigin: 'bottom-left' })
  const attribute = (geometry: BufferGeometry, name: string) =>
    geometry.toNonIndexed().getAttribute(name).array

  it.each([
    [undefined, new SphereGeometry()],
    [{ radius: 2, widthSegments: 3, heightSegments: 2 }, new SphereGeometry(2, 3, 2)],
    [
      { phiStart: 1, phiLength: 2, thetaStart: 0.5, thetaLength: 1 },
      new SphereGeometry(1, 32, 16, 1, 2, 0.5, 1),
    ],
  ])('a sphere of %j has the same corners', (options, theirs) => {
    const mesh = sphere(layout, options)
    expect(mesh.vertexCount).toBe(theirs.getAttribute('position').count)
    for (const name of ['position', 'normal', 'uv']) {
      expectClose(corners(mesh, name).flat(), attribute(theirs, name))
    }
  })

  it.each([
    [undefined, new BoxGeometry()],
    [
      { width: 1, height: 2, depth: 3, widthSegments: 4, heightSegments: 5, depthSegments: 6 },
      new BoxGeometry(1, 2, 3, 4, 5, 6),
    ],
  ])('a box of %j has the same vertices', (options, theirs) => {
    const mesh = box(layout, options)
    expect(mesh.indices.length).toBe(theirs.getIndex()!.count)
    for (const name of ['position', 'normal', 'uv']) {
      expectClose(read(mesh, name), theirs.getAttribute(name).array)
    }
  })
})

it.each(['box', 'sphere'])('a %s is closed, to the bit, and white', (name) => {
  const mesh = shapes[name](defineLayout(all))
  const points = corners(mesh, 'position').map(String)
  const next = (i: number) => points[i % 3 === 2 ? i - 2 : i + 1]
  expect(points.map((point, i) => `${point}>${next(i)}`).sort()).toEqual(
    points.map((point, i) => `${next(i)}>${point}`).sort(),
  )
  expect(new Set(read(mesh, 'color'))).toEqual(new Set([1]))
})

it('a sphere of 65,536 vertices takes 32-bit indices, or is refused 16', () => {
  const options = { widthSegments: 255, heightSegments: 255 }
  expect(sphere(Lit, options).indices).toBeInstanceOf(Uint32Array)
  expect(() => sphere(defineLayout(all, { index: 'uint16' }), options)).toThrow(
    failure('too-large'),
  )
})

it.each([
  [() => sphere(Lit, { radius: NaN }), 'invalid-option', 'radius is NaN'],
  [() => sphere(Lit, { radius: '2' as never }), 'invalid-option', "radius is '2'"],
  [() => sphere(Lit, { widthSegments: 2 }), 'invalid-option', '3 or more'],
  [() => sphere(Lit, { heightSegments: 2.5 }), 'invalid-option', 'whole number'],
  [() => sphere(Lit, { phiLength: 360 }), 'invalid-option', '2π'],
  [() => sphere(Lit, { segments: 3 } as never), 'invalid-option', "no option 'segments'"],
  [() => sphere(Lit, { widthSegments: 1e9, heightSegments: 1e9 }), 'too-large', '2 GiB'],
  [() => sphere({ radius: 2 } as never), 'invalid-layout', 'defineLayout'],
  [
    () => sphere(defineLayout({ position: 'snorm16x4' }), { radius: 2 }),
    'value-out-of-range',
    '-1 to 1',
  ],
  [() => box(Lit, { depth: -1 }), 'invalid-option', 'depth is -1'],
  [() => triangle(Lit, { size: 1e39 }), 'invalid-option', 'float32'],
])('refuses %s', (make, code, text) => {
  expect(make).toThrow(failure(code, text))
})
