import type { Mesh, Operand } from '@diecast/core'

/** The ratio of a triangle's height to its length, below which it is only rounding. */
const THINNEST = 1e-9

/** The triangles that have area, in order. It may write over `indices`. */
export function withoutSlivers(
  indices: Mesh['indices'],
  { array, offset, stride }: Operand,
): Mesh['indices'] {
  let kept = 0
  for (let corner = 0; corner < indices.length; corner += 3) {
    const a = offset + stride * indices[corner]
    const b = offset + stride * indices[corner + 1]
    const c = offset + stride * indices[corner + 2]
    const ux = array[b] - array[a]
    const uy = array[b + 1] - array[a + 1]
    const uz = array[b + 2] - array[a + 2]
    const vx = array[c] - array[a]
    const vy = array[c + 1] - array[a + 1]
    const vz = array[c + 2] - array[a + 2]
    const area =
      Math.abs(uy * vz - uz * vy) + Math.abs(uz * vx - ux * vz) + Math.abs(ux * vy - uy * vx)
    const squares = ux * ux + uy * uy + uz * uz + vx * vx + vy * vy + vz * vz
    if (area <= THINNEST * squares) continue
    indices[kept++] = indices[corner]
    indices[kept++] = indices[corner + 1]
    indices[kept++] = indices[corner + 2]
  }
  return kept === indices.length ? indices : indices.slice(0, kept)
}
