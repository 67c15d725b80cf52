import { kernel } from '@diecast/core'

/** Sets the height of each xyz point to rings that spread, crossed by a swell. */
export const ripple = kernel({ points: Float32Array, time: Number }, (i, { points, time }) => {
  const x = points[3 * i]
  const z = points[3 * i + 2]
  const distance = Math.sqrt(x * x + z * z)
  points[3 * i + 1] = 0.1 * Math.sin(8 * distance - time) * Math.cos(3 * x + time)
})
