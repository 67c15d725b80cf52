import { configure, type ConfigDefinition } from '@diecast/policies'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it, vi } from 'vitest'
import { failure } from '../../test/support.js'
import * as geometry from '../index.js'
import {
  box,
  cylinder,
  defineLayout,
  lathe,
  Lit,
  parametric,
  ring,
  sphere,
  torus,
  torusKnot,
  triangle,
  tube,
} from '../index.js'

const files = readdirSync(import.meta.dirname).filter((file) => !file.includes('.test.'))
const modules = await Promise.all(files.map((file) => import(join(import.meta.dirname, file))))
const configs = modules
  .flatMap((module) => Object.values<ConfigDefinition>(module))
  .filter((each) => each.fields && each.name in geometry)

describe.each(configs)('$name', (config) => {
  const { name } = config
  const defaults: Record<string, unknown> = configure(config, undefined as never)
  // A knot's turns are whole numbers of any size, which are tried below.
  const measures = Object.keys(defaults).filter(
    (option) => typeof defaults[option] === 'number' && !/^[pq]$/.test(option),
  )
  const counts = measures.filter((option) => /segments$|^(slices|stacks|detail)$/i.test(option))
  const make = (option: string, value: unknown) => () =>
    geometry[name as 'box'](Lit, { [option]: value })

  it.each(measures)('refuses an absurd %s', (option) => {
    for (const value of [NaN, Infinity, -Infinity, -1e39, '1', null]) {
      expect(make(option, value)).toThrow(failure('invalid-option', option))
    }
  })

  it.each(counts)('refuses an absurd %s before it allocates', (option) => {
    for (const value of [-1, 2.5, NaN, Infinity]) {
      expect(make(option, value)).toThrow(failure('invalid-option', option))
    }
    for (const type of ['ArrayBuffer', 'Float32Array', 'Float64Array', 'Uint32Array'] as const) {
      vi.stubGlobal(
        type,
        new Proxy(globalThis[type], { construct: () => expect.fail(`made a ${type}`) }),
      )
    }
    try {
      for (const value of [1e9, 1e300]) expect(make(option, value)).toThrow(failure('too-large'))
    } finally {
      vi.unstubAllGlobals()
    }
  })
})

it.each([
  [() => sphere(Lit, { radius: NaN }), 'invalid-option', 'radius is NaN'],
  [() => sphere(Lit, { radius: '2' as never }), 'invalid-option', "radius is '2'"],
  [() => sphere(Lit, { widthSegments: 2 }), 'invalid-option', '3 or more'],
  [() => sphere(Lit, { heightSegments: 2.5 }), 'invalid-option', 'whole number'],
  [() => sphere(Lit, { phiLength: 360 }), 'invalid-option', '2π'],
  [() => sphere(Lit, { segments: 3 } as never), 'invalid-option', "no option 'segments'"],
  [() => sphere(Lit, { widthSegments: 1e9, heightSegments: 1e9 }), 'too-large', '2 GiB'],
  [() => sphere({ radius: 2 } as never), 'invalid-layout', 'defineLayout'],
  [
    () => sphere(defineLayout({ position: 'snorm16x4' }), { radius: 2 }),
    'value-out-of-range',
    '-1 to 1',
  ],
  [() => box(Lit, { depth: 1e-50 }), 'invalid-option', 'float32'],
  [() => ring(Lit, { innerRadius: 1 - 1e-9 }), 'invalid-option', 'below outerRadius'],
  [() => cylinder(Lit, { radiusTop: 0, radiusBottom: 0 }), 'invalid-option', 'radiusTop is 0'],
  [() => torus(Lit, { radius: 0.3 }), 'invalid-option', 'crosses itself'],
  [() => torus(Lit, { tube: 1e-9 }), 'invalid-option', 'millionth'],
  [() => torusKnot(Lit, { p: 0 }), 'invalid-option', 'p is 0'],
  [() => torusKnot(Lit, { q: 1.5 }), 'invalid-option', 'q is 1.5'],
  [() => lathe(Lit, { points: [[1, 0]] }), 'invalid-option', '2 or more'],
  [() => lathe(Lit, { points: [1, 0, 1, 1] as never }), 'invalid-option', 'points[0]'],
  [
    () =>
      lathe(Lit, {
        points: [
          [1, 0],
          [NaN, 1],
        ],
      }),
    'invalid-option',
    'points[1] is (NaN, 1)',
  ],
  [
    () =>
      lathe(Lit, {
        points: [
          [1, 0],
          [-1, 1],
        ],
      }),
    'invalid-option',
    'x of points[1]',
  ],
  [
    () =>
      lathe(Lit, {
        points: [
          [0, 0],
          [0, 1],
        ],
      }),
    'invalid-option',
    'on the axis',
  ],
  [() => lathe(Lit, { pionts: [] } as never), 'invalid-option', "nearest is 'points'"],
  [() => tube(Lit, { path: [[0, 0, 0]] as never }), 'invalid-option', 'getPointAt'],
  [() => tube(Lit, { path: (t) => [1 / t, 0, 0] }), 'invalid-option', '(Infinity, 0, 0) at 0'],
  [() => tube(Lit, { path: () => [1, 2, 3] }), 'invalid-option', 'stands still'],
  [() => parametric(Lit, { func: () => {} }), 'invalid-option', 'three finite numbers'],
  [() => parametric(Lit, { func: (u, v) => [u, 1 / v, 0] }), 'invalid-option', 'func(0, 0)'],
  [() => box(Lit, { depth: -1 }), 'invalid-option', 'depth is -1'],
  [() => triangle(Lit, { size: 1e39 }), 'invalid-option', 'float32'],
])('refuses %s', (make, code, text) => {
  expect(make).toThrow(failure(code, text))
})
