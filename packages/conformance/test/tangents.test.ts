import type { Kernels } from '@diecast/core'
import fc from 'fast-check'
import { generateTangents } from 'mikktspace'
import * as three from 'three'
import { describe, expect, it } from 'vitest'
import {
  backends,
  byCorner,
  dragon,
  expectClose,
  expectSoundSplit,
  noise,
  packed,
  place,
  placement,
  tangle,
} from './support.js'

interface Input {
  position: Float32Array
  normal: Float32Array
  uv: Float32Array
  indices: Uint16Array | Uint32Array
}

function inputOf(
  geometry: three.BufferGeometry,
  map?: (p: Float32Array, i: number) => number[],
): Input {
  const position = geometry.getAttribute('position').array as Float32Array
  const vertices = Array.from({ length: position.length / 3 }, (_, i) => i)
  return {
    position,
    normal: geometry.getAttribute('normal').array as Float32Array,
    uv: map
      ? Float32Array.from(vertices.flatMap((i) => map(position.subarray(3 * i, 3 * i + 3), i)))
      : (geometry.getAttribute('uv').array as Float32Array),
    indices: (geometry.getIndex()?.array as Uint16Array) ?? Uint32Array.from(vertices),
  }
}

const run = (kernels: Kernels, { position, normal, uv, indices }: Input) =>
  kernels.tangents(packed(position, 3), packed(normal, 3), packed(uv, 2), uv.length / 2, indices)

/** The share of well-formed corners that are within 0.1° of MikkTSpace's, with the same sign. */
function agreement(ours: Float32Array, { position, normal, uv, indices }: Input) {
  const [p, n, t] = [
    byCorner(position, 3, indices),
    byCorner(normal, 3, indices),
    byCorner(uv, 2, indices),
  ]
  const theirs = generateTangents(p, n, t)
  const at = (array: Float32Array, start: number) => new three.Vector3().fromArray(array, start)
  let wellFormed = 0
  let agreeing = 0
  for (let corner = 0; corner < indices.length; corner++) {
    const first = corner - (corner % 3)
    const [au, av, bu, bv, cu, cv] = t.subarray(2 * first)
    const area = new three.Triangle(...[0, 3, 6].map((i) => at(p, 3 * first + i))).getArea()
    const mapped = (bu - au) * (cv - av) !== (bv - av) * (cu - au)
    if (!area || !mapped || at(n, 3 * corner).length() < 0.5) continue
    wellFormed++
    const angle = at(ours, 4 * corner).angleTo(at(theirs, 4 * corner))
    if (angle < Math.PI / 1800 && ours[4 * corner + 3] === theirs[4 * corner + 3]) agreeing++
  }
  expect(wellFormed).toBeGreaterThan(indices.length / 4)
  return agreeing / wellFormed
}

const jitter = noise(5, 20_000)
const meshes: Record<string, () => Input> = {
  sphere: () => inputOf(new three.SphereGeometry(2, 48, 24)),
  'torus knot': () => inputOf(new three.TorusKnotGeometry(1, 0.3, 100, 12)),
  cone: () => inputOf(new three.ConeGeometry(1, 2, 20, 3)),
  'unindexed icosphere': () => inputOf(new three.IcosahedronGeometry(1, 6)),
  'flat-shaded dodecahedron': () => inputOf(new three.DodecahedronGeometry()),
  'torus with mirrored UVs': () =>
    inputOf(new three.TorusGeometry(1, 0.4, 24, 48), ([x, y]) => [Math.abs(x), y]),
  'torus with random UVs': () =>
    inputOf(new three.TorusGeometry(1, 0.4, 40, 80), (_, i) => [jitter[2 * i], jitter[2 * i + 1]]),
  'torus with six UVs, so that many faces have no UV area': () =>
    inputOf(new three.TorusGeometry(1, 0.4, 40, 80), (_, i) =>
      [0, 6].map((start) => jitter[start + Math.floor(3 * jitter[20 + i] + 3)]),
    ),
  'dragon, projected': () => inputOf(dragon(), ([x, y]) => [5 * x, 5 * y]),
  'dragon, wrapped': () => inputOf(dragon(), ([x, y, z]) => [Math.atan2(z, x), 5 * y]),
}

