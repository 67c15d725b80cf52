import { MathUtils } from '@gltf-transform/core'
import { getFloat16, setFloat16 } from '@petamoriken/float16'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { numberFormats } from '../index.js'

const { float16, float32, snorm8, unorm8, uint8, sint32, uint32 } = numberFormats
const view = new DataView(new ArrayBuffer(2))
const referenceBits = (value: number) => (setFloat16(view, 0, value), view.getUint16(0))
const referenceValue = (bits: number) => (view.setUint16(0, bits), getFloat16(view, 0))

describe('float16', () => {
  it('decodes all 65,536 patterns as the reference does', () => {
    const all = Array.from({ length: 65536 }, (_, bits) => bits)
    expect(all.filter((bits) => !Object.is(float16.decode(bits), referenceValue(bits)))).toEqual([])
  })

  it('rounds every tie, and the doubles either side of it, as the reference does', () => {
    const values = Array.from({ length: 0x7bff }, (_, bits) => {
      const tie = (referenceValue(bits) + referenceValue(bits + 1)) / 2
      return [referenceValue(bits), tie, -tie, tie * (1 + 2 ** -52), tie * (1 - 2 ** -52)]
    }).flat()
    expect(values.filter((value) => float16.encode(value) !== referenceBits(value))).toEqual([])
  })

  it('keeps −0, infinities and NaN, and overflows at 65520', () => {
    expect([-0, Infinity, -Infinity, 65519.99, 65520].map(float16.encode)).toEqual([
      0x8000, 0x7c00, 0xfc00, 0x7bff, 0x7c00,
    ])
    expect(float16.decode(float16.encode(NaN))).toBeNaN()
    expect([65519.99, 65520, Infinity, NaN].map(float16.fits)).toEqual([true, false, true, true])
  })
})

describe.each([
  ['snorm8', 5120],
  ['unorm8', 5121],
  ['snorm16', 5122],
  ['unorm16', 5123],
] as const)('%s', (name, componentType) => {
  const format = numberFormats[name]

  it('agrees with glTF-Transform', () => {
    const agrees = (value: number) => {
      const stored = format.encode(value)
      expect(stored).toBe(MathUtils.encodeNormalizedInt(value, componentType) + 0)
      expect(format.decode(stored)).toBe(MathUtils.decodeNormalizedInt(stored, componentType))
    }
    fc.assert(
      fc.property(
        fc.integer({ min: -2e6, max: 2e6 }).map((n) => n / 1e6),
        agrees,
      ),
      { seed: 1 },
    )
  })
})

it.each(Object.values(numberFormats))('$name stores the ends of its range exactly', (format) => {
  const stored = new format.ArrayType([format.min, format.max].map(format.encode))
  expect(Array.from(stored, format.decode)).toEqual([format.min, format.max])
  expect(stored.BYTES_PER_ELEMENT).toBe(format.size)
  expect([format.min, format.max, 2 * format.max].map(format.fits)).toEqual([true, true, false])
})

it('rounds halves up, as WGSL packs them', () => {
  expect([0.5, -0.5].map(snorm8.encode)).toEqual([64, -63])
  expect(unorm8.encode(0.5)).toBe(128)
})

it('reads both codes for −1 as −1', () => {
  expect([-128, -127].map(snorm8.decode)).toEqual([-1, -1])
})

it('clamps integers and never wraps them', () => {
  expect([-1, 256, NaN, Infinity].map(uint8.encode)).toEqual([0, 255, 0, 255])
  expect([-1, 256, NaN, Infinity].map(uint8.fits)).not.toContain(true)
  expect([uint32.encode(2 ** 32), sint32.encode(2 ** 31)]).toEqual([2 ** 32 - 1, 2 ** 31 - 1])
})

it('lets a value fit if it rounds into range', () => {
  expect([1.0000001, 1.004, -1.004].map(snorm8.fits)).toEqual([true, false, false])
  expect([1e38, 1e39].map(float32.fits)).toEqual([true, false])
})
