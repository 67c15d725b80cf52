import { kernel } from '@diecast/core'
import { setUnit, Vertices } from './vertices.js'

export const ripple = kernel(
  Vertices,
  (i, { position, normal, tangent, time }) => {
    const x = position[3 * i]
    const z = position[3 * i + 2]
    const r = Math.sqrt(x * x + z * z + 0.01)
    const phase = 16 * r - 3 * time
    position[3 * i + 1] += 0.045 * Math.sin(phase)

    // The slopes turn the normal and the tangent.
    const slope = (0.045 * 16 * Math.cos(phase)) / r
    const dx = slope * x
    const dz = slope * z
    const ny = normal[3 * i + 1]
    const nx = normal[3 * i] - dx * ny
    const nz = normal[3 * i + 2] - dz * ny
    setUnit(normal, 3 * i, nx, ny, nz)
    const tx = tangent[4 * i]
    const tz = tangent[4 * i + 2]
    const ty = tangent[4 * i + 1] + dx * tx + dz * tz
    setUnit(tangent, 4 * i, tx, ty, tz)
  },
)
