import type { Layout, Mesh } from '@diecast/core'
import { scalar } from '@diecast/simd-scalar'
import { dispatch } from '@diecast/traits'
import { BoxGeometry, SphereGeometry, Vector3, type BufferGeometry } from 'three'
import { describe, expect, it } from 'vitest'
import {
  corners,
  expectClose,
  expectSoundFaces,
  expectSoundTangents,
  faces,
  failure,
  read,
  snapshot,
} from '../../test/support.js'
import { all, cases } from '../../test/shape-cases.js'
import {
  bounds,
  box,
  capsule,
  computeTangents,
  cone,
  convert,
  createMesh,
  defineLayout,
  fullscreenTriangle,
  icosphere,
  lathe,
  Lit,
  parametric,
  plane,
  roundedBox,
  sphere,
  torusKnot,
  triangle,
  tube,
} from '../index.js'
import { threeGeometry } from '../three/index.js'

const narrow = {
  color: 'unorm8x4',
  own: 'uint8',
  uv: 'unorm16x2',
  tangent: 'snorm8x4',
  normal: 'snorm16x4',
  position: 'float16x4',
} as const

const conventions = (['right', 'left'] as const).flatMap((handedness) =>
  (['top-left', 'bottom-left'] as const).map((uvOrigin) => ({ handedness, uvOrigin })),
)

/** In degrees, between a corner's tangent and its face's way of u. A wrong sign counts as 180. */
function worstTangentAngle(mesh: Mesh) {
  const [uvs, normals, tangents] = ['uv', 'normal', 'tangent'].map((name) => corners(mesh, name))
  const up = mesh.layout.uvOrigin === 'top-left' ? -1 : 1
  const angles = faces(mesh).flatMap(({ a, b, c }, face) => {
    const [[u0, v0], [u1, v1], [u2, v2]] = uvs.slice(3 * face, 3 * face + 3)
    const determinant = (u1 - u0) * (v2 - v0) - (u2 - u0) * (v1 - v0)
    const blend = (ofB: number, ofC: number) =>
      b
        .clone()
        .sub(a)
        .multiplyScalar(ofB / determinant)
        .addScaledVector(c.clone().sub(a), ofC / determinant)
    return [0, 1, 2].map((corner) => {
      const normal = new Vector3(...normals[3 * face + corner])
      const [x, y, z, w] = tangents[3 * face + corner]
      const tangent = new Vector3(x, y, z)
      const upright =
        w *
          up *
          normal
            .clone()
            .cross(tangent)
            .dot(blend(u0 - u2, u1 - u0)) >
        0
      return upright
        ? (tangent.angleTo(blend(v2 - v0, v0 - v1).projectOnPlane(normal)) * 180) / Math.PI
        : 180
    })
  })
  return Math.max(...angles)
}

describe.each(Object.entries(cases))('%s', (_name, { make, theirs, closed, coarse, tiled }) => {
  describe.each(conventions)('$handedness-handed, UVs from $uvOrigin', (options) => {
    const mesh = make(defineLayout(all, options))

    it('has sound faces', () => expectSoundFaces(mesh))

    it('has the tangents that its UVs give', () => {
      expectSoundTangents(mesh)
      // A circle of three sides meets its chords at 60°.
      expect(worstTangentAngle(mesh)).toBeLessThan(coarse ? 61 : 12)
      if (coarse) return
      const computed = corners(computeTangents(mesh, scalar), 'tangent').flat()
      expectClose(corners(mesh, 'tangent').flat(), computed, 0.11)
    })

    it.each(['interleaved', 'planar'] as const)('is the same in any formats, %s', (storage) => {
      for (const formats of [
        all,
        { ...narrow, uv: tiled ? 'float16x2' : 'unorm16x2' },
        { position: 'float32x4' },
        { uv: 'float16x2' },
        { tangent: 'float32x4' },
      ] as const) {
        const layout: Layout = defineLayout(formats, { ...options, storage })
        const converted = convert(make(defineLayout(all)), layout, scalar)
        expect(snapshot(make(layout))).toEqual(snapshot(converted))
      }
    })
  })

  const mesh = make(defineLayout(all))

  if (theirs) {
    it("has three.js's area and bounds, and its faces but for those of no area", () => {
      const reference = createMesh(Lit, {
        position: theirs.getAttribute('position').array,
        indices: theirs.getIndex()?.array,
      })
      const areas = (of: Mesh) => faces(of).map((face) => face.getArea())
      const sum = (values: number[]) => values.reduce((a, b) => a + b)
      expectClose([sum(areas(mesh)) / sum(areas(reference))], [1], 1e-5)
      expect(areas(mesh).length).toBe(areas(reference).filter((area) => area > 1e-7).length)
      const box = (of: Mesh) => Object.values(bounds(of, scalar)).flat()
      // three.js takes the slope at the end of a path over a step of 1e-4.
      expectClose(box(mesh), box(reference), theirs.type === 'TubeGeometry' ? 2e-4 : 1e-6)
    })
  }

  it(closed ? 'is closed, to the bit, around a positive volume' : 'is open', () => {
    const points = corners(mesh, 'position').map(String)
    const next = (i: number) => points[i % 3 === 2 ? i - 2 : i + 1]
    const edges = new Set(points.map((point, i) => `${point}>${next(i)}`))
    expect(edges.size).toBe(points.length)
    expect(points.every((point, i) => edges.has(`${next(i)}>${point}`))).toBe(closed ?? false)
    const volume = faces(mesh).reduce((sum, { a, b, c }) => sum + a.dot(b.cross(c)), 0)
    if (closed) expect(volume).toBeGreaterThan(0)
  })
})

