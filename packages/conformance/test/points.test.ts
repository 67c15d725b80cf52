import { kernelNames } from '@diecast/core/backend'
import fc from 'fast-check'
import { vec3 } from 'gl-matrix'
import { Box3, Matrix4, Vector3 } from 'three'
import { describe, expect, it } from 'vitest'
import { gpuBackends } from './hosts/gpu.js'
import { backends, count, expectClose, noise, packed, place, placement } from './support.js'

const seed = fc.integer()
const affine = seed.map((s) => noise(s, 16).map((v, i) => (i % 4 < 3 ? v : Number(i === 15))))
const vectors = (values: Float32Array) =>
  Array.from({ length: values.length / 3 }, (_, i) => values.subarray(3 * i, 3 * i + 3))

const references = {
  transformPoints: (v: Float32Array, m: Float32Array) => [...vec3.transformMat4([0, 0, 0], v, m)],
  transformDirections: (v: Float32Array, m: Float32Array) =>
    new Vector3(...v).transformDirection(new Matrix4().fromArray(m)).toArray(),
}

describe.each(backends)('$name', (backend) => {
  const { kernels } = backend

  it('is available, with every kernel', () => {
    expect(backend.isAvailable()).toBe(true)
    expect(Object.keys(kernels)).toEqual(kernelNames)
  })

  it("bounds equal three.js's", () => {
    fc.assert(
      fc.property(count, seed, placement, (n, s, at) => {
        const values = noise(s, 3 * n)
        const points = place(values, 3, at)
        const box = new Box3().setFromArray(values)
        expect(kernels.bounds(points.operand, n)).toEqual({ min: [...box.min], max: [...box.max] })
        points.expectUntouched()
      }),
    )
  })

  it('bounds pass over NaN', () => {
    const points = new Float32Array([NaN, 1, 2, 3, NaN, 5, -1, 0, NaN])
    expect(kernels.bounds(packed(points, 3), 3)).toEqual({ min: [-1, 0, 2], max: [3, 1, 5] })
  })

  it('keeps a direction that is sent to zero, and scales extreme ones', () => {
    const flatten = new Matrix4().makeScale(1, 1, 0).elements
    const array = new Float32Array([0, 0, 2, 0, 0, 0, 3e-30, 4e-30, 0, 3e30, 4e30, 0])
    kernels.transformDirections(packed(array, 3), packed(array, 3), 4, flatten)
    expectClose(array, [0, 0, 2, 0, 0, 0, 0.6, 0.8, 0, 0.6, 0.8, 0], 1e-6)
  })

  it('takes a stride longer than a block, and shared memory', () => {
    const array = new Float32Array(new SharedArrayBuffer(4 * 100_003))
    array.set([1, 2, 3], 100_000)
    const operand = { array, offset: 0, stride: 100_000 }
    kernels.transformPoints(operand, operand, 2, new Matrix4().makeTranslation(1, 1, 1).elements)
    expect(kernels.bounds(operand, 2)).toEqual({ min: [1, 1, 1], max: [2, 3, 4] })
  })
})

const transforms = [
  ...[...backends, ...gpuBackends].map(({ name, kernels }) => ({
    backend: name,
    name: 'transformPoints' as const,
    kernel: kernels.transformPoints,
  })),
  ...backends.map(({ name, kernels }) => ({
    backend: name,
    name: 'transformDirections' as const,
    kernel: kernels.transformDirections,
  })),
]

describe.each(transforms)('$backend $name', ({ name, kernel }) => {
  const within = name === 'transformPoints' ? 1e-6 : 1e-3
  const expected = (values: Float32Array, m: Float32Array) =>
    vectors(values).flatMap((v) => references[name](v, m))

  it('matches the reference, from one array to another', async () => {
    await fc.assert(
      fc.asyncProperty(count, seed, affine, placement, placement, async (n, s, m, from, to) => {
        const values = noise(s, 3 * n)
        const source = place(values, 3, from)
        const target = place(new Float32Array(3 * n), 3, to)
        await kernel(target.operand, source.operand, n, m)
        expectClose(target.read(), expected(values, m), within)
        target.expectOnlyVectorsChanged()
        source.expectUntouched()
      }),
    )
  })

  it('works in place', async () => {
    await fc.assert(
      fc.asyncProperty(count, seed, affine, placement, async (n, s, m, at) => {
        const values = noise(s, 3 * n)
        const both = place(values, 3, at)
        await kernel(both.operand, both.operand, n, m)
        expectClose(both.read(), expected(values, m), within)
        both.expectOnlyVectorsChanged()
      }),
    )
  })

  it('works between two channels of one array', async () => {
    await fc.assert(
      fc.asyncProperty(count, seed, affine, async (n, s, m) => {
        const array = noise(s, 6 * n)
        const half = (which: number) => array.filter((_, i) => Math.floor(i / 3) % 2 === which)
        const values = half(1)
        await kernel({ array, offset: 0, stride: 6 }, { array, offset: 3, stride: 6 }, n, m)
        expectClose(half(0), expected(values, m), within)
        expectClose(half(1), values, 0)
      }),
    )
  })
})
