import type { Indices, Operand } from '@diecast/core'
import { checkIndices } from '@diecast/core/backend'
import { addVector, storeAreaVector, storeNormal } from './vectors.js'

/** Sums each face's cross product, whose length is twice its area, into its three vertices. */
export function smoothNormals(
  target: Operand,
  { array, offset, stride }: Operand,
  count: number,
  indices: Indices,
): void {
  checkIndices(indices, count)
  const sums = new Float64Array(3 * count)
  const face = new Float64Array(3)
  for (let corner = 0; corner < indices.length; corner += 3) {
    const a = indices[corner]
    const b = indices[corner + 1]
    const c = indices[corner + 2]
    storeAreaVector(face, 0, array, offset + a * stride, offset + b * stride, offset + c * stride)
    addVector(sums, 3 * a, face, 0)
    addVector(sums, 3 * b, face, 0)
    addVector(sums, 3 * c, face, 0)
  }
  for (let vertex = 0; vertex < count; vertex++) {
    const to = target.offset + vertex * target.stride
    storeNormal(target.array, to, sums[3 * vertex], sums[3 * vertex + 1], sums[3 * vertex + 2])
  }
}
