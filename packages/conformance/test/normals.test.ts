import fc from 'fast-check'
import {
  BoxGeometry,
  BufferAttribute,
  BufferGeometry,
  CylinderGeometry,
  Triangle,
  Vector3,
} from 'three'
import { toCreasedNormals } from 'three/addons/utils/BufferGeometryUtils.js'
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

function threeNormals(positions: Float32Array, indices: Uint16Array | Uint32Array) {
  const geometry = new BufferGeometry().setAttribute('position', new BufferAttribute(positions, 3))
  geometry.setIndex(new BufferAttribute(indices, 1)).computeVertexNormals()
  return geometry.getAttribute('normal').array
}

/** Vertices whose faces are back to back, so that their sum is all rounding. */
function cancelledVertices(positions: Float32Array, indices: Uint16Array) {
  const sums = new Map<number, { vector: Vector3; area: number }>()
  for (let at = 0; at < indices.length; at += 3) {
    const corners = [...indices.subarray(at, at + 3)]
    const face = new Triangle(...corners.map((v) => new Vector3().fromArray(positions, 3 * v)))
    for (const vertex of corners) {
      const sum = sums.get(vertex) ?? { vector: new Vector3(), area: 0 }
      sum.vector.addScaledVector(face.getNormal(new Vector3()), face.getArea())
      sum.area += face.getArea()
      sums.set(vertex, sum)
    }
  }
  return new Set([...sums].filter(([, s]) => s.vector.length() < s.area / 100).map(([v]) => v))
}

const arrays = (geometry: BufferGeometry) => ({
  positions: geometry.getAttribute('position').array as Float32Array,
  indices: geometry.getIndex()!.array as Uint16Array,
  n: geometry.getAttribute('position').count,
})

/** Coordinates in eighths, so that sums are exact and a normal that cancels does so everywhere. */
const lattice = (seed: number, n: number) => noise(seed, 3 * n).map((v) => Math.round(8 * v) / 8)

const withDefault = (normals: ArrayLike<number>) =>
  Float32Array.from(normals, (v, i) =>
    i % 3 === 2 && !v && !normals[i - 1] && !normals[i - 2] ? 1 : v,
  )

describe.each(backends)('$name', ({ kernels }) => {
  describe('smoothNormals', () => {
    it("equal three.js's on any triangles, at any offset and stride", () => {
      fc.assert(
        fc.property(tangle, placement, placement, ({ vertices, seed, indices }, from, to) => {
          const values = lattice(seed, vertices)
          const positions = place(values, 3, from)
          const target = place(new Float32Array(values.length), 3, to)
          kernels.smoothNormals(target.operand, positions.operand, vertices, indices)
          expectClose(target.read(), withDefault(threeNormals(values, indices)), 1e-6)
          target.expectOnlyVectorsChanged()
          positions.expectUntouched()
        }),
      )
    })

    it.each([1, 1e-12, 1e15])("equal three.js's on the dragon, scaled by %d", (scale) => {
      const { positions, indices, n } = arrays(dragon())
      const factor = 2 ** Math.round(Math.log2(scale))
      const target = place(new Float32Array(3 * n), 3, { lead: 1, offset: 3, gap: 5 })
      kernels.smoothNormals(
        target.operand,
        packed(
          positions.map((v) => v * factor),
          3,
        ),
        n,
        indices,
      )
      const expected = withDefault(threeNormals(positions, indices))
      const cancelled = cancelledVertices(positions, indices)
      const comparable = (_: number, i: number) => !cancelled.has(Math.floor(i / 3))
      expect(cancelled.size).toBeLessThan(n / 50)
      expectClose(target.read().filter(comparable), expected.filter(comparable), 1e-4)
      target.expectOnlyVectorsChanged()
    })
  })

  describe('creaseNormals', () => {
    it('at angle 0 gives each corner the normal of its face', () => {
      fc.assert(
        fc.property(tangle, placement, ({ vertices, seed, indices }, at) => {
          const values = lattice(seed, vertices)
          const positions = place(values, 3, at)
          const split = kernels.creaseNormals(positions.operand, vertices, indices, 0)
          expectSoundSplit(split, indices, vertices, 3)
          positions.expectUntouched()
          const ours = byCorner(split.values, 3, split.indices)
          const faces = threeNormals(byCorner(values, 3, indices), Uint32Array.from(indices.keys()))
          const hasArea = (i: number) => faces.subarray(i - (i % 3), i - (i % 3) + 3).some(Boolean)
          expectClose(
            ours,
            faces.map((v, i) => (hasArea(i) ? v : ours[i])),
            1.1e-4,
          )
        }),
      )
    })

    it('agrees with the first backend at any angle', () => {
      fc.assert(
        fc.property(tangle, fc.constantFrom(0.3, 1, 2, 3), ({ vertices, seed, indices }, angle) => {
          const positions = packed(lattice(seed, vertices), 3)
          const split = kernels.creaseNormals(positions, vertices, indices, angle)
          const expected = backends[0].kernels.creaseNormals(positions, vertices, indices, angle)
          expectSoundSplit(split, indices, vertices, 3)
          expect(split.indices).toEqual(expected.indices)
          expectClose(split.values, expected.values, 1e-5)
        }),
      )
    })

    it("smooths a cylinder's seam and keeps its rims, as three.js does", () => {
      const geometry = new CylinderGeometry(1, 1, 2, 64, 2)
      const { positions, indices, n } = arrays(geometry)
      // three.js leaves the seam's two sides a rounding error apart.
      const closed = positions.map((v) => (Math.abs(v) < 1e-9 ? 0 : v))
      const split = kernels.creaseNormals(packed(closed, 3), n, indices, Math.PI / 3)
      const theirs = toCreasedNormals(geometry, Math.PI / 3).getAttribute('normal').array
      expectClose(byCorner(split.values, 3, split.indices), theirs, 1e-5)
      expect(split.sources).toHaveLength(0)
    })

    it('counts an edge of exactly the angle as smooth', () => {
      const { positions, indices, n } = arrays(new BoxGeometry())
      const zeros = (angle: number) =>
        kernels.creaseNormals(packed(positions, 3), n, indices, angle).values.filter((v) => !v)
          .length
      expect([zeros(Math.PI / 2), zeros(Math.PI / 2 - 0.001)]).toEqual([0, 48])
    })
  })
})
