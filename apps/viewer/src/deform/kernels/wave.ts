import { kernel } from '@diecast/core'
import { setUnit, Vertices } from './vertices.js'

export const wave = kernel(
  Vertices,
  (i, { position, normal, tangent, time }) => {
    const x = position[3 * i]
    const y = position[3 * i + 1]
    const a = 7 * x + 2 * y - 3 * time
    const b = 9 * y - 2 * time
    position[3 * i + 2] +=
      0.09 * Math.sin(a) + 0.03 * Math.sin(b)

    // The slopes turn the normal and the tangent.
    const slope = 0.09 * Math.cos(a)
    const dx = 7 * slope
    const dy = 2 * slope + 9 * 0.03 * Math.cos(b)
    const nz = normal[3 * i + 2]
    const nx = normal[3 * i] - dx * nz
    const ny = normal[3 * i + 1] - dy * nz
    setUnit(normal, 3 * i, nx, ny, nz)
    const tx = tangent[4 * i]
    const ty = tangent[4 * i + 1]
    const tz = tangent[4 * i + 2] + dx * tx + dy * ty
    setUnit(tangent, 4 * i, tx, ty, tz)
  },
)
