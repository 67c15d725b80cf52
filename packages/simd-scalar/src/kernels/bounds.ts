import type { Bounds, Operand } from '@diecast/core'

export function bounds({ array, offset, stride }: Operand, count: number): Bounds {
  let minX = Infinity
  let minY = Infinity
  let minZ = Infinity
  let maxX = -Infinity
  let maxY = -Infinity
  let maxZ = -Infinity
  for (let i = 0, at = offset; i < count; i++, at += stride) {
    const x = array[at]
    const y = array[at + 1]
    const z = array[at + 2]
    // Comparisons, unlike Math.min, pass over NaN.
    if (x < minX) minX = x
    if (y < minY) minY = y
    if (z < minZ) minZ = z
    if (x > maxX) maxX = x
    if (y > maxY) maxY = y
    if (z > maxZ) maxZ = z
  }
  return { min: [minX, minY, minZ], max: [maxX, maxY, maxZ] }
}
