import { firstAvailable } from '@diecast/policies'
import { BoxGeometry, Matrix4 } from 'three'
import { describe, expect, it } from 'vitest'
import {
  backends,
  corners,
  expectClose,
  expectSoundFaces,
  expectSoundTangents,
  failure,
  read,
  snapshot,
} from '../../test/support.js'
import {
  bounds,
  box,
  computeTangents,
  cone,
  createMesh,
  defineLayout,
  Lit,
  NormalMapped,
  sphere,
  transform,
  triangle,
} from '../index.js'

const scale = (x: number, y: number, z: number) => new Matrix4().makeScale(x, y, z).elements
const point = (data: object) =>
  createMesh(NormalMapped, { position: [0, 0, 0], indices: [], ...data })

describe.each(backends)('on $name', (backend) => {
  it("moves a box as three.js does, in place, and has three.js's bounds", () => {
    const matrix = new Matrix4().set(1, 0.5, 0, 4, 0, 2, 0.3, 5, 0.2, 0, 3, 6, 0, 0, 0, 1)
    const theirs = new BoxGeometry().applyMatrix4(matrix)
    const mesh = box(Lit)
    expect(transform(mesh, matrix.elements, backend)).toBe(mesh)
    for (const name of ['position', 'normal'])
      expectClose(read(mesh, name), theirs.getAttribute(name).array)
    theirs.computeBoundingBox()
    const { min, max } = bounds(mesh, backend)
    expectClose([...min, ...max], [...theirs.boundingBox!.min, ...theirs.boundingBox!.max])
  })

  it.each([
    NormalMapped,
    defineLayout({
      position: 'float16x4',
      normal: 'snorm8x4',
      uv: 'unorm8x2',
      tangent: 'snorm8x4',
    }),
  ])('mirrors a box of stride $stride: winding reversed, normals outward, w negated', (layout) => {
    const mesh = transform(box(layout), scale(-1, 1, 1), backend)
    expectSoundFaces(mesh)
    expect(
      read(mesh, 'normal')
        .slice(0, 3)
        .map((v) => v + 0),
    ).toEqual([-1, 0, 0])
    expect(new Set(corners(mesh, 'tangent').map((tangent) => tangent[3]))).toEqual(new Set([-1]))
    expectClose(read(mesh, 'tangent'), read(computeTangents(mesh, backend), 'tangent'))
  })

  it('tilts a normal by the inverse transpose', () => {
    const mesh = transform(
      point({ normal: [Math.SQRT1_2, Math.SQRT1_2, 0] }),
      scale(2, 1, 1),
      backend,
    )
    expectClose(read(mesh, 'normal'), [1 / Math.sqrt(5), 2 / Math.sqrt(5), 0])
  })

  it('turns a tangent, and leaves a zero normal zero', () => {
    const quarter = new Matrix4().makeRotationZ(Math.PI / 2).elements
    const mesh = transform(point({ tangent: [1, 0, 0, -1] }), quarter, backend)
    expectClose([...read(mesh, 'tangent'), ...read(mesh, 'normal')], [0, 1, 0, -1, 0, 0, 0])
  })

  it.each([scale(1, 1, 0), scale(0, 0, 0), scale(1e-30, 1e-30, 1e-30), scale(1e30, 1e30, 1e30)])(
    'keeps a unit normal under a scale of %d',
    (...matrix) => {
      expectClose(read(transform(triangle(Lit), matrix, backend), 'normal').slice(0, 3), [0, 0, 1])
    },
  )

  it.each([scale(1, 0, 1), scale(-2, 0, 0), scale(0, 0, 0), scale(-3, 0.5, 1)])(
    "keeps a sphere's tangents at right angles to its normals under matrix %#",
    (...matrix) => {
      expectSoundTangents(transform(sphere(NormalMapped), matrix, backend))
      const Narrow = defineLayout({
        position: 'float16x4',
        normal: 'snorm8x4',
        tangent: 'snorm16x4',
      })
      expectSoundTangents(transform(cone(Narrow), matrix, backend), 0.03)
    },
  )

  it('refuses to push a quantised position out of range, and changes nothing', () => {
    const mesh = box(defineLayout({ normal: 'float32x3', position: 'snorm16x4' }))
    const before = snapshot(mesh)
    expect(() => transform(mesh, scale(-3, 1, 1), backend)).toThrow(failure('value-out-of-range'))
    expect(snapshot(mesh)).toEqual(before)
  })

  it('changes nothing if a kernel is missing', () => {
    const partial = { ...backend, kernels: { transformPoints: backend.kernels.transformPoints } }
    const mesh = box(Lit)
    expect(() => transform(mesh, scale(2, 2, 2), firstAvailable(partial))).toThrow(
      failure('missing-kernel'),
    )
    expect(snapshot(mesh)).toEqual(snapshot(box(Lit)))
  })

  it.each([
    [new Matrix4().makeTranslation(1, 2, 3).transpose().elements, 'column-major'],
    [scale(NaN, 1, 1), '16 finite numbers'],
    [new Matrix4(), 'pass its elements'],
  ])('refuses the matrix %#', (matrix, text) => {
    expect(() => transform(box(Lit), matrix as never, backend)).toThrow(
      failure('invalid-argument', text),
    )
  })

  it('bounds quantised positions, and no positions', () => {
    const mesh = box(defineLayout({ position: 'sint8x4' }), { width: 2, height: 4, depth: 6 })
    expect(bounds(mesh, backend)).toEqual({ min: [-1, -2, -3], max: [1, 2, 3] })
    expect(bounds(createMesh(Lit, { position: [] }), backend).min).toEqual(Array(3).fill(Infinity))
  })
})
