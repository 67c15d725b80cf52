import { median, race, speedUp, type Contender } from './measure.js'
import { figure, printTable, verdict } from './table.js'

export interface Comparison {
  readonly title: string
  /** The first is the one that ratios are taken against. */
  readonly peers: readonly Contender[]
  readonly ours: readonly Contender[]
  readonly rounds: number
}

/** Runs a comparison and prints it. */
export async function compare({ title, peers, ours, rounds }: Comparison): Promise<void> {
  const contenders = [...peers, ...ours]
  const times = await race(contenders, rounds)
  const rows = contenders.map(({ name, target }, i) => [
    name,
    target ? `${target}×` : '',
    ...(['warm', 'cold'] as const).flatMap((state) => {
      const ratio = speedUp(times[i][state], times[0][state])
      const outcome = target ? `, ${verdict(ratio >= target)}` : ''
      return [figure(median(times[i][state])), `${figure(ratio)}×${outcome}`]
    }),
  ])
  printTable(title, ['', 'Target', 'Warm ms', 'Speed', 'Cold ms', 'Speed'], rows)
}

/** Stops the run unless the two sides did the same work: `share` of the numbers must agree. */
export function assertAgree(
  what: string,
  ours: ArrayLike<number>,
  theirs: ArrayLike<number>,
  tolerance: number,
  share = 1,
): void {
  let agreeing = 0
  for (let i = 0; i < ours.length; i++) if (Math.abs(ours[i] - theirs[i]) <= tolerance) agreeing++
  if (ours.length !== theirs.length || agreeing < share * ours.length) {
    throw new Error(`${what}: only ${agreeing} of ${theirs.length} numbers agree with the peer's`)
  }
}
