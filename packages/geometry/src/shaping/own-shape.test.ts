import { template } from '@diecast/core'
import { expect, it } from 'vitest'
import { expectSoundFaces, failure, read, snapshot } from '../../test/support.js'
import {
  defineLayout,
  fillChannel,
  finishShape,
  joinGrid,
  Lit,
  plane,
  planGrids,
  setXy,
  setXyz,
  startShape,
  triangle,
  type Layout,
} from '../index.js'

const cards = template(<L extends Layout>(layout: L, count: number) => {
  const plan = planGrids(Array.from({ length: count }, (_, z) => ({ columns: 1, rows: 1, z })))
  const draft = startShape(layout, plan.vertexCount, plan.triangleCount)
  for (const grid of plan.grids) {
    for (let i = 0; i < 4; i++) {
      const [u, v] = [i % 2, i >> 1]
      setXyz(draft.position, grid.firstVertex + i, u - 0.5, 0.5 - v, grid.z)
      setXyz(draft.normal, grid.firstVertex + i, 0, 0, 1)
      setXyz(draft.tangent, grid.firstVertex + i, 1, 0, 0)
      setXy(draft.uv, grid.firstVertex + i, u, v)
    }
    joinGrid(draft.mesh.indices, grid)
  }
  finishShape(layout, draft)
  return draft.mesh
})

it("a user's shape gets any layout, and writes to a channel that it lacks are passed over", () => {
  const Odd = defineLayout(
    { uv: 'unorm8x2', position: 'float16x4' },
    { handedness: 'left', uvOrigin: 'bottom-left' },
  )
  expect(snapshot(cards(Odd, 1))).toEqual(snapshot(plane(Odd)))
  expectSoundFaces(cards(Lit, 3))
  expect(new Set(cards(Lit, 3).indices).size).toBe(12)
})

it.each([-1, 1.5, NaN])('refuses to start a shape of %d vertices', (count) => {
  expect(() => startShape(Lit, count, 1)).toThrow(failure('invalid-argument', `${count} vertices`))
})

const Own = defineLayout({ position: 'float32x3', id: 'uint32', mix: 'unorm8x2' })

it('fills a channel from the others and from the index', () => {
  const mesh = fillChannel(triangle(Own), 'id', (_, i) => 2 ** 32 - 1 - i)
  expect(read(mesh, 'id')).toEqual([2 ** 32 - 1, 2 ** 32 - 2, 2 ** 32 - 3])
  fillChannel(mesh, 'mix', ({ position: [, y], id }) => [Math.max(y, 0), id[0] % 2])
  expect(read(mesh, 'mix')).toEqual([0, 1, 1, 0, 0, 1])
})

it.each([
  [(_: unknown, i: number) => [i, 0], 'value-out-of-range', 'vertex 2'],
  [() => 1, 'invalid-argument', '2 numbers'],
  [() => ['1', '1'], 'invalid-argument', '2 numbers'],
  [() => undefined, 'invalid-argument', 'vertex 0'],
  [[1, 1], 'invalid-argument', 'writeChannel'],
])('refuses the callback %s, and changes nothing', (callback, code, text) => {
  const mesh = triangle(Own)
  expect(() => fillChannel(mesh, 'mix', callback as never)).toThrow(failure(code, text))
  expect(snapshot(mesh)).toEqual(snapshot(triangle(Own)))
})
