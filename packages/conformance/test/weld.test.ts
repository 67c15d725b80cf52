import type { StoredOperand, NumberType } from '@diecast/core'
import { numberFormats } from '@diecast/traits'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { backends, count, noise, packed, place, placement } from './support.js'

const field = fc.record({
  type: fc.constantFrom(...(Object.keys(numberFormats) as NumberType[])),
  components: fc.integer({ min: 1, max: 4 }),
  at: placement,
  seed: fc.integer(),
})

describe.each(backends)('$name', ({ kernels }) => {
  it('numbers vertices as a Map of their values does, whatever lies between them', () => {
    fc.assert(
      fc.property(fc.array(field, { minLength: 1, maxLength: 4 }), count, (plans, n) => {
        const keys = Array<string>(n).fill('')
        const fields = plans.map(({ type, components, at, seed }): StoredOperand => {
          const { ArrayType, encode, decode } = numberFormats[type]
          const picks = Array.from(
            noise(seed, n * components),
            (value) => [0, -0, 0, 1, -1][Math.floor(2.5 * value + 2.5)],
          )
          const values = new ArrayType(picks.map(encode))
          values.forEach((stored, i) => (keys[Math.floor(i / components)] += `${decode(stored)},`))
          return { ...place(values, components, at).operand, type, components }
        })
        const firsts = new Map<string, [number: number, vertex: number]>()
        keys.forEach((key, vertex) => firsts.has(key) || firsts.set(key, [firsts.size, vertex]))
        expect(kernels.weld(fields, n)).toEqual({
          numbers: Uint32Array.from(keys, (key) => firsts.get(key)![0]),
          firsts: Uint32Array.from(firsts.values(), ([, vertex]) => vertex),
        })
      }),
    )
  })

  it('keeps apart integers whose bits are those of 0 and −0', () => {
    const fields: StoredOperand[] = [
      { ...packed(Uint32Array.of(0, 2 ** 31, 2 ** 15), 1), type: 'uint32', components: 1 },
      { ...packed(Uint16Array.of(0, 2 ** 15, 1), 1), type: 'unorm16', components: 1 },
      {
        ...packed(new Float32Array(Uint32Array.of(0, 2 ** 15, 0x80008000).buffer), 1),
        type: 'float32',
        components: 1,
      },
    ]
    for (const each of fields) expect([...kernels.weld([each], 3).numbers]).toEqual([0, 1, 2])
  })

  it('finds each of many vertices again, in arrays of its own', () => {
    const distinct = 100_000
    const values = Float32Array.from({ length: 3 * distinct }, (_, i) => i % distinct)
    const result = kernels.weld(
      [{ ...packed(values, 1), type: 'float32', components: 1 }],
      values.length,
    )
    expect(result.numbers.findIndex((number, i) => number !== i % distinct)).toBe(-1)
    expect(result.firsts.length).toBe(distinct)
    for (const array of Object.values(result))
      expect(array.buffer.byteLength).toBe(array.byteLength)
  })
})
