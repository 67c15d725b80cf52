import type { Baked } from '../bake-input.js'
import type { BakeOptions } from '../options/bake-options.js'
import { Pool } from './pool.js'
import { capacityFor, schedule } from './schedule.js'
import { weightOf } from './weight.js'

/** Calls `work` for each input, with a `bake` that runs in a thread. False if that would not pay. */
export async function inThreads(
  inputs: readonly string[],
  script: URL,
  options: BakeOptions,
  work: (job: number, bake: (input: string) => Promise<Baked>) => Promise<void>,
): Promise<boolean> {
  const weights = inputs.map(weightOf)
  const capacity = capacityFor(weights)
  if (!capacity) return false
  const pool = new Pool(script, options)
  await schedule(weights, capacity, (job) => work(job, (input) => pool.bake(input, weights[job])))
  await pool.close()
  return true
}
