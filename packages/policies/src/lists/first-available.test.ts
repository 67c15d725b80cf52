import { DiecastError, type Backend } from '@diecast/core'
import { expect, it, vi } from 'vitest'
import { firstAvailable } from '../index.js'

/** A backend whose kernels return its name. */
function fake(name: string, kernels: string[], isAvailable = () => true): Backend {
  const entries = kernels.map((kernel) => [kernel, () => name])
  return { name, isAvailable: vi.fn(isAvailable), kernels: Object.fromEntries(entries) }
}

const call = (backend: Backend, kernel: 'bounds' | 'encode' | 'tangents') =>
  (backend.kernels[kernel] as () => unknown)()

const broken = () =>
  fake('broken', ['bounds', 'tangents'], () => {
    throw new Error('no addon')
  })

it('picks kernel by kernel', () => {
  const list = firstAvailable(fake('fast', ['bounds']), fake('slow', ['bounds', 'encode']))
  expect([call(list, 'bounds'), call(list, 'encode')]).toEqual(['fast', 'slow'])
  expect(list.chosen).toEqual({ bounds: 'fast', encode: 'slow' })
  expect(Object.keys(list.kernels)).toEqual(['bounds', 'encode'])
})

it('passes over a backend that is unavailable or whose probe throws', () => {
  const list = firstAvailable(
    broken(),
    fake('off', ['bounds'], () => false),
    fake('on', ['bounds']),
  )
  expect(list.chosen).toEqual({ bounds: 'on' })
  expect([list.isAvailable(), firstAvailable(broken()).isAvailable()]).toEqual([true, false])
})

it('probes each backend once', () => {
  const member = fake('only', ['bounds'])
  const outer = firstAvailable(firstAvailable(member, member))
  outer.isAvailable()
  call(outer, 'bounds')
  expect(member.isAvailable).toHaveBeenCalledTimes(1)
})

it('looks through nested lists, and falls past their gaps', () => {
  const inner = firstAvailable(broken(), fake('inner', ['bounds']))
  const outer = firstAvailable(inner, fake('last', ['bounds', 'encode']))
  expect(outer.chosen).toEqual({ bounds: 'inner', encode: 'last' })
})

it('falls past the gaps of a list that was copied and renamed', () => {
  const renamed = { ...firstAvailable(fake('inner', ['bounds'])), name: 'mine' }
  const outer = firstAvailable(renamed, fake('last', ['encode']))
  expect(outer.chosen).toEqual({ bounds: 'mine', encode: 'last' })
})

it('names all that it tried when no backend has a kernel', () => {
  const list = firstAvailable(firstAvailable(broken()), fake('partial', ['bounds']))
  expect(() => call(list, 'tangents')).toThrow(
    expect.objectContaining({
      code: 'missing-kernel',
      message: expect.stringContaining(
        "'tangents'; tried broken (unavailable: no addon), partial (lacks it)",
      ),
    }),
  )
  expect(() => call(firstAvailable(), 'bounds')).toThrow('an empty list')
})

it('takes kernels that are methods of a class', () => {
  class Kernels {
    answer = { min: [1, 2, 3], max: [4, 5, 6] }
    bounds() {
      return this.answer as never
    }
  }
  const kernels = new Kernels()
  const list = firstAvailable({ name: 'class', isAvailable: () => true, kernels })
  expect(call(list, 'bounds')).toBe(kernels.answer)
})

it('refuses what is not a backend', () => {
  expect(() => firstAvailable(fake('a', []), undefined as never)).toThrow('argument 2')
})

it('serves any set of operations, and passes on a call that a backend declines', () => {
  const hardware = {
    name: 'hardware',
    isAvailable: () => true,
    kernels: { hash: (text: string) => `hardware ${text}` },
    accepts: { hash: (text: string) => text.length > 3 },
  }
  const software = {
    name: 'software',
    isAvailable: () => true,
    kernels: { hash: (text: string) => `software ${text}` },
  }
  const { kernels } = firstAvailable(firstAvailable(hardware), software)
  expect([kernels.hash('long'), kernels.hash('ab')]).toEqual(['hardware long', 'software ab'])
  expect(firstAvailable(hardware).kernels.hash('ab')).toBe('hardware ab')
})

const remote = (hash: (text: string) => Promise<string>) =>
  ({ name: 'remote', asynchronous: true, isAvailable: () => true, kernels: { hash } }) as const
const local = {
  name: 'local',
  isAvailable: () => true,
  kernels: { hash: (text: string) => `local ${text}`, size: () => 1 },
}

it('returns promises from every kernel once a member is asynchronous, through nested lists', async () => {
  const list = firstAvailable(firstAvailable(remote(async (text) => text)), local)
  expect(list.asynchronous).toBe(true)
  await expect(list.kernels.hash('far')).resolves.toBe('far')
  await expect(list.kernels.size()).resolves.toBe(1)
})

it('falls back when an asynchronous member turns out unavailable, and on no other error', async () => {
  const failing = (code: string) => remote(() => Promise.reject(new DiecastError(code, code)))
  const hash = (code: string) => firstAvailable(failing(code), local).kernels.hash('text')
  await expect(hash('backend-unavailable')).resolves.toBe('local text')
  await expect(hash('invalid-argument')).rejects.toThrow('invalid-argument')
})
