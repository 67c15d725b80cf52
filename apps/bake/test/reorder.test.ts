import { MeshoptEncoder } from 'meshoptimizer'
import { expect, it } from 'vitest'
import { countCacheMisses } from '../src/measure/cache-misses.js'
import { reorder } from '../src/optimize/reorder.js'

const SIDE = 400
const COUNT = SIDE * SIDE

/** A grid that is too long for one run. Each vertex's x is its number. */
function grid(step: number) {
  const cells = (SIDE - 1) ** 2
  const indices = new Uint32Array(6 * cells)
  for (let at = 0; at < cells; at++) {
    const cell = (at * step) % cells
    const i = cell + Math.floor(cell / (SIDE - 1))
    indices.set([i, i + 1, i + SIDE, i + SIDE, i + 1, i + SIDE + 1], 6 * at)
  }
  const array = new Float32Array(3 * COUNT).map((_, at) => (at % 3 ? 0 : at / 3))
  const position = { array, type: 'VEC3', normalized: false } as const
  return { attributes: new Map([['POSITION', position]]), targets: [], indices }
}

function triangles({ attributes, indices }: ReturnType<typeof reorder>) {
  const { array } = attributes.get('POSITION')!
  const keyOf = (first: number) =>
    [0, 1, 2].reduce((key, i) => key * COUNT + array[3 * indices[first + i]], 0)
  return Buffer.from(new Float64Array(indices.length / 3).map((_, t) => keyOf(3 * t)).sort().buffer)
}

it.each([
  ['in rows', 1],
  ['scattered', 7919],
])('orders a long draw, %s, as well as meshoptimizer does in one piece', async (_, step) => {
  await MeshoptEncoder.ready
  const given = grid(step)
  const { length } = given.indices
  const ordering = { draws: [{ length, keepOrder: false }], keepVertices: false, forSize: false }
  const ordered = reorder(given, ordering, MeshoptEncoder)
  expect(triangles(ordered).equals(triangles(given))).toBe(true)

  MeshoptEncoder.reorderMesh(given.indices, true, false)
  const [ours, whole] = [ordered, given].map(({ indices }) =>
    countCacheMisses(indices, [length], COUNT),
  )
  expect(ours / whole).toBeLessThan(1.02)
})
