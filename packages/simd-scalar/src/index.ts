import type { Backend, Kernels } from '@diecast/core'
import { checkedKernels } from '@diecast/core/backend'
import { decodeVectors, encodeVectors } from '@diecast/traits'
import { bounds } from './kernels/bounds.js'
import { creaseNormals } from './kernels/crease-normals.js'
import { matrixMatrix } from './kernels/matrix-matrix.js'
import { smoothNormals } from './kernels/smooth-normals.js'
import { tangents } from './kernels/tangents.js'
import { transformDirections, transformPoints } from './kernels/transform.js'
import { axpy, dot, matrixVector, sum } from './kernels/vector-sums.js'
import { weld } from './kernels/weld.js'

export { onScalar } from './on-scalar.js'

/** Every kernel in plain TypeScript. It runs anywhere, so it ends a policy list. */
export const scalar: Backend<Kernels> = {
  name: 'scalar',
  isAvailable: () => true,
  explain: () => 'plain JavaScript',
  kernels: /* @__PURE__ */ checkedKernels({
    bounds,
    transformPoints,
    transformDirections,
    smoothNormals,
    creaseNormals,
    tangents,
    weld,
    encode: encodeVectors,
    decode: decodeVectors,
    dot,
    sum,
    axpy,
    matrixVector,
    matrixMatrix,
  }),
}
