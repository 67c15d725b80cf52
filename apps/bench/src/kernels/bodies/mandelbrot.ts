import { kernel } from '@diecast/core'

/** For each pixel of a square picture of the whole set, the rounds until it escapes, up to 128. */
export const mandelbrot = kernel({ rounds: Uint8Array, width: Number }, (i, { rounds, width }) => {
  const cx = -2 + (3 * (i % width)) / width
  const cy = -1.5 + (3 * Math.floor(i / width)) / width
  let x = 0
  let y = 0
  let n = 0
  while (n < 128 && x * x + y * y <= 4) {
    const next = x * x - y * y + cx
    y = 2 * x * y + cy
    x = next
    n++
  }
  rounds[i] = n
})
