import { expect, it } from 'vitest'
import { numberFormats, readNumber, writeNumber } from '../index.js'

it.each([
  ['uint8', 200, 'c8'],
  ['sint8', -2, 'fe'],
  ['snorm8', -1, '81'],
  ['unorm16', 1, 'ffff'],
  ['sint16', -2, 'fffe'],
  ['float16', -1.5, 'be00'],
  ['uint32', 0xfedcba98, 'fedcba98'],
  ['sint32', -256, 'ffffff00'],
  ['float32', 1.5, '3fc00000'],
] as const)('%s holds %d as %s, in either order and unaligned', (name, value, hex) => {
  const format = numberFormats[name]
  for (const order of ['big', 'little'] as const) {
    const bytes = new Uint8Array(9).subarray(2)
    const expected = Buffer.from(hex, 'hex')
    expect(writeNumber(bytes, 1, value, name, order)).toBe(1 + format.size)
    expect([...bytes]).toEqual([
      0,
      ...(order === 'big' ? expected : expected.reverse()),
      ...Array(6 - format.size).fill(0),
    ])
    expect(readNumber(bytes, 1, name, order)).toBe(value)
  }
})

it('refuses a value, an offset, a type or an order that does not fit', () => {
  const bytes = new Uint8Array(8).subarray(0, 3)
  expect(() => writeNumber(bytes, 0, 256, 'uint8', 'big')).toThrow('256 does not fit uint8')
  expect(() => readNumber(bytes, 2, 'uint16', 'big')).toThrow('not within the 3')
  expect(() => readNumber(bytes, 0, 'int8' as never, 'big')).toThrow("'int8'; use uint8, sint8")
  expect(() => readNumber(bytes, 0, 'uint8', true as never)).toThrow("'little' or 'big'")
})
