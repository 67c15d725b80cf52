export { createWebGpu, webgpu, type WebGpuBackend, type WebGpuOptions } from './backend.js'
export type { WebGpuKernels } from './kernels.js'
export {
  onWebGpu,
  type WebGpuKernelBackend,
  type WebGpuKernelFunctions,
} from './own-kernels/on-webgpu.js'
