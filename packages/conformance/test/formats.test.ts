import type { NarrowType } from '@diecast/core'
import { numberFormats } from '@diecast/traits'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { backends, count, noise, packed, place, placement } from './support.js'

const types = Object.values(numberFormats).filter(({ size }) => size < 4)
const components = fc.integer({ min: 1, max: 4 })

/** The float32 next to `value`, by `steps` in its bits. */
function nudge(value: number, steps: number) {
  const float = Float32Array.of(value)
  new Int32Array(float.buffer)[0] += steps
  return float[0]
}

// The number formats are checked against outside references in their own package.
describe.each(backends)('$name', ({ kernels }) => {
  describe.each(types)('$name', (format) => {
    const type = format.name as NarrowType
    const codes = new format.ArrayType(Array.from({ length: 256 ** format.size }, (_, i) => i))

    it('decodes every code exactly', () => {
      const values = new Float32Array(codes.length)
      kernels.decode(packed(values, 1), packed(codes, 1), codes.length, 1, type)
      const wrong = codes.filter(
        (code, i) => !Object.is(values[i], Math.fround(format.decode(code))),
      )
      expect(wrong).toHaveLength(0)
    })

    it('encodes the floats around every tie exactly', () => {
      const around = Array.from(codes).flatMap((code) => {
        const tie = (format.decode(code) + format.decode(code + 1)) / 2
        return [format.decode(code), nudge(tie, -1), tie, nudge(tie, 1)]
      })
      const values = Float32Array.from([
        ...around,
        NaN,
        Infinity,
        -Infinity,
        -0,
        1e30,
        65520,
        1e-45,
      ])
      const stored = new format.ArrayType(values.length)
      kernels.encode(packed(stored, 1), packed(values, 1), values.length, 1, type)
      expect(values.filter((value, i) => stored[i] !== format.encode(value))).toHaveLength(0)
    })

    it('encodes at any offset and stride, and finds the first misfit', () => {
      const spoilers = fc.array(fc.tuple(fc.nat(), fc.constantFrom(NaN, 1e6, -1e6)), {
        maxLength: 2,
      })
      fc.assert(
        fc.property(
          count,
          components,
          fc.integer(),
          spoilers,
          placement,
          placement,
          (n, width, seed, spoil, from, to) => {
            const values = noise(seed, n * width).map((v) => Math.max(v * format.max, format.min))
            for (const [at, value] of spoil) values[at % values.length] = value
            const source = place(values, width, from)
            const target = place(new format.ArrayType(values.length), width, to)
            const misfit = kernels.encode(target.operand, source.operand, n, width, type)
            expect(target.read()).toEqual(Array.from(values, format.encode))
            expect(misfit).toBe(Math.floor(values.findIndex((v) => !format.fits(v)) / width))
            target.expectOnlyVectorsChanged()
            source.expectUntouched()
          },
        ),
      )
    })

    it('decodes at any offset and stride', () => {
      fc.assert(
        fc.property(
          count,
          components,
          fc.integer(),
          placement,
          placement,
          (n, width, seed, from, to) => {
            const stored = new format.ArrayType(noise(seed, n * width).map((v) => v * 65536))
            const source = place(stored, width, from)
            const target = place(new Float32Array(stored.length), width, to)
            kernels.decode(target.operand, source.operand, n, width, type)
            expect(target.read()).toEqual(
              Array.from(stored, (code) => Math.fround(format.decode(code))),
            )
            target.expectOnlyVectorsChanged()
            source.expectUntouched()
          },
        ),
      )
    })
  })
})
