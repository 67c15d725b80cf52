import { staticAssert } from '@diecast/core'
import * as v from 'valibot'
import { describe, expect, it } from 'vitest'
import * as z from 'zod'
import { configure, defineConfig, parseConfig, readConfig } from '../index.js'

const Display = defineConfig(
  'display',
  { digits: 2, pins: [Number], label: '', leadingZeros: false, order: { oneOf: ['ltr', 'rtl'] } },
  ({ digits, pins }) => staticAssert(pins.length === digits, 'each digit needs a pin'),
)

it("fills in defaults, and freezes the result but not the caller's list", () => {
  const pins = [5, 6]
  const config = configure(Display, { pins, order: 'rtl', label: undefined })
  expect(config).toEqual({ digits: 2, pins, label: '', leadingZeros: false, order: 'rtl' })
  expect([config, config.pins, pins].map(Object.isFrozen)).toEqual([true, true, false])
})

it('readConfig checks and gives the same, but does not freeze it', () => {
  const config = readConfig(Display, { pins: [5, 6] })
  expect(config).toEqual(configure(Display, { pins: [5, 6] }))
  expect([config, config.pins].map(Object.isFrozen)).toEqual([false, false])
  expect(() => readConfig(Display, { pins: [5] })).toThrow('each digit needs a pin')
})

it.each([
  [
    { pins: [1, 2], leadingZeroes: true },
    "no option 'leadingZeroes'; the nearest is 'leadingZeros'",
  ],
  [{ pins: [1, 2], constructor: 1 }, "no option 'constructor'"],
  [{}, "display's pins is missing; it must be a list of numbers"],
  [{ pins: [1, '2'] }, "pins is [1, '2']"],
  [{ pins: [1, 2], digits: NaN }, 'digits is NaN'],
  [{ pins: [1, 2], digits: null }, 'digits is null'],
  [{ pins: [1, 2], order: 'up' }, "it must be 'ltr' or 'rtl'"],
  [{ pins: [1] }, 'each digit needs a pin'],
  [[1, 2], 'as an object'],
])('refuses %j', (given, message) => {
  expect(() => configure(Display, given as never)).toThrow(message)
})

it('refuses a field that has no type', () => {
  expect(() => defineConfig('x', { pins: [] })).toThrow('the option pins of x has no type')
})

it.each([
  ['valibot', v.object({ level: v.pipe(v.number(), v.maxValue(15, 'too bright')) })],
  ['zod', z.object({ level: z.number().max(15, 'too bright') })],
])('takes a %s schema as the check', (_name, schema) => {
  const Lamp = defineConfig('lamp', { level: 8 }, schema)
  expect(configure(Lamp, undefined)).toEqual({ level: 8 })
  expect(() => configure(Lamp, { level: 16 })).toThrow('lamp: level: too bright')
  expect(Object.isFrozen(schema)).toBe(false)
})

it('refuses an asynchronous schema', () => {
  const schema = v.pipeAsync(
    v.unknown(),
    v.checkAsync(async () => true),
  )
  expect(() => configure(defineConfig('x', {}, schema), {})).toThrow('asynchronous')
})

describe('parseConfig', () => {
  it('reads the environment by type, past other keys', () => {
    const env = {
      PATH: '/bin',
      APP_DIGITS: ' 3',
      APP_PINS: '0x10, 2,3',
      APP_LEADING_ZEROS: 'Yes',
      APP_LABEL: '007',
    }
    expect(parseConfig(Display, env, 'APP_')).toEqual({
      digits: 3,
      pins: [16, 2, 3],
      label: '007',
      leadingZeros: true,
      order: 'ltr',
    })
  })

  it('reads flags', () => {
    const flags = { 'leading-zeros': true, pins: '1,2', order: 'rtl', label: undefined }
    expect(parseConfig(Display, flags)).toMatchObject({ leadingZeros: true, order: 'rtl' })
  })

  it.each([
    [{ digits: '' }, "digits is ''"],
    [{ digits: '2x' }, "digits is '2x'"],
    [{ pins: '1,,2' }, "pins is [1, '', 2]"],
    [{ leadingZeros: 'maybe' }, 'a boolean'],
    [{ DIGIT: '2' }, "the nearest is 'digits'"],
    [{ digits: '2', DIGITS: '2' }, 'given twice'],
  ])('refuses %j', (texts, message) => {
    expect(() => parseConfig(Display, { pins: '1,2', ...texts })).toThrow(message)
  })
})

it('reads inherited options, and none from Object.prototype', () => {
  const Options = defineConfig('options', { size: 1, valueOf: 2 })
  expect(configure(Options, Object.create({ size: 3 }))).toEqual({ size: 3, valueOf: 2 })
})

it('refuses a check that is neither a function nor a schema', () => {
  expect(() => defineConfig('x', {}, {} as never)).toThrow('a function or a Standard Schema')
})

it('hands a value of any other kind to its field, and keeps what that returns', () => {
  const Path = defineConfig('path', {
    points: { from: (given: number[][] = [[0, 0]]) => given.flat() },
  })
  const points = [[1, 2]]
  expect(configure(Path, { points }).points.length).toBe(2)
  expect(configure(Path, { points })).toEqual({ points: [1, 2] })
  expect(configure(Path, undefined)).toEqual({ points: [0, 0] })
  expect(Object.isFrozen(points[0])).toBe(false)
})
