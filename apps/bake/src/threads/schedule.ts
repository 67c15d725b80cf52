import { sum } from '@diecast/gltf-reader'
import { availableParallelism, totalmem } from 'node:os'

/** The weight that repays the start of a thread. */
const WORTH_A_THREAD = 4_000_000

/** A bake's peak memory in times its weight, when flat normals give each corner a vertex. */
const GROWTH = 32

export interface Capacity {
  readonly threads: number
  /** The most weight to have in hand at once. A heavier job runs alone. */
  readonly weight: number
}

/** What these jobs may have of this machine, or `undefined` if threads would only slow them. */
export function capacityFor(weights: readonly number[]): Capacity | undefined {
  const useful = Math.min(weights.length, Math.floor(sum(weights) / WORTH_A_THREAD))
  if (useful < 2) return undefined
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity)
  return { threads: Math.min(useful, availableParallelism()), weight: memory / 2 / GROWTH }
}

/** Starts each job, in order, as soon as there is room for it. `work` must not reject. */
export async function schedule(
  weights: readonly number[],
  capacity: Capacity,
  work: (job: number) => Promise<void>,
): Promise<void> {
  const running = new Map<Promise<unknown>, number>()
  const isFull = (weight: number): boolean =>
    running.size >= capacity.threads || sum([...running.values()]) + weight > capacity.weight
  for (const [job, weight] of weights.entries()) {
    while (running.size > 0 && isFull(weight)) await Promise.race(running.keys())
    const done: Promise<unknown> = work(job).then(() => running.delete(done))
    running.set(done, weight)
  }
  await Promise.all(running.keys())
}
