import { Batch, MAP_READ } from './batch.js'

/** A device, and the shaders that have been compiled for it. */
export class Computer {
  readonly device: GPUDevice
  /** Set once the device is lost. */
  loss?: string
  readonly #pipelines = new Map<string, Promise<GPUComputePipeline>>()

  constructor(device: GPUDevice) {
    this.device = device
    void device.lost.then(({ reason }) => (this.loss = `its device was lost (${reason})`))
  }

  /** Submits what `record` adds to a batch. Only if all goes well, it calls what that returns. */
  async run<Result>(record: (batch: Batch) => () => Result): Promise<Result> {
    const batch = new Batch(this.device)
    try {
      const finish = await this.#caught(() => {
        const recorded = record(batch)
        this.device.queue.submit([batch.encoder.finish()])
        return recorded
      })
      for (const each of batch.buffers) if (each.usage & MAP_READ) await each.mapAsync(MAP_READ)
      // A lost device reports no errors.
      if (this.loss) throw new Error(this.loss)
      return finish()
    } finally {
      for (const buffer of batch.buffers) buffer.destroy()
    }
  }

  pipelineFor(code: string): Promise<GPUComputePipeline> {
    if (!this.#pipelines.has(code)) {
      this.#pipelines.set(
        code,
        this.#caught(() => this.device.createShaderModule({ code })).then((module) =>
          this.device.createComputePipelineAsync({ layout: 'auto', compute: { module } }),
        ),
      )
    }
    return this.#pipelines.get(code)!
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
}