describe('triangle', () => {
  it('is exactly this when left-handed', () => {
    const mesh = triangle(defineLayout(all, { handedness: 'left' }), { size: 2 })
    expect(read(mesh, 'position')).toEqual([-2, -2, 0, 0, 2, 0, 2, -2, 0])
    expect(read(mesh, 'normal')).toEqual([0, 0, -1, 0, 0, -1, 0, 0, -1])
    expect(read(mesh, 'uv')).toEqual([0, 1, 0.5, 0, 1, 1])
    expect(read(mesh, 'color')).toEqual([1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 1, 1])
    expect([...mesh.indices]).toEqual([0, 1, 2])
  })

  it('faces +z when right-handed', () => {
    const mesh = triangle(Lit)
    expect(read(mesh, 'normal').slice(0, 3)).toEqual([0, 0, 1])
    expect(faces(mesh)[0].getNormal(new Vector3()).z).toBe(1)
  })
})

describe('beside three.js', () => {
  const layout = defineLayout(all, { uvOrigin: 'bottom-left' })
  const attribute = (geometry: BufferGeometry, name: string) =>
    geometry.toNonIndexed().getAttribute(name).array

  it.each([
    [undefined, new SphereGeometry()],
    [{ radius: 2, widthSegments: 3, heightSegments: 2 }, new SphereGeometry(2, 3, 2)],
    [
      { phiStart: 1, phiLength: 2, thetaStart: 0.5, thetaLength: 1 },
      new SphereGeometry(1, 32, 16, 1, 2, 0.5, 1),
    ],
  ])('a sphere of %j has the same corners', (options, theirs) => {
    const mesh = sphere(layout, options)
    expect(mesh.vertexCount).toBe(theirs.getAttribute('position').count)
    for (const name of ['position', 'normal', 'uv']) {
      expectClose(corners(mesh, name).flat(), attribute(theirs, name))
    }
  })

  it.each([
    ...['plane, divided', 'sector', 'ring, in part', 'frustum', 'torus, in part', 'torusKnot'],
    ...[
      'roundedBox, fine',
      'lathe, in part',
      'tube, closed',
      'parametric',
      'icosphere of detail 0',
    ],
  ])('%s has the same normal and UV at each place', (name) => {
    const vertices = (mesh: Mesh) => {
      const channels = ['position', 'normal', 'uv'].map((each) => corners(mesh, each))
      const rows = channels[0].map((_, i) => channels.flatMap((channel) => channel[i]))
      return [...new Map(rows.map((row) => [String(row), row])).values()]
    }
    const theirs = vertices(dispatch(threeGeometry)(cases[name].theirs!).toMesh(layout))
    // The normals of three.js's knot ignore the tilt of its circles.
    const near = (a: number[], b: number[]) =>
      a.every(
        (value, i) =>
          Math.abs(value - b[i]) < (name === 'torusKnot' && i >= 3 && i < 6 ? 0.05 : 2e-5),
      )
    const strays = vertices(cases[name].make(layout)).filter(
      (ours) => !theirs.some((each) => near(ours, each)),
    )
    expect(strays).toEqual([])
  })

  it.each([
    [undefined, new BoxGeometry()],
    [
      { width: 1, height: 2, depth: 3, widthSegments: 4, heightSegments: 5, depthSegments: 6 },
      new BoxGeometry(1, 2, 3, 4, 5, 6),
    ],
  ])('a box of %j has the same vertices', (options, theirs) => {
    const mesh = box(layout, options)
    expect(mesh.indices.length).toBe(theirs.getIndex()!.count)
    for (const name of ['position', 'normal', 'uv']) {
      expectClose(read(mesh, name), theirs.getAttribute(name).array)
    }
  })
})

it('is white', () => {
  expect(new Set(read(cases.cone.make(defineLayout(all)), 'color'))).toEqual(new Set([1]))
})

