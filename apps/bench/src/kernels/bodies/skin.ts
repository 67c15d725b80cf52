import { kernel } from '@diecast/core'

/** Moves each xyz point by four weighted bones, which are column-major 4×4 matrices. */
export const skin = kernel(
  {
    rest: Float32Array,
    joints: Uint8Array,
    weights: Float32Array,
    bones: Float32Array,
    posed: Float32Array,
  },
  (i, { rest, joints, weights, bones, posed }) => {
    const x = rest[3 * i]
    const y = rest[3 * i + 1]
    const z = rest[3 * i + 2]
    let px = 0
    let py = 0
    let pz = 0
    for (let k = 0; k < 4; k++) {
      const m = 16 * joints[4 * i + k]
      const weight = weights[4 * i + k]
      px += weight * (bones[m] * x + bones[m + 4] * y + bones[m + 8] * z + bones[m + 12])
      py += weight * (bones[m + 1] * x + bones[m + 5] * y + bones[m + 9] * z + bones[m + 13])
      pz += weight * (bones[m + 2] * x + bones[m + 6] * y + bones[m + 10] * z + bones[m + 14])
    }
    posed[3 * i] = px
    posed[3 * i + 1] = py
    posed[3 * i + 2] = pz
  },
)
