import type { Backend, Kernels } from '@diecast/core'
import { checkedKernels } from '@diecast/core/backend'
import { bounds } from './kernels/bounds.js'
import { creaseNormals } from './kernels/crease-normals.js'
import { decode, encode } from './kernels/formats.js'
import { matrixMatrix } from './kernels/matrix-matrix.js'
import { smoothNormals } from './kernels/smooth-normals.js'
import { tangents } from './kernels/tangents.js'
import { transformDirections, transformPoints } from './kernels/transform.js'
import { axpy, dot, matrixVector, sum } from './kernels/vector-sums.js'
import { weld } from './kernels/weld.js'
import { explain, isAvailable } from './runtime/availability.js'

export { onWasm } from './own-kernels/on-wasm.js'
export { wasmArrays } from './own-kernels/wasm-arrays.js'

/** Every kernel on WebAssembly SIMD. Each has its own embedded module, compiled on first use. */
export const wasm: Backend<Kernels> = {
  name: 'wasm',
  isAvailable,
  explain,
  // Below these sizes, the copies cost more than the vectors save.
  accepts: {
    bounds: (_points, count) => count >= 128,
    transformPoints: (_target, _source, count) => count >= 128,
    transformDirections: (_target, _source, count) => count >= 128,
    smoothNormals: (_target, _positions, count) => count >= 128,
    encode: (_target, _source, count) => count >= 128,
    decode: (_target, _source, count) => count >= 256,
    dot: (_a, _b, count) => count >= 256,
    sum: (_values, count) => count >= 256,
    axpy: (_target, _source, count) => count >= 256,
    matrixVector: (_target, _matrix, _vector, rows, columns) => rows * columns >= 256,
    matrixMatrix: (_target, _a, _b, rows, inner, columns) => rows * inner * columns >= 256,
  },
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
    dot,
    sum,
    axpy,
    matrixVector,
    matrixMatrix,
  }),
}
