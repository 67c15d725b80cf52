import fc from 'fast-check'
import { expect, it } from 'vitest'
import { bitFields, packBits, unpackBits } from '../index.js'

const Setup = bitFields(8, { on: 1, blink: 2, command: { at: 4, width: 4 } })

it("packs an HT16K33's display setup: 0x81 + blink × 2", () => {
  expect(packBits(Setup, { command: 8, on: true, blink: 3 })).toBe(0x87)
  expect(unpackBits(Setup, 0x8b)).toEqual({ on: 1, blink: 1, command: 8 })
})

it('takes a float32 apart as the hardware does, and puts it back', () => {
  const Float = bitFields(32, { fraction: 23, exponent: 8, sign: 1 })
  const roundTrip = (value: number) => {
    const [word] = new Uint32Array(Float32Array.of(value).buffer)
    const { sign, exponent, fraction } = unpackBits(Float, word)
    expect((-1) ** sign * 2 ** (exponent - 127) * (1 + fraction / 2 ** 23)).toBe(value)
    expect(packBits(Float, { sign, exponent, fraction })).toBe(word)
  }
  fc.assert(
    fc.property(
      fc.float({ noNaN: true, noDefaultInfinity: true }).filter((v) => Math.abs(v) >= 2 ** -126),
      roundTrip,
    ),
    { seed: 1 },
  )
  expect(packBits(bitFields(32, { all: 32 }), { all: 2 ** 32 - 1 })).toBe(2 ** 32 - 1)
})

it.each([
  [() => bitFields(8, { a: 4, b: { at: 3, width: 2 } }), 'b overlaps a at bit 3'],
  [() => bitFields(8, { a: 4, b: 5 }), 'b reaches bit 8'],
  [() => bitFields(8, { a: 0 }), 'whole width'],
  [() => bitFields(33, {}), '1 to 32 bits'],
  [() => packBits(Setup, { blink: 4 }), 'blink is 4; its 2 bits hold 0 to 3'],
  [() => packBits(Setup, { blink: -1 }), 'blink is -1'],
  [() => packBits(Setup, { blnk: 1 } as never), "no field 'blnk'"],
  [() => unpackBits(Setup, 256), 'the register is 256'],
])('refuses %s', (call, message) => {
  expect(call).toThrow(message)
})

it('refuses a number as a name, which would move its field to the front', () => {
  expect(() => bitFields(8, { on: 1, 1: 2 })).toThrow('call it bit1')
})