describe.each(backends)('$name tangents', ({ kernels }) => {
  it.each(Object.entries(meshes))("are MikkTSpace's on a %s", (_name, make) => {
    const input = make()
    const split = run(kernels, input)
    expectSoundSplit(split, input.indices, input.uv.length / 2, 4)
    expect(agreement(byCorner(split.values, 4, split.indices), input)).toBeGreaterThanOrEqual(0.999)
  })

  it('are unit, perpendicular and signed on any input, at any offset and stride', () => {
    const spoiler = fc.constantFrom(0, 0.25, NaN, Infinity, 1e30, 1e-30)
    fc.assert(
      fc.property(tangle, spoiler, fc.tuple(placement, placement, placement), (mesh, spoil, at) => {
        const { vertices, seed, indices } = mesh
        const values = [3, 3, 2].map((width, i) =>
          noise(seed + 2 * i, width * vertices).map((v) => (v > 0.8 ? spoil : Math.round(2 * v))),
        )
        const inputs = values.map((each, i) => place(each, each.length / vertices, at[i]))
        const [p, n, t] = inputs.map(({ operand }) => operand)
        const split = kernels.tangents(p, n, t, vertices, indices)
        expectSoundSplit(split, indices, vertices, 4)
        inputs.forEach((input) => input.expectUntouched())
        ;[...Array(vertices).keys(), ...split.sources].forEach((source, vertex) => {
          const normal = new three.Vector3().fromArray(values[1], 3 * source).normalize()
          const cosine = normal.dot(new three.Vector3().fromArray(split.values, 4 * vertex))
          expect(Math.abs(cosine || 0)).toBeLessThan(1e-3)
          expect(Math.abs(split.values[4 * vertex + 3])).toBe(1)
        })
      }),
    )
  })

  it('agree with the first backend on tangled triangles', () => {
    fc.assert(
      fc.property(tangle, ({ vertices, seed, indices }) => {
        // All in one plane, which keeps the sums clear of cancelling.
        const position = noise(seed, 3 * vertices).map((v, i) => (i % 3 === 2 ? 0 : v))
        const uv = position.filter((_, i) => i % 3 < 2).map((v) => v + 0.2 * v * v)
        const normal = position.map((_, i) => Number(i % 3 === 2))
        const input = { position, normal, uv, indices }
        const [ours, theirs] = [kernels, backends[0].kernels].map((each) => {
          const split = run(each, input)
          return byCorner(split.values, 4, split.indices)
        })
        expectClose(ours, theirs, 0.02)
      }),
    )
  })

  it('keeps two closed fans apart where they touch at one vertex', () => {
    const ring = [
      [1, 0],
      [0, 1],
      [-1, 0],
      [0, -1],
    ]
    const input = {
      position: Float32Array.from([
        0,
        0,
        0,
        ...[1, -1].flatMap((z) => ring.flatMap(([x, y]) => [x, y, z])),
      ]),
      normal: Float32Array.from({ length: 27 }, (_, i) => Number(i % 3 === 2)),
      uv: Float32Array.from([0, 0, ...ring.flat(), ...ring.flatMap(([x, y]) => [y, -x])]),
      indices: Uint16Array.from(
        [1, 5].flatMap((at) => ring.flatMap((_, i) => [0, at + i, at + ((i + 1) % 4)])),
      ),
    }
    const split = run(kernels, input)
    expect([...split.sources]).toEqual([0])
    expect(agreement(byCorner(split.values, 4, split.indices), input)).toBe(1)
  })

  it('splits no vertex of a smoothly mapped mesh', () => {
    expect(run(kernels, meshes['torus knot']()).sources).toHaveLength(0)
  })

  it.each([2 ** -40, 2 ** 40])('are the same at a scale of %d', (scale) => {
    const input = meshes['torus knot']()
    const scaled = { ...input, position: input.position.map((v) => v * scale) }
    expectClose(run(kernels, scaled).values, run(kernels, input).values, 1e-6)
  })

  it('gives the hub of a shuffled fan of 100,000 triangles one tangent', () => {
    const input = inputOf(new three.CircleGeometry(1, 100_000))
    const indices = input.indices.map(
      (_, i) => input.indices[3 * ((Math.floor(i / 3) * 7919) % 100_000) + (i % 3)],
    )
    const split = run(kernels, { ...input, indices })
    expect(split.sources).toHaveLength(0)
    expectClose(split.values.subarray(0, 4), [1, 0, 0, 1], 1e-3)
  })
})
