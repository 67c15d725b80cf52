import { checkedKernels, type Backend, type Kernels } from '@diecast/core'
import { bounds } from './kernels/bounds.js'
import { creaseNormals } from './kernels/crease-normals.js'
import { decode, encode } from './kernels/formats.js'
import { smoothNormals } from './kernels/smooth-normals.js'
import { tangents } from './kernels/tangents.js'
import { transformDirections, transformPoints } from './kernels/transform.js'
import { weld } from './kernels/weld.js'
import { isAvailable } from './runtime/instance.js'

/** Every kernel on WebAssembly SIMD. The module is embedded, and compiled on first use. */
export const wasm: Backend<Kernels> = {
  name: 'wasm',
  isAvailable,
  kernels: /* @__PURE__ */ checkedKernels({
    bounds,
    transformPoints,
    transformDirections,
    smoothNormals,
    creaseNormals,
    tangents,
    weld,
    encode,
    decode,
  }),
}
