import { describe, expect, it } from 'vitest'
import {
  backends,
  expectClose,
  expectSoundFaces,
  failure,
  read,
  snapshot,
} from '../../test/support.js'
import {
  Colored,
  convert,
  createMesh,
  defineLayout,
  Lit,
  NormalMapped,
  sphere,
  Translucent,
  triangle,
} from '../index.js'

const formats = {
  position: 'float32x3',
  normal: 'float32x3',
  uv: 'float32x2',
  tangent: 'float32x4',
} as const

describe.each(backends)('on $name', (backend) => {
  it('narrows to within half a step, and leaves the input as it was', () => {
    const mesh = sphere(Lit)
    const Compact = defineLayout({ uv: 'float16x2', normal: 'snorm8x4', position: 'snorm16x4' })
    const compact = convert(mesh, Compact, backend)
    expectClose(read(compact, 'position'), read(mesh, 'position'), 0.51 / 32767)
    expectClose(read(compact, 'normal'), read(mesh, 'normal'), 0.51 / 127)
    expectClose(read(compact, 'uv'), read(mesh, 'uv'), 2 ** -12)
    expect(snapshot(convert(convert(compact, Lit, backend), Compact, backend))).toEqual(
      snapshot(compact),
    )
    expect(snapshot(mesh)).toEqual(snapshot(sphere(Lit)))
  })

  it('changes handedness and UV origin, and back', () => {
    const mesh = sphere(NormalMapped)
    const Other = defineLayout(formats, {
      handedness: 'left',
      uvOrigin: 'bottom-left',
      index: 'uint32',
    })
    const other = convert(mesh, Other, backend)
    expectSoundFaces(other)
    expectClose(
      read(other, 'position'),
      read(mesh, 'position').map((v, i) => (i % 3 === 2 ? -v : v)),
    )
    expectClose(
      read(other, 'uv'),
      read(mesh, 'uv').map((v, i) => (i % 2 ? 1 - v : v)),
    )
    expect(snapshot(convert(other, NormalMapped, backend))).toEqual(snapshot(sphere(NormalMapped)))
  })

  it('zero-fills a new channel, and makes a new alpha opaque', () => {
    expect(read(convert(triangle(Colored), Lit, backend), 'normal')).toEqual(Array(9).fill(0))
    expect(read(convert(triangle(Colored), Translucent, backend), 'color')).toEqual(
      read(triangle(Translucent), 'color'),
    )
    expect(read(convert(triangle(Translucent), Colored, backend), 'color')).toEqual(
      read(triangle(Colored), 'color'),
    )
  })

  it("converts a user's channels without rounding 32-bit integers", () => {
    const id = [2 ** 24 + 1, 2 ** 31 - 1, 0]
    const mesh = createMesh(defineLayout({ id: 'uint32', heat: 'unorm8' }), {
      id,
      heat: [0, 0.2, 1],
    })
    const result = convert(mesh, defineLayout({ heat: 'float32x2', id: 'sint32x2' }), backend)
    expect(read(result, 'id')).toEqual(id.flatMap((value) => [value, 0]))
    expectClose(read(result, 'heat'), [0, 0, 0.2, 0, 1, 0])
    expect(() => convert(mesh, defineLayout({ id: 'uint16' }), backend)).toThrow(
      failure('value-out-of-range'),
    )
  })

  it.each([
    [2, 'snorm16x4'],
    [0.5, 'unorm16x4'],
    [70000, 'float16x4'],
  ] as const)('refuses a radius of %d in %s', (radius, position) => {
    expect(() => convert(sphere(Lit, { radius }), defineLayout({ position }), backend)).toThrow(
      failure('value-out-of-range', position),
    )
  })

  it('does not wrap an index as it narrows them', () => {
    const mesh = triangle(defineLayout(formats, { index: 'uint32' }))
    mesh.indices[0] = 65536
    expect(() => convert(mesh, Lit, backend)).toThrow(failure('index-out-of-range'))
  })
})
