import { kernel, template, type KernelArrayClass } from '@diecast/core'
import { firstAvailable } from '@diecast/policies'
import { onScalar } from '@diecast/simd-scalar'
import { onWasm, wasmArrays } from '@diecast/simd-wasm'
import { expectTypeOf, it } from 'vitest'

const fade = kernel({ pixels: Uint8ClampedArray, by: Number }, (i, { pixels, by }) => {
  expectTypeOf(pixels).toEqualTypeOf<Uint8ClampedArray>()
  expectTypeOf(by).toEqualTypeOf<number>()
  pixels[i] *= by
})
const total = kernel({ values: Int16Array }, (i, { values }) => values[i], { reduce: 'sum' })
const { kernels, chosen } = firstAvailable(onWasm({ fade, total }), onScalar({ fade, total }))

it('types each call from its parameters', () => {
  expectTypeOf(kernels.fade({ pixels: new Uint8ClampedArray(1), by: 1 }, 1)).toBeVoid()
  expectTypeOf(kernels.total({ values: new Int16Array(1) }, 1)).toBeNumber()
  expectTypeOf(chosen.fade).toEqualTypeOf<string | undefined>()
  // @ts-expect-error The wrong class.
  kernels.fade({ pixels: new Uint8Array(1), by: 1 }, 1)
  // @ts-expect-error An argument is missing.
  kernels.fade({ pixels: new Uint8ClampedArray(1) }, 1)
})

it('refuses parameters of other types, and a reduction of no numbers', () => {
  // @ts-expect-error It has 64 bits.
  kernel({ values: Float64Array }, () => {})
  // @ts-expect-error It is no number.
  kernel({ name: String }, () => {})
  // @ts-expect-error It returns a boolean.
  kernel({ values: Int16Array }, (i, { values }) => values[i] > 0, { reduce: 'sum' })
})

it('follows the class that a template is given', () => {
  const doubled = template(<Type extends KernelArrayClass>(type: Type) =>
    kernel({ values: type }, (i, { values }) => {
      values[i] *= 2
    }),
  )
  const { shorts } = onWasm({ shorts: doubled(Int16Array) }).kernels
  expectTypeOf(shorts).parameter(0).toEqualTypeOf<{ readonly values: Int16Array }>()
  expectTypeOf(wasmArrays({ a: [Float32Array, 1] }).a).toEqualTypeOf<Float32Array>()
})
