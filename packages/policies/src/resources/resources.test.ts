import fc from 'fast-check'
import { expect, it, vi } from 'vitest'
import { resources, type Lease } from '../index.js'

function tracked(keep?: { budget: number; sizeOf(value: string): number }) {
  const load = vi.fn(async (key: string) => key)
  const freed: string[] = []
  return {
    load,
    freed,
    assets: resources({ text: { load, unload: (value) => void freed.push(value), keep } }),
  }
}

it('shares one load among concurrent callers, and frees after the last release', async () => {
  const { assets, load, freed } = tracked()
  const [first, second] = await Promise.all([
    assets.acquire('text', 'a'),
    assets.acquire('text', 'a'),
  ])
  first.close()
  first.close()
  expect([load.mock.calls.length, second.value, freed]).toEqual([1, 'a', []])
  second.close()
  expect(freed).toEqual(['a'])
})

it('releases at the end of a using block, and keeps kinds apart', async () => {
  const unload = vi.fn()
  const assets = resources({
    square: { load: (n: number) => n * n, unload },
    half: { load: (n: number) => n / 2 },
  })
  {
    using square = await assets.acquire('square', 4)
    expect([square.value, (await assets.acquire('half', 4)).value]).toEqual([16, 2])
    expect(unload).not.toHaveBeenCalled()
  }
  expect(unload).toHaveBeenCalledWith(16)
})

it('fails all who wait on a failed load, and tries again for the next', async () => {
  const { assets, load } = tracked()
  load.mockRejectedValueOnce(new Error('offline'))
  const retried = assets.acquire('text', 'a').catch(() => assets.acquire('text', 'a'))
  await expect(assets.acquire('text', 'a')).rejects.toThrow('offline')
  expect([(await retried).value, load.mock.calls.length]).toEqual(['a', 2])
})

it('keeps the recently used within a budget, and never frees one that is held', async () => {
  const { assets, load, freed } = tracked({ budget: 5, sizeOf: (text) => text.length })
  for (const key of ['aa', 'bb', 'aa', 'cc']) (await assets.acquire('text', key)).close()
  expect([freed, load.mock.calls.length]).toEqual([['bb'], 3])
  const large = await assets.acquire('text', 'too large')
  expect(freed).toEqual(['bb', 'aa', 'cc'])
  large.close()
  expect(freed.at(-1)).toBe('too large')
})

it('frees all on closing, a load in flight included, and then refuses', async () => {
  const { assets, freed } = tracked()
  const held = await assets.acquire('text', 'held')
  const late = assets.acquire('text', 'late')
  assets[Symbol.dispose]()
  await expect(late).rejects.toThrow(expect.objectContaining({ code: 'closed' }))
  held.close()
  assets.close()
  expect(freed).toEqual(['held', 'late'])
  await expect(assets.acquire('text', 'a')).rejects.toThrow('closed')
})

it('frees each load exactly once, and none while it is held, in any order of events', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(fc.boolean(), fc.nat(3)), { size: 'medium' }),
      fc.nat(3),
      async (steps, budget) => {
        const loaded: { freed: number }[] = []
        const load = () => loaded[loaded.push({ freed: 0 }) - 1]
        const assets = resources({
          item: {
            load: (key: number) => (void key, load()),
            unload: (item) => void item.freed++,
            keep: { budget },
          },
        })
        const held: Lease<{ freed: number }>[] = []
        for (const [acquires, n] of steps) {
          if (acquires) held.push(await assets.acquire('item', n))
          else held.splice(n, 1)[0]?.close()
          expect(held.filter(({ value }) => value.freed)).toEqual([])
          const distinct = new Set(held.map(({ value }) => value)).size
          expect(loaded.filter(({ freed }) => !freed).length).toBeLessThanOrEqual(
            Math.max(budget, distinct),
          )
        }
        assets.close()
        expect(loaded.filter(({ freed }) => freed !== 1)).toEqual([])
      },
    ),
    { seed: 1 },
  ))

it('refuses an unknown kind, a kind that cannot load, and a bad budget', async () => {
  await expect(tracked().assets.acquire('txt' as never, 'a' as never)).rejects.toThrow(
    "the nearest is 'text'",
  )
  expect(() => resources({ image: {} } as never)).toThrow(/image.*it needs load \(function\)/)
  expect(() => tracked({ budget: NaN, sizeOf: () => 1 })).toThrow('budget for text is NaN')
})
