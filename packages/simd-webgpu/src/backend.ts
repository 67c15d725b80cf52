import { resource, staticAssert, template, type AsyncBackend, type Resource } from '@diecast/core'
import { connect } from './connection.js'
import { runJob } from './jobs.js'
import { webgpuKernels, type WebGpuKernels } from './kernels.js'

/** Where `createWebGpu` runs, and which calls are worth the copies. */
export interface WebGpuOptions {
  /** One of your own, which closing leaves alone. By default one is requested on first use. */
  readonly device?: GPUDevice
  /**
   * In a policy list, it declines calls with fewer multiplications than this. The default is
   * 2²⁴, or 2²⁷ for a product of matrices, which a processor does well.
   */
  readonly leastWork?: number
}

/** The kernels in compute shaders. Closing it destroys a device that it requested. */
export interface WebGpuBackend extends AsyncBackend<WebGpuKernels>, Resource {
  explain(): string
}

/**
 * The WebGPU backend on a device, or with a least size, of your choice.
 *
 * @example
 * using gpu = createWebGpu({ device })
 */
export function createWebGpu(options?: WebGpuOptions): WebGpuBackend {
  return backendWith(options)
}

const backendWith = /* @__PURE__ */ template((options?: WebGpuOptions): WebGpuBackend => {
  const { device: given, leastWork } = options ?? {}
  staticAssert(
    leastWork === undefined || leastWork >= 0,
    `leastWork is ${leastWork}; it must be 0 or more`,
    'invalid-option',
  )
  const { obstacle, use, close } = connect(given)
  const worthIt = (work: number, usual: number): boolean =>
    !obstacle() && work >= (leastWork ?? usual)

  return {
    name: 'webgpu',
    asynchronous: true,
    isAvailable: () => !obstacle(),
    explain: () => obstacle() ?? 'compute shaders',
    accepts: {
      transformPoints: (_target, _source, count) => worthIt(9 * count, 2 ** 24),
      matrixVector: (_target, _matrix, _vector, rows, columns) => worthIt(rows * columns, 2 ** 24),
      matrixMatrix: (_target, _a, _b, rows, inner, columns) =>
        worthIt(rows * inner * columns, 2 ** 27),
    },
    kernels: webgpuKernels((job) =>
      use((computer) => runJob(computer, job), 'Use firstAvailable(webgpu, wasm, scalar)'),
    ),
    ...resource(close),
  }
})

/**
 * The matrix products and `transformPoints` in compute shaders. Its kernels return promises.
 *
 * @example
 * await firstAvailable(webgpu, wasm, scalar).kernels.matrixMatrix(c, a, b, 2048, 2048, 2048)
 */
export const webgpu: WebGpuBackend = /* @__PURE__ */ createWebGpu()
