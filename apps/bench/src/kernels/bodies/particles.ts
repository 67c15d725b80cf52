import { kernel } from '@diecast/core'

const GRAVITY = 9.81
const BOUNCE = 0.8

/** Moves each xyz particle on by `dt` seconds. One that goes through the floor bounces. */
export const particles = kernel(
  { position: Float32Array, velocity: Float32Array, dt: Number },
  (i, { position, velocity, dt }) => {
    velocity[3 * i + 1] -= GRAVITY * dt
    position[3 * i] += velocity[3 * i] * dt
    position[3 * i + 1] += velocity[3 * i + 1] * dt
    position[3 * i + 2] += velocity[3 * i + 2] * dt
    if (position[3 * i + 1] < 0) {
      position[3 * i + 1] *= -1
      velocity[3 * i + 1] *= -BOUNCE
    }
  },
)
