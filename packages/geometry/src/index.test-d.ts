import type { Backend, Layout, Mesh } from '@diecast/core'
import { expectTypeOf, test } from 'vitest'
import {
  bounds,
  computeNormals,
  computeTangents,
  convert,
  creaseNormals,
  createMesh,
  defineLayout,
  Lit,
  NormalMapped,
  readChannel,
  sphere,
  Textured,
  transform,
  writeChannel,
} from './index.js'

declare const backend: Backend

test('a layout keeps its literal formats', () => {
  expectTypeOf(defineLayout({ uv: 'float16x2' }).channels.uv.format).toEqualTypeOf<'float16x2'>()
  // @ts-expect-error WebGPU has no such format
  defineLayout({ position: 'snorm16x3' })
  // @ts-expect-error a normal needs a sign
  defineLayout({ normal: 'unorm8x4' })
  // @ts-expect-error not a storage
  defineLayout({ position: 'float32x3' }, { storage: 'packed' })
})

test('a channel that the layout lacks does not compile', () => {
  // @ts-expect-error no color
  readChannel(sphere(Lit), 'color')
  // @ts-expect-error no color
  writeChannel(sphere(Lit), 'color', [])
  // @ts-expect-error no color
  createMesh(Lit, { position: [], color: [] })
  // @ts-expect-error no normal
  computeNormals(sphere(Textured), backend)
  // @ts-expect-error no normal
  creaseNormals(sphere(Textured), {}, backend)
  // @ts-expect-error no position
  bounds(sphere(defineLayout({ uv: 'float32x2' })), backend)
})

test('tangents need normals, UVs and a place to go', () => {
  const both = { position: 'float32x3', tangent: 'float32x4' } as const
  // @ts-expect-error no uv
  computeTangents(sphere(defineLayout({ ...both, normal: 'float32x3' })), backend)
  // @ts-expect-error no normal
  computeTangents(sphere(defineLayout({ ...both, uv: 'float32x2' })), backend)
  // @ts-expect-error no tangent
  computeTangents(sphere(Lit), backend)
})

test('operations keep the layout', () => {
  type Mapped = Mesh<typeof NormalMapped>
  expectTypeOf(computeTangents(sphere(NormalMapped), backend)).toEqualTypeOf<Mapped>()
  expectTypeOf(transform(sphere(NormalMapped), [], backend)).toEqualTypeOf<Mapped>()
  expectTypeOf(convert(sphere(Lit), NormalMapped, backend)).toEqualTypeOf<Mapped>()
})

test('generic code, and layouts known only at run time, can call operations', () => {
  type Shaded = Layout<{ position: 'float32x3'; normal: 'float32x3' }>
  const smooth = <L extends Shaded>(mesh: Mesh<L>) => computeNormals(mesh, backend)
  expectTypeOf(smooth(sphere(Lit))).toEqualTypeOf<Mesh<typeof Lit>>()
  expectTypeOf(computeTangents({} as Mesh, backend)).toEqualTypeOf<Mesh>()
})

test('32-bit integers are read exactly', () => {
  const mesh = sphere(defineLayout({ id: 'uint32', weight: 'unorm8' }))
  expectTypeOf(readChannel(mesh, 'id')).toEqualTypeOf<Uint32Array<ArrayBuffer>>()
  expectTypeOf(readChannel(mesh, 'weight')).toEqualTypeOf<Float32Array<ArrayBuffer>>()
})
