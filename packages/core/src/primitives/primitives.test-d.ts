import { expectTypeOf, test } from 'vitest'
import { constexpr, staticAssert, template } from '../index.js'

test('generics and literals pass through the markers', () => {
  expectTypeOf(template(<const T>(value: T) => value)({ a: 1 })).toEqualTypeOf<{ readonly a: 1 }>()
  expectTypeOf(constexpr(<T>(value: T) => [value])('x')).toEqualTypeOf<string[]>()
  // @ts-expect-error only a function or a class can be marked
  template(1)
})

test('a class keeps its type, and a list of functions keeps theirs', () => {
  const Box = template(
    class<Item> {
      static readonly empty = 0
      constructor(readonly item: Item) {}
    },
  )
  expectTypeOf(new Box('a').item).toEqualTypeOf<string>()
  expectTypeOf<typeof Box.empty>().toEqualTypeOf<0>()
  expectTypeOf<ReturnType<typeof template>>().toEqualTypeOf<(...args: never[]) => unknown>()
})

test('staticAssert narrows', () => {
  const value = 1 as number | undefined
  staticAssert(value !== undefined, 'needs a value')
  expectTypeOf(value).toEqualTypeOf<number>()
})
