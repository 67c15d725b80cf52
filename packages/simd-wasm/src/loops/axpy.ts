import { kernel } from '@diecast/core'

/** On packed floats. It may change up to seven floats past the target's end. */
export const axpy = kernel(
  { target: Float32Array, source: Float32Array, scale: Number },
  (i, { target, source, scale }) => {
    target[i] += scale * source[i]
  },
)
