import { expectTypeOf, test } from 'vitest'
import { constexpr, staticAssert, template } from '../index.js'

test('generics and literals pass through the markers', () => {
  expectTypeOf(template(<const T>(value: T) => value)({ a: 1 })).toEqualTypeOf<{ readonly a: 1 }>()
  expectTypeOf(constexpr(<T>(value: T) => [value])('x')).toEqualTypeOf<string[]>()
  // @ts-expect-error only a function can be marked
  template(1)
})

test('staticAssert narrows', () => {
  const value = 1 as number | undefined
  staticAssert(value !== undefined, 'needs a value')
  expectTypeOf(value).toEqualTypeOf<number>()
})
