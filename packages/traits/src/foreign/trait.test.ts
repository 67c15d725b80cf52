import { expect, it } from 'vitest'
import { concept, dispatch, implement, trait } from '../index.js'

const Sized = trait(concept<{ size(): number }>('Sized', { size: 'function' }), (self) => ({
  isEmpty: () => self.size() === 0,
  describe: () => `${self.size()} items`,
}))
const sizedSet = implement(Sized, Set, (set) => ({ size: () => set.size }))
const sizedText = implement(Sized, { is: (value) => typeof value === 'string' }, (text) => ({
  size: () => text.length,
  describe: () => `${text.length} letters`,
}))

it('gives classes and other types the required and the default methods', () => {
  const sized = dispatch(sizedSet, sizedText)
  expect([sized(new Set([1, 2])).describe(), sized('abc').describe(), sized('').isEmpty()]).toEqual(
    ['2 items', '3 letters', true],
  )
  expect('isEmpty' in Set.prototype).toBe(false)
})

it('takes the first implementation that matches', () => {
  const fixed = implement(Sized, Set, () => ({ size: () => 9 }))
  expect(dispatch(fixed, sizedSet)(new Set()).size()).toBe(9)
})

it('names the trait and the type when there is no implementation', () => {
  expect(() => dispatch(sizedSet)(new Date() as unknown)).toThrow(
    expect.objectContaining({
      code: 'missing-implementation',
      message: expect.stringContaining('Sized is not implemented for Date'),
    }),
  )
})

it('names a required method that an implementation lacks', () => {
  expect(() => dispatch(implement(Sized, Map, () => ({}) as never))(new Map())).toThrow(
    /for Map.*it needs size \(function\)/,
  )
})

it('takes an instance with private fields as the implementation', () => {
  class Stack {
    #items = [1, 2]
    size() {
      return this.#items.length
    }
    isEmpty() {
      return this.#items.length === 0
    }
  }
  const sized = dispatch(implement(Sized, Stack, (stack) => stack))(new Stack())
  expect([sized.describe(), sized.isEmpty()]).toEqual(['2 items', false])
})

it('prefers a default to the method of that name that every object has', () => {
  const Shown = trait(Sized.required, (self) => ({ toString: () => `<${self.size()}>` }))
  const shown = dispatch(implement(Shown, Set, (set) => ({ size: () => set.size })))
  expect(shown(new Set([1])).toString()).toBe('<1>')
})
