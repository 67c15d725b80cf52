import { kernel } from '@diecast/core'
import { setUnit, Vertices } from './vertices.js'

export const twist = kernel(
  Vertices,
  (
    i,
    { position: p, normal: n, tangent: t, time },
  ) => {
    const rate = 1.8 * Math.cos(time)
    const c = Math.cos(rate * p[3 * i + 1])
    const s = Math.sin(rate * p[3 * i + 1])
    const x = c * p[3 * i] + s * p[3 * i + 2]
    const z = c * p[3 * i + 2] - s * p[3 * i]
    p[3 * i] = x
    p[3 * i + 2] = z

    // Directions turn too, and lean with the shear.
    const nx = c * n[3 * i] + s * n[3 * i + 2]
    const nz = c * n[3 * i + 2] - s * n[3 * i]
    const lean = rate * (z * nx - x * nz)
    setUnit(n, 3 * i, nx, n[3 * i + 1] - lean, nz)
    const ty = t[4 * i + 1]
    const tx = c * t[4 * i] + s * t[4 * i + 2]
    const tz = c * t[4 * i + 2] - s * t[4 * i]
    const k = rate * ty
    setUnit(t, 4 * i, tx + k * z, ty, tz - k * x)
  },
)
