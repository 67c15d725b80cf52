import { kernel } from '@diecast/core'

/** A random number from 0 to 1 for a corner of the grid. */
function hash(x: number, y: number, z: number): number {
  let h = Math.imul(x, 374761393) ^ Math.imul(y, 668265263) ^ Math.imul(z, 1440662683)
  h = Math.imul(h ^ (h >>> 13), 1274126177)
  return ((h ^ (h >>> 16)) & 0xffff) / 0xffff
}

function lerp(a: number, b: number, t: number): number {
  return a + (b - a) * t
}

function fade(t: number): number {
  return t * t * (3 - 2 * t)
}

function valueNoise(x: number, y: number, z: number): number {
  const ix = Math.floor(x)
  const iy = Math.floor(y)
  const iz = Math.floor(z)
  const u = fade(x - ix)
  const v = fade(y - iy)
  const w = fade(z - iz)
  const near = lerp(
    lerp(hash(ix, iy, iz), hash(ix + 1, iy, iz), u),
    lerp(hash(ix, iy + 1, iz), hash(ix + 1, iy + 1, iz), u),
    v,
  )
  const far = lerp(
    lerp(hash(ix, iy, iz + 1), hash(ix + 1, iy, iz + 1), u),
    lerp(hash(ix, iy + 1, iz + 1), hash(ix + 1, iy + 1, iz + 1), u),
    v,
  )
  return lerp(near, far, w)
}

/** Four octaves of value noise at each xyz point. */
export const noise = kernel(
  { points: Float32Array, values: Float32Array },
  (i, { points, values }) => {
    const x = points[3 * i]
    const y = points[3 * i + 1]
    const z = points[3 * i + 2]
    let sum = 0
    let frequency = 1
    let amplitude = 0.5
    for (let octave = 0; octave < 4; octave++) {
      sum += amplitude * valueNoise(x * frequency, y * frequency, z * frequency)
      frequency *= 2
      amplitude *= 0.5
    }
    values[i] = sum
  },
)
