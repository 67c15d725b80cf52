import { constexpr } from '@diecast/core'
import { cross, dot, type Vector } from '../vector.js'

/** Points on the unit sphere, packed, and the triangles between them. */
export interface Geodesic {
  readonly points: Float64Array
  readonly indices: Uint32Array<ArrayBuffer>
}

/** The corners of three golden rectangles, turned as three.js has them. */
function icosahedronCorners(): Vector[] {
  const golden = (1 + Math.sqrt(5)) / 2
  return [-1, 1].flatMap((short) =>
    [-golden, golden].flatMap((long): Vector[] => [
      [short, long, 0],
      [0, short, long],
      [long, 0, short],
    ]),
  )
}

/** Each three corners that are an edge's length apart, anticlockwise from outside. */
function icosahedronFaces(corners: Vector[]): number[][] {
  const faces: number[][] = []
  // Neighbours are 63° apart, and all others over 90°.
  const adjacent = (a: number, b: number): boolean => dot(corners[a], corners[b]) > 0
  for (let a = 0; a < 12; a++) {
    for (let b = a + 1; b < 12; b++) {
      for (let c = b + 1; c < 12 && adjacent(a, b); c++) {
        if (!adjacent(a, c) || !adjacent(b, c)) continue
        faces.push(dot(corners[a], cross(corners[b], corners[c])) > 0 ? [a, b, c] : [a, c, b])
      }
    }
  }
  return faces
}

const icosahedron = /* @__PURE__ */ constexpr(() => {
  const corners = icosahedronCorners()
  return { corners, faces: icosahedronFaces(corners) }
})()

/** An icosahedron with each edge cut in `parts`, pushed out to the sphere. Faces share their points. */
export function geodesic(parts: number): Geodesic {
  const { corners, faces } = icosahedron
  const points = new Float64Array(3 * (10 * parts ** 2 + 2))
  const indices = new Uint32Array(60 * parts ** 2)
  /** The points on corners and edges, by `edgeKey`. */
  const shared = new Map<number, number>()
  let count = 0
  let corner = 0
  let above = new Uint32Array(parts + 1)
  let below = new Uint32Array(parts + 1)

  for (const [a, b, c] of faces) {
    const [[ax, ay, az], [bx, by, bz], [cx, cy, cz]] = [corners[a], corners[b], corners[c]]
    const vertexAt = (i: number, j: number, k: number): number => {
      if (i === 0 || j === 0 || k === 0) {
        const key =
          i === 0 ? edgeKey(b, j, c, k) : j === 0 ? edgeKey(a, i, c, k) : edgeKey(a, i, b, j)
        const known = shared.get(key)
        if (known !== undefined) return known
        shared.set(key, count)
      }
      // Whole weights, so that points on the seam and the poles get exact zeros.
      const x = i * ax + j * bx + k * cx
      const y = i * ay + j * by + k * cy
      const z = i * az + j * bz + k * cz
      const scale = 1 / Math.sqrt(x * x + y * y + z * z)
      points[3 * count] = x * scale + 0
      points[3 * count + 1] = y * scale + 0
      points[3 * count + 2] = z * scale + 0
      return count++
    }

    for (let row = 0; row <= parts; row++) {
      for (let k = 0; k <= row; k++) below[k] = vertexAt(parts - row, row - k, k)
      corner = joinRows(indices, corner, above, below, row)
      ;[above, below] = [below, above]
    }
  }
  return { points, indices }
}

/** The same number for one blend of two corners, from either face that has it. */
function edgeKey(a: number, aWeight: number, b: number, bWeight: number): number {
  if (aWeight === 0) return b
  if (bWeight === 0) return a
  return a < b ? 144 * aWeight + 12 * a + b : 144 * bWeight + 12 * b + a
}

/** Joins a row of `count` vertices to the one below it, which has one more. */
function joinRows(
  indices: Uint32Array,
  at: number,
  above: Uint32Array,
  below: Uint32Array,
  count: number,
): number {
  for (let k = 0; k < count; k++) {
    indices[at++] = above[k]
    indices[at++] = below[k]
    indices[at++] = below[k + 1]
    if (k === count - 1) break
    indices[at++] = above[k]
    indices[at++] = below[k + 1]
    indices[at++] = above[k + 1]
  }
  return at
}