it('a plane of 65,536 vertices takes 32-bit indices, or is refused 16', () => {
  const options = { widthSegments: 255, heightSegments: 255 }
  expect(plane(Lit, options).indices).toBeInstanceOf(Uint32Array)
  expect(() => plane(defineLayout(all, { index: 'uint16' }), options)).toThrow(failure('too-large'))
})

it('a cone of 3 sides and 1 row has 6 triangles with its cap', () => {
  const areas = faces(cone(Lit, { radialSegments: 3 })).map((face) => face.getArea() > 0.1)
  expect(areas).toEqual(Array(6).fill(true))
})

it('a fullscreen triangle maps the screen to the UV square', () => {
  const mesh = fullscreenTriangle(Lit)
  expect(read(mesh, 'position')).toEqual([-1, -1, 0, 3, -1, 0, -1, 3, 0])
  expect(read(mesh, 'uv')).toEqual([0, 1, 2, 1, 0, -1])
})

it("a knot's normals and tangents are those of its surface, not only near them", () => {
  const [rows, columns] = [8000, 3]
  const mesh = torusKnot(defineLayout(all), { tubularSegments: rows, radialSegments: columns })
  const [position, normal, tangent] = ['position', 'normal', 'tangent'].map((n) => read(mesh, n))
  for (let row = 1; row < rows; row += 37) {
    const vertex = row * (columns + 1) + (row % columns)
    const at = (step: number) => new Vector3().fromArray(position, 3 * (vertex + step))
    const slope = at(columns + 1)
      .sub(at(-columns - 1))
      .normalize()
    expectClose(tangent.slice(4 * vertex, 4 * vertex + 3), slope.toArray(), 2e-4)
    expectClose([slope.dot(new Vector3().fromArray(normal, 3 * vertex))], [0], 2e-4)
  }
})

it.each([
  ['doubles', (point: number[]) => point, 3e-4],
  ['float32', (point: number[]) => Float32Array.from(point), 0.02],
])('a parametric sphere in %s has its own points as normals, poles too', (_name, hold, within) => {
  const func = (u: number, v: number) =>
    hold(new Vector3().setFromSphericalCoords(1, Math.PI * (1 - v), 2 * Math.PI * u).toArray())
  const mesh = parametric(Lit, { func, slices: 9, stacks: 7 })
  const [normal, position] = [read(mesh, 'normal'), read(mesh, 'position')]
  expectClose(normal, position, within)
  expectClose(normal.slice(30, -30), position.slice(30, -30), within / 10)
})

it('an icosphere shares its vertices, and keeps u in a normalised format', () => {
  const mesh = icosphere(defineLayout({ uv: 'unorm16x2' }), { detail: 31 })
  expect(mesh.vertexCount).toBeLessThan(1.02 * (10 * 32 ** 2 + 2))
  expect(Math.max(...read(mesh, 'uv'))).toBe(1)
})

it('an icosphere has just the vertices that its seam needs, at any detail', () => {
  for (let detail = 0; detail < 24; detail++) {
    const { indices, vertexCount } = icosphere(Lit, { detail })
    expect(Math.max(...indices)).toBe(vertexCount - 1)
  }
})

it('a lathe takes sin(π) for the axis, and creases a corner that doubles back', () => {
  const arc = [0, 1, 2, 3, 4].map((i) => [
    Math.sin((i * Math.PI) / 4),
    -Math.cos((i * Math.PI) / 4),
  ])
  expect(lathe(Lit, { points: arc }).indices.length).toBe(3 * 12 * 6)
  expectSoundFaces(
    lathe(Lit, {
      points: [
        [1, 0],
        [3, 0],
        [2.9, 0.01],
      ],
    }),
  )
})

it.each([
  (t: number) => [1 - (1 - t) ** 3, 0, 0],
  (t: number) => [5 + t ** 5, 3, 0],
  (t: number) => [Math.max(0, t - 0.2), 0, 0],
  (t: number) => Float32Array.of(5 + t ** 3, 1, 0),
])('a tube follows a path that eases from or to a stop: %s', (path) => {
  const mesh = tube(defineLayout(all), { path, tubularSegments: 5 })
  expectSoundFaces(mesh)
  expectClose(read(mesh, 'tangent'), Array(mesh.vertexCount).fill([1, 0, 0, 1]).flat())
})

it('leaves out a part too thin for a float32', () => {
  expectSoundFaces(roundedBox(Lit, { radius: 1e-9 }))
  expectSoundFaces(capsule(Lit, { height: 1e-12 }))
})

it("leaves the user's points and curve unfrozen", () => {
  const points = [
    { x: 1, y: 0 },
    { x: 1, y: 1 },
  ]
  const path = { getPointAt: (u: number) => [u, 0, 0], getTangentAt: () => [1, 0, 0] }
  lathe(Lit, { points })
  tube(Lit, { path })
  expect([points, points[0], path].map(Object.isFrozen)).toEqual([false, false, false])
})
