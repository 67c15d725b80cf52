import fc from 'fast-check'
import { expect, it } from 'vitest'
import { copyVectors, decodeVectors, encodeVectors, numberFormats } from '../index.js'

// The 8- and 16-bit types also go through the backends' suite, as the scalar kernels.

it('encodes, copies and decodes between strides, and finds the first misfit', () => {
  const stored = { array: new Int32Array(7), offset: 1, stride: 3 }
  expect(
    encodeVectors(stored, { array: [1, -2, 3, 2 ** 31], offset: 0, stride: 2 }, 2, 2, 'sint32'),
  ).toBe(1)
  const packed = { array: new Int32Array(4), offset: 0, stride: 2 }
  copyVectors(packed, stored, 2, 2)
  expect([...packed.array]).toEqual([1, -2, 3, 2 ** 31 - 1])
  const floats = { array: new Float32Array(2), offset: 0, stride: 1 }
  decodeVectors(floats, packed, 2, 1, 'sint32')
  expect([...floats.array]).toEqual([1, 3])
})

const run = <Values>(array: Values) => ({ array, offset: 0, stride: 1 })

it.each(Object.values(numberFormats))('treat each number as $name does', (format) => {
  // Half a step beyond each limit is where a value stops fitting.
  const half = format.decode(1) / 2
  const edges = [format.min - half, format.max + half, half, 0, NaN, Infinity, -Infinity]
  const overflows = [65520, 2 ** 128 - 2 ** 103]
  const nearEdges = [...edges, ...overflows].flatMap((edge) =>
    [-1, 0, 1].map((ulps) => edge * (1 + ulps * 2 ** -52)),
  )
  const inRange = fc.sample(fc.double({ min: format.min, max: format.max }), { seed: 1 })
  for (const value of [...nearEdges, ...inRange]) {
    const stored = new format.ArrayType(1)
    const decoded = new Float32Array(1)
    const misfit = encodeVectors(run(stored), run([value]), 1, 1, format.name)
    decodeVectors(run(decoded), run(stored), 1, 1, format.name)
    expect([misfit, stored[0], decoded[0]], String(value)).toEqual([
      format.fits(value) ? -1 : 0,
      format.encode(value),
      Math.fround(format.decode(stored[0])),
    ])
  }
})

it.each([encodeVectors, decodeVectors])(
  'refuses an unknown type, and lists the known',
  (convert) => {
    const values = run(new Float32Array(1))
    expect(() => convert(values, values, 1, 1, 'int8' as never)).toThrow(
      expect.objectContaining({
        code: 'invalid-format',
        message: `type is 'int8'; use ${Object.keys(numberFormats).join(', ')}`,
      }),
    )
  },
)
