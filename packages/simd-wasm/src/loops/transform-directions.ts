import { kernel } from '@diecast/core'

/** One instruction, where `Math.max` takes several to order NaN and −0. */
function greater(a: number, b: number): number {
  return a < b ? b : a
}

export const transformDirections = kernel(
  {
    target: Float32Array,
    targetStride: Number,
    source: Float32Array,
    sourceStride: Number,
    m: Float32Array,
  },
  (i, { target, targetStride, source, sourceStride, m }) => {
    const x = source[i * sourceStride]
    const y = source[i * sourceStride + 1]
    const z = source[i * sourceStride + 2]
    let u = m[0] * x + m[4] * y + m[8] * z
    let v = m[1] * x + m[5] * y + m[9] * z
    let w = m[2] * x + m[6] * y + m[10] * z

    // Scaled by its largest component first, so that the squares neither overflow nor vanish.
    const largest = greater(Math.abs(u), greater(Math.abs(v), Math.abs(w)))
    u /= largest
    v /= largest
    w /= largest
    const length = Math.sqrt(u * u + (v * v + w * w))

    // 0 / 0 and ∞ / ∞ have left NaN.
    const hasDirection = length > 0
    target[i * targetStride] = hasDirection ? u / length : x
    target[i * targetStride + 1] = hasDirection ? v / length : y
    target[i * targetStride + 2] = hasDirection ? w / length : z
  },
)
