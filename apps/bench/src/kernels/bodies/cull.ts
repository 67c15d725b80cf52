import { kernel } from '@diecast/core'

/** Marks the spheres (x, y, z, radius) that are not wholly behind any of a frustum's six planes. */
export const cull = kernel(
  { spheres: Float32Array, planes: Float32Array, visible: Uint8Array },
  (i, { spheres, planes, visible }) => {
    const x = spheres[4 * i]
    const y = spheres[4 * i + 1]
    const z = spheres[4 * i + 2]
    const radius = spheres[4 * i + 3]
    let inside = 1
    for (let p = 0; p < 6; p++) {
      const distance =
        planes[4 * p] * x + planes[4 * p + 1] * y + planes[4 * p + 2] * z + planes[4 * p + 3]
      if (distance < -radius) {
        inside = 0
        break
      }
    }
    visible[i] = inside
  },
)
