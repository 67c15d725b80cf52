import { expect, it } from 'vitest'
import { shapes } from '../src/read/shapes.js'
import { addAccessor, extend, roof, ROOF } from './fixtures.js'
import {
  bake,
  bakePath,
  corners,
  expectClose,
  expectSameCorners,
  fileOf,
  refusal,
  type Json,
} from './support.js'

const byCorner = (values: number[], width: number) =>
  ROOF.indices.flatMap((i) => values.slice(width * i, width * (i + 1)))

/** The roof as 12 loose vertices. `jitter` moves each by its own small amount. */
const loose = (edit: (json: Json, primitive: Json) => unknown = () => {}, jitter = 0) =>
  roof((json, primitive) => {
    const positions = byCorner(ROOF.position, 3).map((value, i) => value + jitter * Math.sin(i))
    primitive.attributes = {
      POSITION: addAccessor(json, positions, 3),
      TEXCOORD_0: addAccessor(json, byCorner(ROOF.uv, 2), 2),
    }
    delete primitive.indices
    edit(json, primitive)
  })

const onLastCorner = (width: number) =>
  Array.from({ length: 12 * width }, (_, i) => Number(i >= 11 * width))

it.each(['scalar', 'wasm', 'native'])(
  'joins equal vertices on %s, and draws the same',
  async (backend) => {
    const flags = ['--layout', 'position,uv', '--backend', backend]
    const [before, after] = [await bake(loose(), ...flags), await bake(loose(), '--weld', ...flags)]
    expect([before.report.vertices.after, after.report.vertices]).toEqual([
      12,
      { before: 12, after: 6 },
    ])
    expectSameCorners(before.primitive, after.primitive)
  },
)

it.each([
  [['--weld'], 12],
  [['--weld', '0.001'], 6],
  [['--weld=1e-3'], 6],
  [['--weld', '1e-9'], 12],
])('%j leaves %d of the vertices that are nearly equal', async (flags, count) => {
  const { report } = await bake(loose(undefined, 1e-4), ...flags, '--layout', 'position')
  expect(report.vertices.after).toBe(count)
})

it.each<[string, Parameters<typeof loose>[0]]>([
  [
    'a morph target',
    (json, p) => (p.targets = [{ POSITION: addAccessor(json, onLastCorner(3), 3) }]),
  ],
  [
    'a custom matrix',
    (json, p) =>
      (p.attributes._M = addAccessor(
        json,
        onLastCorner(16).map((v, i) => (i % 16 === 15 ? v : 0)),
        16,
      )),
  ],
  [
    'a whole number',
    (json, p) => (p.attributes._ID = addAccessor(json, Uint16Array.from(onLastCorner(2)), 2)),
  ],
])('keeps apart vertices that differ in %s', async (_what, edit) => {
  const before = await bake(loose(edit), '--layout', 'position,uv')
  const after = await bake(loose(edit), '--weld', '0.001', '--layout', 'position,uv')
  expect(after.report.vertices.after).toBe(7)
  expectSameCorners(before.primitive, after.primitive)
})

it('welds before it smooths, whatever the old normals were', async () => {
  const model = loose((json, primitive) => {
    const normals = ROOF.indices.flatMap((_, corner) => (corner < 6 ? [1, 0, 0] : [0, 1, 0]))
    primitive.attributes.NORMAL = addAccessor(json, normals, 3)
  })
  const { report, primitive } = await bake(
    model,
    '--weld',
    '--recompute',
    'normal',
    '--layout',
    'lit',
  )
  const indexed = await bake(roof(), '--recompute', 'normal', '--layout', 'lit')
  expect(report.vertices.after).toBe(6)
  expectClose(
    corners(primitive, 'NORMAL').flat(),
    corners(indexed.primitive, 'NORMAL').flat(),
    1e-6,
  )
})

it('joins what a narrow format makes equal', async () => {
  const flags = ['--weld', '--layout', 'position:snorm8x4']
  const positions = byCorner(ROOF.position, 3).map((value, i) => 0.9 * value + 1e-5 * Math.sin(i))
  const model = loose(
    (json, { attributes }) => (attributes.POSITION = addAccessor(json, positions, 3)),
  )
  expect((await bake(model, ...flags)).report.vertices.after).toBe(6)
})

it('refuses to renumber vertices under an extension that may count on them', async () => {
  const model = loose((json, primitive) => extend(json, primitive, 'ACME_pins', { vertex: 7 }))
  expect(await refusal(fileOf(model), '--weld', '--layout', 'position,uv')).toContain('ACME_pins')
})

// A fullscreen triangle's UVs reach 2, so no normalised format holds them.
it.each([...shapes.keys()].filter((name) => name !== 'fullscreenTriangle'))(
  'welds the shape %s in narrow formats',
  async (shape) => {
    const layout = 'position:snorm16x4,normal:snorm8x4,tangent:snorm8x4,uv:unorm16x2'
    const { report } = await bakePath(shape, '--layout', layout, '--weld')
    expect(report.vertices.after).toBeLessThanOrEqual(report.vertices.before)
  },
)
