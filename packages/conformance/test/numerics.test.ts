import fc from 'fast-check'
import { mat4, vec4 } from 'gl-matrix'
import { describe, expect, it } from 'vitest'
import { gpuBackends } from './hosts/gpu.js'
import { backends, count, expectClose, noise, packed, place, placement } from './support.js'

const U = 2 ** -24
const seed = fc.integer()
const code = (expected: string) => expect.objectContaining({ name: 'DiecastError', code: expected })

/** Holds `actual` to the stated bound. A product of two float32s is exact in a double. */
function expectSum(actual: number, n: number, term: (i: number) => number, most = Infinity) {
  let [exact, magnitude] = [0, 0]
  for (let i = 0; i < n; i++) {
    exact += term(i)
    magnitude += Math.abs(term(i))
  }
  if (!(Math.abs(actual - exact) <= Math.min(n + 2, most) * U * magnitude))
    expect.fail(`${actual} should be ${exact}`)
}

describe.each(backends)('$name', ({ kernels }) => {
  it('dot and sum are within their bounds', () => {
    fc.assert(
      fc.property(count, seed, placement, placement, (n, s, first, second) => {
        const [a, b] = [noise(s, n), noise(s + 2, n)]
        const [x, y] = [place(a, 1, first), place(b, 1, second)]
        expectSum(kernels.dot(x.operand, y.operand, n), n, (i) => a[i] * b[i], 300)
        expectSum(kernels.sum(x.operand, n), n, (i) => a[i], 300)
        x.expectUntouched()
        y.expectUntouched()
      }),
    )
  })

  it('keeps its accuracy over a million terms of one sign', () => {
    const n = 2 ** 20 + 3
    const tenths = packed(new Float32Array(n).fill(0.1), 1)
    const tenth = tenths.array[0]
    expectSum(kernels.sum(tenths, n), n, () => tenth, 300)
    expectSum(kernels.dot(tenths, tenths, n), n, () => tenth * tenth, 300)
  })

  it('axpy is within its bound, in place too', () => {
    fc.assert(
      fc.property(count, seed, placement, placement, fc.boolean(), (n, s, to, from, same) => {
        const y = noise(s, n)
        const x = same ? y : noise(s + 2, n)
        const target = place(y, 1, to)
        kernels.axpy(target.operand, same ? target.operand : place(x, 1, from).operand, n, -1.7)
        target.read().forEach((value, i) => expectSum(value, 2, (k) => (k ? y[i] : -1.7 * x[i])))
        target.expectOnlyVectorsChanged()
      }),
    )
  })

  it("rounds axpy's scale to float32", () => {
    const target = packed(new Float32Array(1), 1)
    kernels.axpy(target, packed(Float32Array.of(1e30), 1), 1, 1e-46)
    expect(target.array[0]).toBe(0)
  })

  it('passes NaN and infinity on', () => {
    const values = packed(noise(1, 37), 1)
    values.array[20] = Infinity
    expect(kernels.sum(values, 37)).toBe(Infinity)
    values.array[36] = NaN
    expect(kernels.dot(values, values, 37)).toBeNaN()
    expect(kernels.dot(values, values, 36)).toBe(Infinity)
  })
})

describe.each([...backends, ...gpuBackends])('$name', ({ kernels }) => {
  const side = fc.oneof(fc.nat(9), fc.nat(70))
  const filled = (s: number, rows: number, columns: number, at: Parameters<typeof place>[2]) => {
    const values = noise(s, rows * columns)
    // With no columns, there is nothing to spread.
    return { values, ...place(values, columns || 1, at) }
  }

  it('matrixVector is within its bound', async () => {
    await fc.assert(
      fc.asyncProperty(side, side, seed, placement, placement, async (m, n, s, at, other) => {
        const [y, a, x] = [
          filled(s, m, 1, other),
          filled(s + 2, m, n, at),
          filled(s + 4, n, 1, other),
        ]
        await kernels.matrixVector(y.operand, a.operand, x.operand, m, n)
        y.read().forEach((value, i) =>
          expectSum(value, n, (k) => a.values[i * n + k] * x.values[k]),
        )
        y.expectOnlyVectorsChanged()
        a.expectUntouched()
      }),
      {
        numRuns: 60,
        examples: [[70_000, 2, 1, { lead: 0, offset: 0, gap: 0 }, { lead: 0, offset: 0, gap: 0 }]],
      },
    )
  })

  it('matrixVector keeps its accuracy over a long row of one sign', async () => {
    const n = 2 ** 19 + 3
    const [one, tenths] = [packed(new Float32Array(1), 1), new Float32Array(n).fill(0.1)]
    await kernels.matrixVector(one, packed(tenths, n), packed(tenths, 1), 1, n)
    expectSum(one.array[0], n, () => tenths[0] ** 2, 300)
  })

  async function checkProduct(
    m: number,
    k: number,
    n: number,
    s: number,
    at: Parameters<typeof place>[2],
  ) {
    const [c, a, b] = [filled(s, m, n, at), filled(s + 2, m, k, at), filled(s + 4, k, n, at)]
    await kernels.matrixMatrix(c.operand, a.operand, b.operand, m, k, n)
    c.read().forEach((value, i) => {
      const [row, column] = [Math.floor(i / n), i % n]
      expectSum(value, k, (j) => a.values[row * k + j] * b.values[j * n + column])
    })
    c.expectOnlyVectorsChanged()
    a.expectUntouched()
    b.expectUntouched()
  }

  it('matrixMatrix is within its bound', async () => {
    await fc.assert(fc.asyncProperty(side, side, side, seed, placement, checkProduct), {
      numRuns: 60,
    })
  })

  it.each([
    [13, 1100, 35],
    [530, 9, 33],
    [7, 5, 4200],
    [100, 300, 270],
  ])('multiplies %i × %i × %i, past the edges of its blocks', async (m, k, n) => {
    await checkProduct(m, k, n, 1, { lead: 1, offset: 2, gap: 3 })
  })

  it('agrees with gl-matrix, whose columns are these rows', async () => {
    const [a, b, c] = [noise(1, 16), noise(3, 16), new Float32Array(16)]
    await kernels.matrixMatrix(packed(c, 4), packed(a, 4), packed(b, 4), 4, 4, 4)
    expectClose(c, mat4.multiply(mat4.create(), b, a), 1e-6)
    await kernels.matrixVector(packed(c, 1), packed(a, 4), packed(b, 1), 4, 4)
    const transposed = mat4.transpose(mat4.create(), a)
    expectClose(c.subarray(0, 4), vec4.transformMat4(vec4.create(), b, transposed), 1e-6)
  })

  it('refuses a product over its own factor, and an operand that is too short', async () => {
    const [a, b] = [packed(noise(1, 16), 4), packed(noise(3, 16), 4)]
    const fresh = packed(new Float32Array(20), 4)
    for (const call of [
      () => kernels.matrixMatrix(a, a, b, 4, 4, 4),
      () => kernels.matrixVector(b, a, b, 4, 4),
      () => kernels.matrixMatrix(fresh, a, b, 5, 4, 4),
      () => kernels.matrixVector(fresh, a, b, 4, -1),
    ]) {
      await expect(async () => call()).rejects.toThrow(code('invalid-argument'))
    }
  })
})
