import type * as t from '@babel/types'
import { LIMITS } from '../limits.js'
import { sourceVariable } from '../syntax/notes.js'
import { contains, isWithin } from '../syntax/walk.js'
import { weigh } from '../syntax/weigh.js'
import type { Run } from './frame.js'

/** What a loop costs beside its body, and how much more than that is worth paying to be rid of it. */
const LOOP_BYTES = 64

/** Keeps count of what unrolling a loop, or an array method, has cost and gained. */
export class Unrolling {
  readonly #nodes: number
  readonly #tests: number
  #turns = 0
  #bytes = 0
  #largest = 0
  /** Whether the turns are over objects, whose parts a loop would have to read at run time. */
  overObjects = false

  constructor(
    private readonly run: Run,
    private readonly loop: t.Node,
    /** How many turns may leave code behind. */
    private readonly mostTurns: number,
  ) {
    this.#nodes = run.nodes
    this.#tests = run.tests.length
  }

  /** Counts a turn, and returns whether it is worth trying another. */
  add(bytes: number): boolean {
    this.#turns++
    this.#bytes += bytes
    this.#largest = Math.max(this.#largest, bytes)
    if (this.run.nodes - this.#nodes > LIMITS.trialNodes || this.#bytes > LIMITS.unrolledBytes)
      return this.#turns === 1
    return this.#turns <= this.mostTurns || this.#bytes <= weigh(this.loop)
  }

  isWorthIt(): boolean {
    if (this.#bytes <= this.#largest + (this.run.options.frugal ? LOOP_BYTES / 4 : LOOP_BYTES))
      return true
    if (this.run.options.frugal) return this.#bytes <= weigh(this.loop)
    return (
      this.overObjects ||
      this.run.tests.slice(this.#tests).some(({ node, why }) => !why && this.#varies(node))
    )
  }

  /** Whether a test could be decided only because the turn is known. */
  #varies(test: t.Node): boolean {
    const { loop } = this
    if (!isWithin(test, loop)) return true
    const head = (loop as t.ForStatement).test
    if (head && isWithin(test, head)) return false
    return contains(test, (node) => {
      const variable = sourceVariable(node)
      return variable && (variable.reassigned || isWithin(variable.block, loop))
    })
  }
}
