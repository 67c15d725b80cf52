import type { Kernels } from '../contracts/kernels.js'

/** The name of every kernel in the contract. */
export const kernelNames: readonly (keyof Kernels)[] = /* @__PURE__ */ Object.freeze([
  'bounds',
  'transformPoints',
  'transformDirections',
  'smoothNormals',
  'creaseNormals',
  'tangents',
  'weld',
  'encode',
  'decode',
  'dot',
  'sum',
  'axpy',
  'matrixVector',
  'matrixMatrix',
])
