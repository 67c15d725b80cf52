import { describe, expect, it, vi } from 'vitest'
import { constexpr, DiecastError, staticAssert, template } from '../index.js'

describe('template', () => {
  it('is the function that it was given', () => {
    const double = (x: number) => 2 * x
    expect(template(double)).toBe(double)
  })
})

describe('constexpr', () => {
  it('calls through each time, with the arguments and `this`', () => {
    const host = {
      base: 10,
      add: constexpr(function (this: { base: number }, x: number) {
        return [this.base + x]
      }),
    }
    expect(host.add(1)).toEqual([11])
    expect(host.add(1)).not.toBe(host.add(1))
  })

  it('freezes plain objects and arrays at every depth, also below a frozen one', () => {
    const key = Symbol()
    const bare = Object.create(null)
    const result = constexpr(() => Object.freeze({ list: [{ bare }], [key]: {} }))()
    expect([result.list, result.list[0], bare, result[key]].map(Object.isFrozen)).not.toContain(
      false,
    )
  })

  it('leaves typed arrays, instances and functions as they are', () => {
    const result = constexpr(() => [new Uint8Array(2), new Map(), new (class {})(), () => 1])()
    expect(result.map(Object.isFrozen)).toEqual([false, false, false, false])
  })

  it('runs no getter', () => {
    const get = vi.fn()
    constexpr(() => Object.defineProperty({}, 'lazy', { get, enumerable: true }))()
    expect(get).not.toHaveBeenCalled()
  })

  it('copes with cycles and with great depth', () => {
    const last: { next?: object } = {}
    let first: object = last
    for (let i = 0; i < 100_000; i++) first = { next: first }
    last.next = first
    constexpr(() => first)()
    expect(Object.isFrozen(last)).toBe(true)
  })
})

describe('staticAssert', () => {
  it('passes a truth', () => {
    expect(staticAssert(true, 'unseen')).toBeUndefined()
  })

  it('throws a DiecastError with the message and a code', () => {
    expect(() => staticAssert(false, 'no')).toThrow(DiecastError)
    expect(() => staticAssert(0, 'at most 8')).toThrow(
      expect.objectContaining({
        name: 'DiecastError',
        code: 'static-assert',
        message: 'at most 8',
      }),
    )
    expect(() => staticAssert(false, '', 'mine')).toThrow(expect.objectContaining({ code: 'mine' }))
  })
})
