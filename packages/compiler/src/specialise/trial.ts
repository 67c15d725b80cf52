import type * as t from '@babel/types'
import { LIMITS } from '../limits.js'

/** The work that goes into following the outermost call of a plain function. */
export class Trial {
  readonly #work = new Map<t.Node, { calls: number; nodes: number }>()

  constructor(
    private readonly fn: t.Node,
    /** The count of nodes at the call. */
    private readonly start: number,
  ) {}

  /** Notes what a call within it has taken. */
  count(fn: t.Node, spent: number): void {
    const { calls = 0, nodes = 0 } = this.#work.get(fn) ?? {}
    this.#work.set(fn, { calls: calls + 1, nodes: nodes + spent })
  }

  isOver(nodes: number): boolean {
    return nodes - this.start > LIMITS.trialNodes
  }

  /** The function to stop following: one whose many calls took most of the work, or else its own. */
  culprit(): t.Node {
    let [culprit, most] = [this.fn, LIMITS.trialNodes / 2]
    for (const [fn, { calls, nodes }] of this.#work)
      if (calls > 1 && nodes > most) [culprit, most] = [fn, nodes]
    return culprit
  }
}
