import { Document } from '@gltf-transform/core'
import { weldPrimitive } from '@gltf-transform/functions'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { backends, corners, failure, read, snapshot } from '../../test/support.js'
import { fromGltf, toGltf } from '../gltf/index.js'
import {
  box,
  createMesh,
  defineLayout,
  Lit,
  plane,
  sphere,
  Textured,
  torusKnot,
  weld,
  type Layout,
  type Mesh,
} from '../index.js'

const Points = defineLayout({ position: 'float32x3' })
const onX = (...xs: number[]) => createMesh(Points, { position: xs.flatMap((x) => [x, 0, 0]) })

function unindexed(mesh: Mesh, layout: Layout = mesh.layout) {
  const channels = Object.keys(mesh.layout.channels).map((name) => [
    name,
    corners(mesh, name).flat(),
  ])
  return createMesh(layout, Object.fromEntries(channels))
}

describe.each(backends)('weld on $name', (backend) => {
  it.each([
    [[0, 8, 0], 0, [0, 1, 0]],
    [[0, -0, 1e-45], 0, [0, 0, 1]],
    [[-1e-9, 1e-9, 1], 1e-6, [0, 0, 1]],
    [[0.4999, 0.5001, 0.502], 0.001, [0, 0, 1]],
    [[0, 0.75, 1.5], 1, [0, 0, 1]],
    [[0, 0.25, 0.5], 0.25, [0, 0, 1]],
    [[3e38, -3e38, 3e38], 1e-300, [0, 1, 0]],
    [[3e38, -3e38, 0], 1e308, [0, 0, 0]],
  ])('x = %j with tolerance %d gives %j', (xs, tolerance, indices) => {
    expect([...weld(onX(...xs), { tolerance }, backend).indices]).toEqual(indices)
  })

  it('goes by true distance, not by each axis', () => {
    const mesh = createMesh(Points, { position: [0, 0, 0, 0.6, 0.6, 0.6, -0.5, -0.5, -0.5] })
    expect([...weld(mesh, { tolerance: 1 }, backend).indices]).toEqual([0, 1, 0])
  })

  it('agrees with a search of every pair', () => {
    const Tagged = defineLayout({ position: 'float32x3', uv: 'float32x2', id: 'uint8' })
    const near = fc.integer({ min: -12, max: 12 }).map((n) => Math.fround(n / 10))
    const vertex = fc.tuple(near, near, near, near, near, fc.nat(1))
    const within = fc.constantFrom(0, 0.1, 0.35, 1, 2.5)
    fc.assert(
      fc.property(
        fc.array(vertex, { minLength: 1, maxLength: 200, size: 'max' }),
        within,
        within,
        (rows, tolerance, channelTolerance) => {
          const apart = (a: number[], b: number[], from: number, to: number) =>
            Math.sqrt(
              a.slice(from, to).reduce((sum, value, i) => sum + (value - b[from + i]) ** 2, 0),
            )
          const kept: number[][] = []
          const seen = new Map<string, number>()
          const expected = rows.map((row) => {
            const [nearest] = kept
              .filter(
                (each) =>
                  apart(row, each, 0, 3) <= tolerance &&
                  apart(row, each, 3, 5) <= channelTolerance &&
                  row[5] === each[5],
              )
              .sort((a, b) => apart(row, a, 0, 3) - apart(row, b, 0, 3))
            if (!seen.has(`${row}`))
              seen.set(`${row}`, nearest ? kept.indexOf(nearest) : kept.push(row) - 1)
            return seen.get(`${row}`)!
          })
          const mesh = createMesh(Tagged, {
            position: rows.flatMap((row) => row.slice(0, 3)),
            uv: rows.flatMap((row) => row.slice(3, 5)),
            id: rows.map((row) => row[5]),
            indices: rows.flatMap((_, i) => [i, i, i]),
          })
          const welded = weld(mesh, { tolerance, channelTolerance }, backend)
          expect([...welded.indices]).toEqual(expected.flatMap((i) => [i, i, i]))
          expect(read(welded, 'position')).toEqual(kept.flatMap((row) => row.slice(0, 3)))
        },
      ),
      { seed: 5, numRuns: 100 },
    )
  })

  it("gives glTF-Transform's mesh, and leaves the input alone", () => {
    const mesh = unindexed(torusKnot(Lit))
    const before = snapshot(mesh)
    const primitive = toGltf(mesh, new Document())
    weldPrimitive(primitive)
    expect(snapshot(weld(mesh, {}, backend))).toEqual(snapshot(fromGltf(Lit, primitive)))
    expect(snapshot(mesh)).toEqual(before)
  })

  it('keeps hard edges and seams, unless told to go by position', () => {
    const mesh = box(Lit, { width: 100, height: 100, depth: 100 })
    expect(weld(mesh, { tolerance: 5 }, backend).vertexCount).toBe(24)
    expect(weld(mesh, { channelTolerance: Infinity }, backend).vertexCount).toBe(8)
  })

  it.each([0, 1e-6])(
    'passes quantised values through unchanged, with tolerance %d',
    (tolerance) => {
      const Narrow = defineLayout(
        { position: 'snorm16x4', normal: 'snorm8x4', uv: 'float16x2' },
        { storage: 'planar' },
      )
      const mesh = unindexed(sphere(Narrow))
      new Int8Array(mesh.buffers[1])[0] = -128
      const welded = weld(mesh, { tolerance }, backend)
      expect(welded.vertexCount).toBe(559)
      expect(new Int8Array(welded.buffers[1])[0]).toBe(-128)
      for (const name of ['position', 'normal', 'uv'])
        expect(corners(welded, name)).toEqual(corners(mesh, name))
    },
  )

  it('narrows the indices with the vertex count', () => {
    const mesh = unindexed(plane(Points, { widthSegments: 110, heightSegments: 110 }))
    expect(mesh.indices).toBeInstanceOf(Uint32Array)
    expect(weld(mesh, {}, backend).indices).toBeInstanceOf(Uint16Array)
  })

  it.each([(i: number) => i / 1000, (i: number) => (i % 2 ? NaN : i)])(
    'keeps apart a crowd at one point',
    (u) => {
      const uv = Array.from({ length: 300_000 }, (_, i) => [u(i), i]).flat()
      expect(weld(createMesh(Textured, { uv }), { tolerance: 1e-4 }, backend).vertexCount).toBe(
        300_000,
      )
    },
  )

  it('takes an empty mesh', () => {
    expect(weld(onX(), { tolerance: 1 }, backend).vertexCount).toBe(0)
  })

  it.each([
    { tolerance: -1 },
    { tolerance: NaN },
    { tolerance: Infinity },
    { channelTolerance: -1 },
    0.1,
  ])('refuses %j', (options) => {
    expect(() => weld(onX(0, 1, 2), options as never, backend)).toThrow(failure('invalid-option'))
  })

  it('refuses an index out of range', () => {
    const mesh = { ...onX(0, 1, 2), indices: Uint16Array.of(0, 1, 3) }
    expect(() => weld(mesh, {}, backend)).toThrow(failure('index-out-of-range'))
  })
})
