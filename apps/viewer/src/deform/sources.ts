import type { Deformation } from './backends.js'
import ripple from './kernels/ripple.ts?raw'
import twist from './kernels/twist.ts?raw'
import vertices from './kernels/vertices.ts?raw'
import wave from './kernels/wave.ts?raw'

/** The text of a kernel's file, and of the one that it imports. */
export function sourcesOf(name: Deformation): [kernel: string, shared: string] {
  return [{ ripple, twist, wave }[name], vertices]
}
