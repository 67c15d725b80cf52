import { constexpr, template, type Indices } from '@diecast/core'
import { cross, dot, type Vector } from '../vector.js'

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

// Both are packed, three numbers to each.
const CORNERS = /* @__PURE__ */ constexpr(() => new Float64Array(icosahedronCorners().flat()))()
const FACES = /* @__PURE__ */ constexpr(() => icosahedronFaces(icosahedronCorners()).flat())()

export function pointCountOf(parts: number): number {
  return 10 * parts * parts + 2
}

/**
 * An icosahedron with each edge cut in `parts`, pushed out to the unit sphere. Writes its triangles,
 * and returns their points, packed. Faces share their points.
 */
export const geodesic = /* @__PURE__ */ template(
  (parts: number, indices: Indices): Float64Array => {
    const points = new Float64Array(3 * pointCountOf(parts))
    /** The points on corners and edges, by `edgeKey`. */
    const shared = new Map<number, number>()
    /** The row above. Each point takes the place of the one over it, once its triangles are made. */
    const above: number[] = []
    let count = 0
    let at = 0

    for (let face = 0; face < 60; face += 3) {
      const [a, b, c] = [FACES[face], FACES[face + 1], FACES[face + 2]]
      for (let row = 0; row <= parts; row++) {
        for (let k = 0, aboveLeft = 0; k <= row; k++) {
          const i = parts - row
          const j = row - k
          const key = i && j && k ? 0 : edgeKey(a, i, b, j, c, k)
          const vertex = (key ? shared.get(key) : undefined) ?? count
          if (vertex === count) {
            if (key) shared.set(key, count)
            // Whole weights, so that points on the seam and the poles get exact zeros.
            const x = i * CORNERS[3 * a] + j * CORNERS[3 * b] + k * CORNERS[3 * c]
            const y = i * CORNERS[3 * a + 1] + j * CORNERS[3 * b + 1] + k * CORNERS[3 * c + 1]
            const z = i * CORNERS[3 * a + 2] + j * CORNERS[3 * b + 2] + k * CORNERS[3 * c + 2]
            const scale = 1 / Math.sqrt(x * x + y * y + z * z)
            points[3 * count] = x * scale
            points[3 * count + 1] = y * scale
            points[3 * count + 2] = z * scale
            count++
          }
          if (k > 0) {
            indices[at++] = aboveLeft
            indices[at++] = above[k - 1]
            indices[at++] = vertex
            if (j > 0) {
              indices[at++] = aboveLeft
              indices[at++] = vertex
              indices[at++] = above[k]
            }
          }
          if (j > 0) aboveLeft = above[k]
          above[k] = vertex
        }
      }
    }
    return points
  },
)

/** The same number for a blend of two corners, from either face: which two, and how far between them. */
function edgeKey(a: number, i: number, b: number, j: number, c: number, k: number): number {
  return (i && 1 << a) + (j && 1 << b) + (k && 1 << c) + 4096 * (i * a + j * b + k * c)
}
