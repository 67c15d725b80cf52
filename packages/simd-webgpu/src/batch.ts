// Bits of `GPUBufferUsage`, which is not a global everywhere that a device can be had.
export const MAP_READ = 0x01
export const COPY_SRC = 0x04
export const COPY_DST = 0x08
export const INDEX = 0x10
export const VERTEX = 0x20
export const UNIFORM = 0x40
export const STORAGE = 0x80

const MOST_GROUPS_ACROSS = 65_535

/** Work groups in two dimensions, as one holds too few. The last row may have some to spare. */
export function gridOf(groups: number): [across: number, down: number] {
  const down = Math.ceil(groups / MOST_GROUPS_ACROSS)
  return [Math.ceil(groups / down), down]
}

/** Commands that are submitted together, and the buffers that last only as long as they do. */
export class Batch {
  readonly #device: GPUDevice
  readonly encoder: GPUCommandEncoder
  readonly buffers: GPUBuffer[] = []

  constructor(device: GPUDevice) {
    this.#device = device
    this.encoder = device.createCommandEncoder()
  }

  /** A buffer of whole words, and at least one. It holds zeros but for what `fill` writes. */
  create(bytes: number, usage: number, fill?: (memory: ArrayBuffer) => void): GPUBuffer {
    const { maxStorageBufferBindingSize, maxBufferSize } = this.#device.limits
    const limit = Math.min(maxStorageBufferBindingSize, maxBufferSize)
    if (bytes > limit) throw new Error(`an array has ${bytes} bytes, and a buffer at most ${limit}`)
    const size = 4 * Math.ceil(bytes / 4) || 4
    const buffer = this.#device.createBuffer({ size, usage, mappedAtCreation: Boolean(fill) })
    this.buffers.push(buffer)
    fill?.(buffer.getMappedRange())
    buffer.unmap()
    return buffer
  }

  dispatch(pipeline: GPUComputePipeline, bound: readonly GPUBufferBinding[], groups: number): void {
    const pass = this.encoder.beginComputePass()
    const entries = bound.map((resource, binding) => ({ binding, resource }))
    const layout = pipeline.getBindGroupLayout(0)
    pass.setPipeline(pipeline)
    pass.setBindGroup(0, this.#device.createBindGroup({ layout, entries }))
    pass.dispatchWorkgroups(...gridOf(groups))
    pass.end()
  }

  /** A copy of a buffer's first bytes, which is mapped once the batch has run. */
  readBack(source: GPUBuffer, bytes = source.size): GPUBuffer {
    const copy = this.create(bytes, MAP_READ | COPY_DST)
    this.encoder.copyBufferToBuffer(source, 0, copy, 0, copy.size)
    return copy
  }
}
