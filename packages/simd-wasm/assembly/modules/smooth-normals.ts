import { addTo, areaVector } from '../vector'

/**
 * Adds each triangle's cross product to the sums of its vertices. Points and sums are 16 bytes
 * each, and the indices are in range.
 */
export function addFaceNormals(sums: usize, points: usize, indices: usize, triangles: u32): void {
  for (; triangles; triangles--, indices += 12) {
    const a = load<u32>(indices) << 4
    const b = load<u32>(indices, 4) << 4
    const c = load<u32>(indices, 8) << 4
    const face = areaVector(points + a, points + b, points + c)
    addTo(sums + a, face)
    addTo(sums + b, face)
    addTo(sums + c, face)
  }
}
