export { createWebGpu, webgpu, type WebGpuBackend, type WebGpuOptions } from './backend.js'
export type { WebGpuKernels } from './kernels.js'
