import type { Operand } from '@diecast/core'
import { copyRows } from '@diecast/core/backend'
import { withBindings } from './shaders.js'

/** `count` vectors of `width` floats. */
export interface Block extends Operand {
  readonly count: number
  readonly width: number
}

/** One run of a shader. */
export interface Job {
  readonly shader: string
  readonly sizes: readonly [rows: number, inner: number, columns: number]
  readonly groups: number
  readonly a: Block
  readonly b: Block
  readonly target: Block
}

// Bits of `GPUBufferUsage`, which is not a global everywhere that a device can be had.
const MAP_READ = 0x01
const COPY_SRC = 0x04
const COPY_DST = 0x08
const UNIFORM = 0x40
const STORAGE = 0x80

const MOST_GROUPS_ACROSS = 65_535

/** A device, and the shaders that have been compiled for it. */
export class Computer {
  readonly device: GPUDevice
  readonly #pipelines = new Map<string, Promise<GPUComputePipeline>>()

  constructor(device: GPUDevice) {
    this.device = device
  }

  /** Writes the target only once all has gone well. */
  async run(job: Job): Promise<void> {
    const { device } = this
    const limit = Math.min(device.limits.maxStorageBufferBindingSize, device.limits.maxBufferSize)
    const largest = Math.max(...[job.a, job.b, job.target].map(byteLengthOf))
    if (largest > limit)
      throw new Error(`an operand has ${largest} bytes, and a buffer at most ${limit}`)

    const pipeline = await this.#pipelineFor(job.shader)
    const buffers: GPUBuffer[] = []
    try {
      const readback = await this.#caught(() => this.#submit(job, pipeline, buffers))
      await readback.mapAsync(MAP_READ)
      copyRows(job.target, packed(readback, job.target), job.target.count, job.target.width)
    } finally {
      for (const buffer of buffers) buffer.destroy()
    }
  }

  #pipelineFor(shader: string): Promise<GPUComputePipeline> {
    if (!this.#pipelines.has(shader)) {
      const module = this.device.createShaderModule({ code: withBindings(shader) })
      this.#pipelines.set(
        shader,
        this.device.createComputePipelineAsync({ layout: 'auto', compute: { module } }),
      )
    }
    return this.#pipelines.get(shader)!
  }

  /** WebGPU reports errors apart from the calls, and would otherwise hand back zeros. */
  async #caught<Result>(work: () => Result): Promise<Result> {
    const filters = ['validation', 'out-of-memory', 'internal'] as const
    for (const filter of filters) this.device.pushErrorScope(filter)
    const outcome = new Promise<Result>((resolve) => resolve(work()))
    const [result, ...errors] = await Promise.all([
      outcome,
      ...filters.map(() => this.device.popErrorScope()),
    ])
    for (const error of errors) if (error) throw new Error(error.message)
    return result
  }

  /** Returns the buffer to read the result from. Each that it makes is added to `buffers`. */
  #submit(
    { sizes, groups, a, b, target }: Job,
    pipeline: GPUComputePipeline,
    buffers: GPUBuffer[],
  ): GPUBuffer {
    const { device } = this
    const create = (size: number, usage: number, fill?: (buffer: GPUBuffer) => void): GPUBuffer => {
      const buffer = device.createBuffer({
        size: Math.max(size, 4),
        usage,
        mappedAtCreation: Boolean(fill),
      })
      buffers.push(buffer)
      fill?.(buffer)
      buffer.unmap()
      return buffer
    }
    const bound = [
      create(16, UNIFORM, (buffer) => new Uint32Array(buffer.getMappedRange()).set(sizes)),
      ...[a, b].map((block) =>
        create(byteLengthOf(block), STORAGE, (buffer) =>
          copyRows(packed(buffer, block), block, block.count, block.width),
        ),
      ),
      create(byteLengthOf(target), STORAGE | COPY_SRC),
    ]
    const readback = create(byteLengthOf(target), MAP_READ | COPY_DST)

    const encoder = device.createCommandEncoder()
    const pass = encoder.beginComputePass()
    const entries = bound.map((buffer, binding) => ({ binding, resource: { buffer } }))
    pass.setPipeline(pipeline)
    pass.setBindGroup(
      0,
      device.createBindGroup({ layout: pipeline.getBindGroupLayout(0), entries }),
    )
    const down = Math.ceil(groups / MOST_GROUPS_ACROSS)
    pass.dispatchWorkgroups(Math.ceil(groups / down), down)
    pass.end()
    encoder.copyBufferToBuffer(bound[3], 0, readback, 0, readback.size)
    device.queue.submit([encoder.finish()])
    return readback
  }
}

function byteLengthOf({ count, width }: Block): number {
  return 4 * count * width
}

function packed(buffer: GPUBuffer, { width }: Block): Operand {
  return { array: new Float32Array(buffer.getMappedRange()), offset: 0, stride: width }
}
