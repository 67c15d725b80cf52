import { Lit } from '@diecast/geometry'
import { catalogue } from '@diecast/shape-catalogue'
import { expect, it } from 'vitest'
import { matchFor } from './shape-matches.js'
import { assertSameWork, entrantsAt } from './shapes.js'

it.each([false, true])(
  'times every shape, on the work of its peers (plugin: %s)',
  async (plugin) => {
    const entrants = await entrantsAt(32, plugin)
    expect(entrants.map(({ name }) => name)).toEqual([...catalogue.keys()])
    for (const entrant of entrants) {
      assertSameWork(entrant)
      const { indices } = catalogue.get(entrant.name)!.make(Lit, entrant.options)
      expect(entrant.ours().indices).toEqual(indices)
    }
  },
)

it.each(['circle', 'box', 'icosphere'])('finds the size for a %s that has no peers', (name) => {
  const shape = { ...catalogue.get(name)!, name: 'new' }
  const cells = shape.make(Lit, matchFor(shape, 32).options).indices.length / 6
  expect(cells).toBeGreaterThanOrEqual(32 * 32)
  expect(cells).toBeLessThan(1.3 * 32 * 32)
})
