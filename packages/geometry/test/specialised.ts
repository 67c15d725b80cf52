// Runs only beside geometry's suite under the specialiser, to show that it really is at work.
import { expect, it } from 'vitest'
import { box, defineLayout, Lit, sphere, triangle } from '../src/index.js'
import { snapshot } from './support.js'

/** Hides a constant from the specialiser. */
const atRunTime = <Value>(value: Value) => structuredClone(value)

it('sends a call with constants to a copy', () => {
  expect(String(() => sphere(Lit, { radius: 2 }))).toMatch(/sphere\$[\da-f]{10}/)
})

it('gives the bytes that the general code gives, in any layout', () => {
  const Narrow = defineLayout(
    {
      color: 'unorm8x4',
      uv: 'float16x2',
      tangent: 'snorm8x4',
      normal: 'snorm16x4',
      position: 'float16x4',
    },
    { storage: 'planar', handedness: 'left', uvOrigin: 'bottom-left', index: 'uint32' },
  )
  const specialised = [
    sphere(Narrow, { heightSegments: 3 }),
    box(Narrow, { depth: 2 }),
    triangle(Narrow),
  ]
  const layout = atRunTime(Narrow)
  const general = [
    sphere(layout, atRunTime({ heightSegments: 3 })),
    box(layout, atRunTime({ depth: 2 })),
    triangle(layout),
  ]
  expect(specialised.map(snapshot)).toEqual(general.map(snapshot))
})
