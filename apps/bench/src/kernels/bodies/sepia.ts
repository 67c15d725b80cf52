import { kernel } from '@diecast/core'

/** Tints the pixels of an `ImageData` in place, and leaves their alpha. */
export const sepia = kernel({ pixels: Uint8ClampedArray }, (i, { pixels }) => {
  const r = pixels[4 * i]
  const g = pixels[4 * i + 1]
  const b = pixels[4 * i + 2]
  pixels[4 * i] = 0.393 * r + 0.769 * g + 0.189 * b
  pixels[4 * i + 1] = 0.349 * r + 0.686 * g + 0.168 * b
  pixels[4 * i + 2] = 0.272 * r + 0.534 * g + 0.131 * b
})
