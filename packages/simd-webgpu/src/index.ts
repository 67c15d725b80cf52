export { createWebgpu, webgpu, type WebgpuBackend, type WebgpuOptions } from './backend.js'
export type { WebgpuKernels } from './kernels.js'
