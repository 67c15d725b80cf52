import { DiecastError } from '../error.js'

/** Throws `index-out-of-range` unless every index names one of `vertexCount` vertices. */
export function checkIndices(indices: ArrayLike<number>, vertexCount: number): void {
  for (let i = 0; i < indices.length; i++) {
    const index = indices[i]
    if (index >>> 0 !== index || index >= vertexCount) {
      throw new DiecastError(
        'index-out-of-range',
        `indices[${i}] is ${index}; it must be a whole number below the vertex count, ${vertexCount}`,
      )
    }
  }
}
