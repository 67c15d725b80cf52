import type { Backend, Kernels } from '@diecast/core'
import { concept } from '@diecast/traits'
import { expectTypeOf, test } from 'vitest'
import {
  configure,
  counters,
  defineConfig,
  firstAvailable,
  host,
  optional,
  parseConfig,
  policy,
  resources,
  select,
  transactions,
} from './index.js'

test('a config keeps literal types, and refuses what it should', () => {
  const Display = defineConfig(
    'display',
    { digits: 4, address: Number, order: { oneOf: ['ltr', 'rtl'] } },
    (config) => {
      expectTypeOf(config.order).toEqualTypeOf<'ltr' | 'rtl'>()
    },
  )
  expectTypeOf(configure(Display, { address: 0x70, order: 'rtl' })).toEqualTypeOf<{
    readonly digits: 4
    readonly address: 112
    readonly order: 'rtl'
  }>()
  expectTypeOf(parseConfig(Display, {}).digits).toEqualTypeOf<number>()
  // @ts-expect-error address has no default
  configure(Display, {})
  // @ts-expect-error no such option
  configure(Display, { address: 1, digts: 2 })
  // @ts-expect-error not one of the choices
  configure(Display, { address: 1, order: 'up' })
  // @ts-expect-error only strings are parsed
  parseConfig(Display, { digits: 2 })
})

test('a host has the members of its policies, and checks that they go together', () => {
  const counting = policy({
    name: 'counting',
    state: (start: number) => ({ count: start }),
    methods: { bump: () => 1 },
  })
  const showing = policy({
    name: 'showing',
    requires: concept('Counter', { count: 'number' }),
    methods: {
      show() {
        return this.count.toFixed()
      },
    },
  })
  const other = policy({ name: 'other', methods: { bump: () => String(1) } })
  expectTypeOf(host([counting, showing])(0).show()).toEqualTypeOf<string>()
  expectTypeOf(host([counting, false])(0)).not.toHaveProperty('show')
  expectTypeOf(host([counting, Math.random() > 0.5 && showing])(0).show).toEqualTypeOf<
    (() => string) | undefined
  >()
  expectTypeOf(
    host([counting, policy({ ...other, replaces: ['bump'] })])(0).bump(),
  ).toEqualTypeOf<string>()
  // @ts-expect-error nothing supplies count
  host([showing])
  // @ts-expect-error both have bump
  host([counting, other])
  // @ts-expect-error counting needs a number
  host([counting])()
})

test('an optional part has one type, on or off', () => {
  expectTypeOf(
    optional(false, () => ({ log: (n: number) => n }), { log: () => 0 }).log,
  ).parameters.toEqualTypeOf<[number]>()
  // @ts-expect-error the stand-in lacks log
  optional(false, () => ({ log() {} }), {})
  // @ts-expect-error no such counter
  counters<'draws'>(true).add('drws')
})

test('a selection is exhaustive, and typed by its key', () => {
  const table = { a: () => 1, b: () => 'b' }
  expectTypeOf(select('a', table)()).toEqualTypeOf<number>()
  expectTypeOf(select('a' as 'a' | 'b', table)()).toEqualTypeOf<number | string>()
  // @ts-expect-error the table lacks c
  select('a' as 'a' | 'c', table)
})

test('a policy list has the operations of all its members', () => {
  const base = { name: '', isAvailable: () => true }
  const list = firstAvailable(
    { ...base, kernels: { a: (n: number) => n } },
    { ...base, kernels: { b: () => String(1) } },
  )
  expectTypeOf([list.kernels.a(1), list.kernels.b()] as const).toEqualTypeOf<
    readonly [number, string]
  >()
  expectTypeOf(firstAvailable({} as Backend).kernels.bounds).toEqualTypeOf<Kernels['bounds']>()
  // @ts-expect-error no member has it
  void list.kernels.c
  // @ts-expect-error it has no probe
  firstAvailable({ name: '', kernels: {} })
})

test('each kind of resource has its own key and value', async () => {
  const assets = resources({
    font: { load: async (name: string) => ({ name }), unload: (font) => void font.name },
    mesh: { load: (id: number) => [id] },
  })
  expectTypeOf((await assets.acquire('font', 'a')).value).toEqualTypeOf<{ name: string }>()
  // @ts-expect-error a mesh's key is a number
  await assets.acquire('mesh', 'a')
  // @ts-expect-error no such kind
  await assets.acquire('sound', 'a')
})

test('a transaction returns its result, and takes no promise', () => {
  const transact = transactions('own', { begin: (): number[] => [], commit() {}, rollback() {} })
  expectTypeOf(transact((batch) => batch.length)).toEqualTypeOf<number>()
  // @ts-expect-error the work must be synchronous
  void transact(async () => 1)
})
