import { DiecastError } from '@diecast/core'
import { Worker } from 'node:worker_threads'
import type { Baked } from '../bake-input.js'
import type { BakeOptions } from '../options/bake-options.js'
import type { Reply } from './worker.js'

/** A thread keeps the memory that it grew to, so it is ended after a job heavier than this. */
const HEAVY = 32_000_000

/** Threads that bake a file each. One is started whenever none is idle. */
export class Pool {
  readonly #idle = new Set<Worker>()
  readonly #script: URL
  readonly #options: BakeOptions

  constructor(script: URL, options: BakeOptions) {
    this.#script = script
    this.#options = options
  }

  /** A thread that dies takes only its own file with it. */
  async bake(input: string, weight: number): Promise<Baked> {
    const [worker = this.#start()] = this.#idle
    this.#idle.delete(worker)
    const reply = await ask(worker, input)
    if (weight > HEAVY) await worker.terminate()
    else this.#idle.add(worker)
    if ('error' in reply) throw new DiecastError(reply.error.code, reply.error.message)
    return { pieces: [reply.glb], report: reply.report }
  }

  async close(): Promise<void> {
    await Promise.all([...this.#idle].map((worker) => worker.terminate()))
  }

  #start(): Worker {
    const worker = new Worker(this.#script, { workerData: this.#options })
    const forget = (): void => void this.#idle.delete(worker)
    return worker.on('error', forget).on('exit', forget)
  }
}

function ask(worker: Worker, input: string): Promise<Reply> {
  return new Promise((resolve, reject) => {
    const stopped = (code: number): void => reject(new Error(`its thread ended with code ${code}`))
    worker.once('error', reject).once('exit', stopped)
    worker.once('message', (reply: Reply) => {
      worker.off('error', reject).off('exit', stopped)
      resolve(reply)
    })
    worker.postMessage(input)
  })
}
