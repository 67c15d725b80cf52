import { setTimeout } from 'node:timers/promises'

export interface Contender {
  readonly name: string
  readonly run: () => unknown
}

const SETTLE_MILLISECONDS = 20

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]
}

/** Milliseconds for one call. Garbage left by earlier calls is collected first, off the clock. */
async function time(run: () => unknown): Promise<number> {
  globalThis.gc?.()
  // The collector frees buffers on another thread, after it has returned.
  await setTimeout(SETTLE_MILLISECONDS)
  const start = performance.now()
  run()
  return performance.now() - start
}

/**
 * Each contender's time in each round. They take turns, and the starting one rotates, so that
 * noise from the machine falls on all alike.
 */
export async function race(
  contenders: readonly Contender[],
  rounds: number,
  warmUps = 3,
): Promise<number[][]> {
  const times = contenders.map((): number[] => [])
  for (let round = 0; round < warmUps + rounds; round++) {
    for (let turn = 0; turn < contenders.length; turn++) {
      const index = (round + turn) % contenders.length
      const elapsed = await time(contenders[index].run)
      if (round >= warmUps) times[index].push(elapsed)
    }
  }
  return times
}

/** How many times faster `ours` is: the median of the ratios within each round. */
export function speedUp(ours: readonly number[], theirs: readonly number[]): number {
  return median(ours.map((elapsed, round) => theirs[round] / elapsed))
}
