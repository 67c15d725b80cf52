import { readChannel } from '@diecast/geometry'
import { vec3 } from 'gl-matrix'
import { describe, expect, it } from 'vitest'
import { lists } from '../src/deform/backends.js'
import { createDeformer } from '../src/deform/deformer.js'
import { RADIUS } from '../src/deform/rest-pose.js'
import { subdivide } from '../src/deform/subdivide.js'
import { build } from '../src/meshes/build.js'
import { shapes } from '../src/meshes/shapes.js'
import { choices, parseSettings } from '../src/settings.js'

const deformations = choices.deform.filter((name) => name !== 'off')

describe.each(deformations)('%s', (name) => {
  function move(point: vec3, time: number, normal: vec3 = [0, 1, 0], tangent: vec3 = [1, 0, 0]) {
    const args = {
      position: Float32Array.from(point),
      normal: Float32Array.from(normal),
      tangent: Float32Array.from([...tangent, -1]),
      time,
    }
    lists.scalar.kernels[name](args, 1)
    return args
  }
  const direction = (seed: number) =>
    vec3.normalize([0, 0, 0], [Math.sin(seed), Math.sin(2.3 * seed + 1), Math.cos(3.7 * seed)])

  it('gives the normal and the tangent of the surface that it moves the points to', () => {
    for (let k = 0; k < 200; k++) {
      const point = vec3.scale([0, 0, 0], direction(k), (RADIUS * k) / 200)
      const normal = direction(k + 0.4)
      const [along, across] = [vec3.create(), vec3.create()]
      vec3.normalize(along, vec3.cross(along, normal, direction(k + 0.9)))
      vec3.cross(across, normal, along)
      const [u, v] = [along, across].map((way) => {
        const [from, to] = [-1e-3, 1e-3].map(
          (step) => move(vec3.scaleAndAdd([0, 0, 0], point, way, step), k / 30).position,
        )
        return vec3.subtract(to, to, from)
      })
      const moved = move(point, k / 30, normal, along)
      const expected = vec3.normalize([0, 0, 0], vec3.cross([0, 0, 0], u, v))
      expect(vec3.distance(moved.normal, expected)).toBeLessThan(1e-3)
      expect(vec3.distance(moved.tangent, vec3.normalize(u, u))).toBeLessThan(1e-3)
      expect(moved.tangent[3]).toBe(-1)
    }
  })

  it('stays within 1 of the origin, and repeats after 2π', () => {
    for (let k = 0; k < 500; k++) {
      const point = vec3.scale([0, 0, 0], direction(k), RADIUS)
      const { position } = move(point, k / 80)
      expect(vec3.length(position)).toBeLessThan(1)
      expect(vec3.distance(position, move(point, k / 80 + 2 * Math.PI).position)).toBeLessThan(1e-5)
    }
  })
})

it.each([
  ...Object.keys(shapes).map((shape) => `shape=${shape}`),
  'shape=box&position=snorm8x4&normal=snorm16x4&uv=unorm8x2&color=unorm8x4&storage=planar',
  'shape=icosphere&position=snorm16x4&normal=none&tangent=none&uv=unorm16x2&color=float32x3',
  'shape=cone&position=float16x4&normal=float32x3&tangent=float16x4&uv=none&color=float32x4',
])('deforms %s in its own layout, from rest each time', async (query) => {
  const settings = parseSettings(`detail=1&${query}`)
  const built = build(settings, undefined)
  const deformer = createDeformer('wave', built)
  const poses = []
  for (const seconds of [0, 1, 0]) poses.push(await deformer.pose(seconds, settings))
  expect(poses[0].layout).toEqual(built.mesh.layout)
  const [first, later, again] = poses.map((mesh) => readChannel(mesh, 'position'))
  expect(first.every((value, i) => Math.abs(value) <= 1 && value === again[i])).toBe(true)
  expect(first.some((value, i) => value !== later[i])).toBe(true)
})

describe('subdivide', () => {
  const position = Float32Array.of(0, 0, 0, 1, 0, 0, 0, 0.3, 0, 0, 0, 0.1)
  const tetrahedron = {
    channels: { position, copy: position },
    indices: Uint16Array.of(0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3),
  }

  it('leaves no long edge and no crack, and interpolates every channel', () => {
    const { channels, indices } = subdivide(tetrahedron, 0.12, 1e4)
    const edges = Array.from(indices, (a, i) => [a, indices[i % 3 === 2 ? i - 2 : i + 1]])
    const known = new Set(edges.map(String))
    const at = (vertex: number) => channels.position.subarray(3 * vertex, 3 * vertex + 3)
    expect(known.size).toBe(edges.length)
    for (const [a, b] of edges) {
      expect(known.has(`${b},${a}`)).toBe(true)
      expect(vec3.distance(at(a), at(b))).toBeLessThanOrEqual(0.12)
    }
    expect(channels.copy).toEqual(channels.position)
  })

  it('stops at a number of triangles', () => {
    const triangles = subdivide(tetrahedron, 1e-6, 500).indices.length / 3
    expect(triangles).toBeGreaterThan(125)
    expect(triangles).toBeLessThanOrEqual(500)
  })
})
