/// <reference types="@webgpu/types" />
import type { VertexFormat } from '@diecast/core'
import { expectTypeOf, test } from 'vitest'
import { numberFormats } from '../index.js'

test("the names are WebGPU's, but for its packed and swizzled formats", () => {
  type Packed = `${string}-${string}`
  expectTypeOf<VertexFormat>().toEqualTypeOf<Exclude<GPUVertexFormat, Packed>>()
})

test('each format knows its array', () => {
  expectTypeOf(new numberFormats.snorm16.ArrayType(1)).toEqualTypeOf<Int16Array>()
})
