import type { VertexFormat } from '@diecast/core'
import { numberFormats, vertexFormat } from '@diecast/traits'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { failure } from '../../test/support.js'
import { Colored, defineLayout, Lit, NormalMapped, Textured, Translucent } from '../index.js'

const compact = { position: 'float32x3', normal: 'snorm8x4', uv: 'float16x2' } as const

it("interleaves in order, with glTF's conventions by default", () => {
  expect(defineLayout(compact)).toEqual({
    channels: {
      position: { format: 'float32x3', buffer: 0, offset: 0 },
      normal: { format: 'snorm8x4', buffer: 0, offset: 12 },
      uv: { format: 'float16x2', buffer: 0, offset: 16 },
    },
    stride: 20,
    strides: [20],
    storage: 'interleaved',
    index: 'auto',
    handedness: 'right',
    uvOrigin: 'top-left',
  })
})

it('gives each channel a buffer when planar', () => {
  const { channels, stride, strides } = defineLayout(compact, {
    storage: 'planar',
    index: undefined,
  })
  expect([stride, strides, channels.uv]).toEqual([
    20,
    [12, 4, 4],
    { format: 'float16x2', buffer: 2, offset: 0 },
  ])
})

it('packs small formats together', () => {
  expect(defineLayout({ a: 'uint8', b: 'uint8', c: 'unorm8x2' }).stride).toBe(4)
})

it("keeps WebGPU's alignment rules, with no overlap, for any formats", () => {
  const formats = Object.values(numberFormats).flatMap(({ name, size }) =>
    ['', 'x2', 'x4', ...(size === 4 ? ['x3'] : [])].map(
      (count) => `${name}${count}` as VertexFormat,
    ),
  )
  const lists = fc.array(fc.constantFrom(...formats), { minLength: 1 })
  fc.assert(
    fc.property(lists, fc.constantFrom('planar', 'interleaved'), (list, storage) => {
      const layout = defineLayout(Object.fromEntries(list.map((f, i) => [`c${i}`, f])), { storage })
      const ends = layout.strides.map(() => 0)
      for (const { format, buffer, offset } of Object.values(layout.channels)) {
        const { size } = vertexFormat(format)
        expect(offset % Math.min(size, 4)).toBe(0)
        expect([0, 1, 2, 3]).toContain(offset - ends[buffer])
        ends[buffer] = offset + size
      }
      expect(layout.strides).toEqual(ends.map((end) => 4 * Math.ceil(end / 4)))
    }),
    { seed: 1 },
  )
})

it('is frozen, and leaves its arguments as they were', () => {
  const options = { storage: 'planar' } as const
  expect(Object.isFrozen(defineLayout(compact, options).channels.uv)).toBe(true)
  expect([compact, options].map(Object.isFrozen)).toEqual([false, false])
})

it('has five ready layouts', () => {
  const ready = [Textured, Colored, Translucent, Lit, NormalMapped]
  expect(ready.map(({ stride }) => stride)).toEqual([20, 32, 36, 32, 48])
})

it.each([
  [{ position: 'snorm16x3' }, undefined, 'invalid-format', "use 'snorm16x4'"],
  [{ position: 'float32x2' }, undefined, 'invalid-layout', "use 'float32x4'"],
  [{ position: 'sint32x3' }, undefined, 'invalid-layout', '32-bit integers'],
  [{ normal: 'unorm8x4' }, undefined, 'invalid-layout', "use 'snorm8x4'"],
  [{ tangent: 'float32x3' }, undefined, 'invalid-layout', "use 'float32x4'"],
  [{ uv: 'float16x4' }, undefined, 'invalid-layout', "use 'float16x2'"],
  [{ indices: 'uint16' }, undefined, 'invalid-layout', "'indices'"],
  [{}, undefined, 'invalid-layout', 'at least one channel'],
  [undefined, undefined, 'invalid-layout', 'at least one channel'],
  [compact, { storage: 'packed' }, 'invalid-option', "'interleaved' or 'planar'"],
  [compact, { indices: 'uint16' }, 'invalid-option', "no option 'indices'"],
  [compact, 'planar', 'invalid-option', 'as an object'],
])('refuses %j with %j', (formats, options, code, text) => {
  expect(() => defineLayout(formats as never, options as never)).toThrow(failure(code, text))
})
