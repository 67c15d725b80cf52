import type { I2c } from '@diecast/core'
import { expectTypeOf, test } from 'vitest'
import * as traits from './index.js'
import type { Branded, If, ModelOf, When } from './index.js'
import { assertConcept, bitFields, concept, dispatch, implement, packBits, trait } from './index.js'

test('a concept gives the compiler the members that it gives the run time', () => {
  const Named = concept('Named', { name: 'string' })
  const Counted = concept('Counted', { count: 'number' }, Named)
  const value = {} as unknown
  assertConcept(Counted, value)
  expectTypeOf(value).toExtend<{ name: string; count: number }>()
  // @ts-expect-error the refined member is missing
  void ({ count: 1 } satisfies ModelOf<typeof Counted>)
  // @ts-expect-error not a kind
  concept('Odd', { name: 'text' })
})

test('a concept of an interface must name its members', () => {
  expectTypeOf(concept<I2c>('I2c', { write: 'function' })).toEqualTypeOf<traits.Concept<I2c>>()
  // @ts-expect-error write is a function
  concept<I2c>('I2c', { write: 'number' })
  // @ts-expect-error write is missing
  concept<I2c>('I2c', {})
})

test('a trait needs an implementation where the type is known', () => {
  const Sized = trait(concept<{ size(): number }>('Sized', { size: 'function' }), (self) => ({
    isEmpty: () => !self.size(),
  }))
  const sized = dispatch(
    implement(Sized, Date, (date) => ({ size: () => date.getTime() })),
    implement(Sized, { is: (value) => typeof value === 'string' }, (text) => ({
      size: () => text.length,
    })),
  )
  expectTypeOf(sized(new Date()).isEmpty()).toEqualTypeOf<boolean>()
  expectTypeOf(sized({} as unknown).size()).toEqualTypeOf<number>()
  // @ts-expect-error no implementation for numbers
  sized(5)
  // @ts-expect-error size is required
  implement(Sized, Map, () => ({ isEmpty: () => true }))
})

test('members and types follow a flag', () => {
  expectTypeOf<When<true, { a: 1 }>>().toEqualTypeOf<{ a: 1 }>()
  expectTypeOf<When<false, { a: 1 }>>().toEqualTypeOf<unknown>()
  expectTypeOf<When<boolean, { a: 1 }>>().toEqualTypeOf<{ a?: 1 }>()
  expectTypeOf<[If<true, 1, 2>, If<false, 1, 2>, If<boolean, 1, 2>]>().toEqualTypeOf<
    [1, 2, 1 | 2]
  >()
})

test('ids of two kinds do not mix', () => {
  expectTypeOf<Branded<'Mesh'>>().toExtend<number>()
  expectTypeOf<Branded<'Mesh'>>().not.toExtend<Branded<'Font'>>()
  expectTypeOf<number>().not.toExtend<Branded<'Mesh'>>()
})

test('bit fields keep their names', () => {
  const Setup = bitFields(8, { on: 1, blink: 2 })
  expectTypeOf(traits.unpackBits(Setup, 0)).toEqualTypeOf<
    Readonly<Record<'on' | 'blink', number>>
  >()
  // @ts-expect-error no such field
  packBits(Setup, { blnk: 1 })
})

test('bytes and vectors take only what they can use', () => {
  const bytes = new Uint8Array(2)
  const operand = { array: bytes, offset: 0, stride: 1 }
  expectTypeOf(traits.vertexFormat('uint8x2').components).toExtend<number>()
  // @ts-expect-error 8-bit types do not come in threes
  traits.vertexFormat('uint8x3')
  // @ts-expect-error not an order
  traits.readNumber(bytes, 0, 'uint16', true)
  // @ts-expect-error the order has no default
  traits.writeNumber(bytes, 0, 1, 'uint16')
  // @ts-expect-error a vertex format is not a number type
  traits.encodeVectors(operand, operand, 1, 1, 'uint8x2')
  // @ts-expect-error only a typed array is stored
  traits.decodeVectors(operand, { ...operand, array: [1] }, 1, 1, 'uint8')
  // @ts-expect-error an operand, not an array
  traits.copyVectors(bytes, bytes, 1, 1)
})
