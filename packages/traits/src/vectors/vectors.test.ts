import { expect, it } from 'vitest'
import { copyVectors, decodeVectors, encodeVectors } from '../index.js'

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
