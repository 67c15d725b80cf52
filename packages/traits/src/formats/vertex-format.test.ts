import { expect, it } from 'vitest'
import { vertexFormat } from '../index.js'

it.each([
  ['uint8', 'uint8', 1, 1],
  ['snorm8x4', 'snorm8', 4, 4],
  ['float16x2', 'float16', 2, 4],
  ['sint32x3', 'sint32', 3, 12],
] as const)('takes %s apart', (name, type, components, size) => {
  expect(vertexFormat(name)).toEqual({ type, components, size })
})

it.each([
  ['snorm16x3', "use 'snorm16x4'"],
  ['float32x1', "use 'float32'"],
  ['float32x5', "use 'float32x4'"],
  ['float64', 'use one of uint8'],
  ['unorm10-10-10-2', 'use one of uint8'],
  ['constructor', 'use one of uint8'],
  [undefined, "'undefined'"],
])('refuses %s with a mend', (name, mend) => {
  expect(() => vertexFormat(name as never)).toThrow(
    expect.objectContaining({ code: 'invalid-format', message: expect.stringContaining(mend) }),
  )
})
