import { setTimeout } from 'node:timers/promises'

export interface Contender {
  readonly name: string
  readonly run: () => unknown
  /** Runs before each call, and is not timed. */
  readonly prepare?: () => void
  /** The least ratio to the first peer that counts as met. */
  readonly target?: number
}

/** Milliseconds in each round, for a call after a collection and a pause, and for the next call. */
export interface Times {
  readonly cold: number[]
  readonly warm: number[]
}

/** The collector frees buffers on another thread, after it has returned. */
const SETTLE_MILLISECONDS = 20

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]
}

function time({ prepare, run }: Contender): number {
  prepare?.()
  const start = performance.now()
  run()
  return performance.now() - start
}

/** Contenders take turns, and the first one rotates, so that the machine's noise falls on all. */
export async function race(
  contenders: readonly Contender[],
  rounds: number,
  warmUps = 3,
): Promise<Times[]> {
  const times = contenders.map((): Times => ({ cold: [], warm: [] }))
  for (let round = 0; round < warmUps + rounds; round++) {
    for (let turn = 0; turn < contenders.length; turn++) {
      const index = (round + turn) % contenders.length
      globalThis.gc?.()
      await setTimeout(SETTLE_MILLISECONDS)
      const cold = time(contenders[index])
      const warm = time(contenders[index])
      if (round < warmUps) continue
      times[index].cold.push(cold)
      times[index].warm.push(warm)
    }
  }
  return times
}

/** How many times faster `ours` is: the median of the ratios within each round. */
export function speedUp(ours: readonly number[], theirs: readonly number[]): number {
  return median(ours.map((elapsed, round) => theirs[round] / elapsed))
}
