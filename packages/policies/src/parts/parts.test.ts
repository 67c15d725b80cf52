import { expect, it, vi } from 'vitest'
import { counters, optional, select } from '../index.js'

it('makes an optional part only when it is on', () => {
  const create = vi.fn(() => 'real')
  expect([optional(false, create, 'null'), create.mock.calls.length]).toEqual(['null', 0])
  expect(optional(true, create, 'null')).toBe('real')
})

it.each([
  [true, { draws: 4, constructor: 1 }],
  [false, {}],
])('counts when %s', (enabled, expected) => {
  const stats = counters(enabled)
  stats.add('draws')
  stats.add('draws', 3)
  stats.add('constructor')
  expect(stats.read()).toEqual(expected)
})

it('selects by key, and offers the nearest for one that it lacks', () => {
  const table = { terminal: 1, arduino: 2 }
  expect(select('arduino', table)).toBe(2)
  expect(() => select('ardino' as never, table)).toThrow(
    "no implementation 'ardino'; the nearest is 'arduino'",
  )
  expect(() => select('toString' as never, table)).toThrow("no implementation 'toString'")
})
