import type { Mesh } from '@diecast/geometry'
import { backends, type BackendName, type Deformation } from './backends.js'
import { workingCopyOf, type WorkingCopy } from './working-copy.js'

/** The time of one call, or why the backend cannot make it. */
export type Timing = { readonly milliseconds: number } | { readonly obstacle: string }

export type Timings = Readonly<Record<BackendName, Timing>>

const ROUNDS = 6

/** A browser's clock is too coarse for one call, so a batch makes calls for this long. */
const BATCH_MILLISECONDS = 20

/**
 * Times a kernel on each backend, from ordinary arrays and back to them. They take turns, and each
 * has its best batch, as the first ones wait for compilers. It gives nothing if it is aborted.
 */
export async function timeKernel(
  name: Deformation,
  rest: Mesh,
  signal: AbortSignal,
): Promise<Timings | undefined> {
  const copy = workingCopyOf(rest)
  const untimed = { milliseconds: Infinity }
  const timings: Record<BackendName, Timing> = { scalar: untimed, wasm: untimed, webgpu: untimed }
  for (let round = 0; round < ROUNDS; round++) {
    for (const [backend, best] of Object.entries(timings) as [BackendName, Timing][]) {
      // Lets the page paint, and take input.
      await new Promise((resolve) => setTimeout(resolve))
      if (signal.aborted) return undefined
      if ('obstacle' in best) continue
      timings[backend] = await timeBatch(backend, name, copy).then(
        (time) => ({ milliseconds: Math.min(time, best.milliseconds) }),
        ({ message }: Error) => ({ obstacle: message }),
      )
    }
  }
  return timings
}

async function timeBatch(
  backend: BackendName,
  name: Deformation,
  copy: WorkingCopy,
): Promise<number> {
  const run = backends[backend].kernels[name]
  const args = copy.reset(1)
  const start = performance.now()
  for (let calls = 1; ; calls++) {
    await run(args, copy.mesh.vertexCount)
    const elapsed = performance.now() - start
    if (elapsed >= BATCH_MILLISECONDS) return elapsed / calls
  }
}
