import type { Kernels, Operand } from '@diecast/core'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { backends, noise, packed, place, placement } from './support.js'

const code = (expected: string) => expect.objectContaining({ name: 'DiecastError', code: expected })
const identity = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]
const good = () => packed(new Float32Array(12), 3)
const none = new Uint16Array()

/** Each kernel, called with one operand swapped for the one under test. */
const uses: Record<string, (kernels: Kernels, operand: Operand, count: number) => unknown> = {
  bounds: (k, operand, n) => k.bounds(operand, n),
  'transformPoints target': (k, operand, n) => k.transformPoints(operand, good(), n, identity),
  'transformDirections source': (k, operand, n) =>
    k.transformDirections(good(), operand, n, identity),
  'smoothNormals target': (k, operand, n) => k.smoothNormals(operand, good(), n, none),
  'smoothNormals positions': (k, operand, n) => k.smoothNormals(good(), operand, n, none),
  creaseNormals: (k, operand, n) => k.creaseNormals(operand, n, none, 1),
  tangents: (k, operand, n) => k.tangents(good(), operand, good(), n, none),
  weld: (k, operand, n) => k.weld([{ ...operand, type: 'float32', components: 3 }], n),
  encode: (k, operand, n) => k.encode(packed(new Int8Array(12), 3), operand, n, 3, 'snorm8'),
  decode: (k, operand, n) => k.decode(operand, packed(new Int8Array(12), 3), n, 3, 'snorm8'),
  matrixVector: (k, operand, n) => k.matrixVector(good(), operand, good(), n, 3),
  'matrixMatrix target': (k, operand, n) => k.matrixMatrix(operand, good(), good(), n, 3, 3),
  'matrixMatrix a': (k, operand, n) => k.matrixMatrix(good(), operand, good(), n, 3, 3),
  'matrixMatrix b': (k, operand, n) =>
    k.matrixMatrix(good(), { ...good(), stride: 4 }, operand, 3, n, 3),
}

function detached() {
  const operand = good()
  structuredClone(operand.array, { transfer: [operand.array.buffer] })
  return operand
}

describe.each(backends)('$name', ({ kernels }) => {
  it.each(Object.entries(uses))(
    '%s takes a count of 0, and refuses a bad operand',
    (_name, use) => {
      expect(() => use(kernels, packed(new Float32Array(), 3), 0)).not.toThrow()
      expect(() => use(kernels, good(), 4)).not.toThrow()
      const operands = [
        ...[1, -1, 0.5, NaN].map((offset) => ({ ...good(), offset })),
        ...[4, 2, 0, -3, 2 ** 32 + 3].map((stride) => ({ ...good(), stride })),
        ...[new Float64Array(12), Array(12).fill(0)].map((array) => ({ ...good(), array })),
        detached(),
        undefined,
      ]
      for (const operand of operands) {
        expect(() => use(kernels, operand as Operand, 4)).toThrow(code('invalid-argument'))
      }
      for (const count of [5, -1, 1.5, NaN]) {
        expect(() => use(kernels, good(), count)).toThrow(code('invalid-argument'))
      }
    },
  )

  it('welds by more than a thousand fields', () => {
    const field = { ...good(), type: 'float32', components: 3 } as const
    expect([...kernels.weld(Array(1100).fill(field), 4).numbers]).toEqual([0, 0, 0, 0])
  })

  it('refuses other bad arguments', () => {
    const bytes = packed(new Uint8Array(12), 3)
    for (const call of [
      () => kernels.transformPoints(good(), good(), 4, [1, 0, 0]),
      () => kernels.smoothNormals(good(), good(), 4, new Uint16Array(4)),
      () => kernels.smoothNormals(good(), good(), 4, Int32Array.of(0, 1, -1) as never),
      () => kernels.creaseNormals(good(), 4, none, 45),
      () => kernels.weld([], 4),
      () => kernels.dot(good(), good(), 5),
      () => kernels.sum(detached(), 1),
      () => kernels.axpy(good(), bytes as never, 4, 1),
      () => kernels.axpy(good(), good(), 4, '2' as never),
      () => kernels.weld([{ ...good(), type: 'uint32', components: 3 }], 4),
      () => kernels.encode(bytes, good(), 4, 3, 'snorm8'),
      () => kernels.encode(bytes, good(), 4, 0, 'unorm8'),
      () => kernels.decode(good(), bytes, 4, 3, 'toString' as never),
    ]) {
      expect(call).toThrow(code('invalid-argument'))
    }
  })

  it('refuses an index out of range wherever it is, and writes nothing', () => {
    const triangles = fc.oneof(fc.integer({ min: 1, max: 9 }), fc.constant(5000))
    const wild = fc.constantFrom(0, 1, 65000, 2 ** 28 - 9, 2 ** 31, 2 ** 32 - 10)
    fc.assert(
      fc.property(fc.nat(9), triangles, fc.nat(), wild, placement, (n, faces, where, past, at) => {
        const indices = new (past > 65000 ? Uint32Array : Uint16Array)(3 * faces)
        indices[where % indices.length] = n + past
        const source = packed(noise(1, 3 * n), 3)
        const target = place(noise(2, 3 * n), 3, at)
        const refusal = code('index-out-of-range')
        expect(() => kernels.smoothNormals(target.operand, source, n, indices)).toThrow(refusal)
        expect(() => kernels.creaseNormals(source, n, indices, 1)).toThrow(refusal)
        expect(() => kernels.tangents(source, source, source, n, indices)).toThrow(refusal)
        target.expectUntouched()
      }),
    )
  })

  it('returns results that a later, larger call leaves intact', () => {
    const points = packed(noise(3, 12), 3)
    const kept = kernels.creaseNormals(points, 4, Uint16Array.of(0, 1, 2, 2, 1, 3), 0)
    const copy = structuredClone(kept)
    kernels.creaseNormals(packed(noise(4, 9e5), 3), 3e5, Uint32Array.from(Array(3e5).keys()), 0)
    expect(kept).toEqual(copy)
    for (const array of Object.values(kept)) expect(array.buffer.byteLength).toBe(array.byteLength)
  })
})
