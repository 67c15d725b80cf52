import type * as t from '@babel/types'
import { LIMITS } from '../limits.js'
import { sourceVariable } from '../syntax/notes.js'
import { contains, isCall, isMember, isWithin } from '../syntax/walk.js'
import { weigh } from '../syntax/weigh.js'
import type { Run, Test } from './frame.js'
import { worthOfTests } from './turns.js'
import type { ObjectValue, Value } from './values.js'

/** What a loop costs beside its body, and a little more that is worth paying to be rid of it. */
const LOOP_BYTES = 32

/** A loop this small in all is unrolled, whatever that gains. */
const SMALL_BYTES = 72

/** From this size of a turn on, a loop over rows of numbers is weighed as a counted one is. */
const LARGE_TURN_BYTES = 64

/** What it is worth to have a number from a table written in place. */
const PICK_BYTES = 16

/** Keeps count of what unrolling a loop, or an array method, has cost and gained. */
export class Unrolling {
  readonly #nodes: number
  readonly #tests: number
  #turns = 0
  #bytes = 0
  #largest = 0
  /** Whether the config decides how many turns there are. */
  isGiven = false
  /** Whether the turns are over functions or parts of the config, which a loop would ship whole. */
  #overPolicies = false
  /** Whether the turns are over rows of numbers. */
  #overNumbers = true
  /** How many items nothing is known of. */
  #unknowns = 0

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
    if (this.#turns > 2 && this.#mustEarn() && !this.isWorthIt()) return false
    return this.#turns <= this.mostTurns || this.#bytes <= weigh(this.loop)
  }

  /** Notes an item of the list that the turns are over. */
  see(item: Value): void {
    if (item.kind === 'unknown') this.#unknowns++
    this.#overNumbers &&= item.kind === 'object' && isNumeric(item, 2)
    this.#overPolicies ||=
      item.kind === 'closure' ||
      (item.kind === 'object' && (item.given === true || holdsClosure(item)))
  }

  isWorthIt(): boolean {
    if (this.#bytes <= this.#largest + LOOP_BYTES) return true
    if (this.run.options.frugal) return this.#bytes <= weigh(this.loop)
    if (this.#mustEarn()) {
      const tests = this.run.tests.slice(this.#tests).filter(({ node }) => !this.#isHead(node))
      const rolled = Math.max(this.#largest + LOOP_BYTES, weigh(this.loop))
      const others = tests.filter(({ picks }) => !picks)
      const picked = this.isGiven && this.#turns <= LIMITS.turns ? tests.length - others.length : 0
      return this.#bytes <= rolled + PICK_BYTES * picked + worthOfTests(others, this.loop)
    }
    if ((this.#bytes <= SMALL_BYTES && this.#unknowns < this.#turns) || this.#overPolicies)
      return true
    const gains = ({ node, given, why }: Test): boolean =>
      !why && (given || this.isGiven) && this.#varies(node)
    const gained = this.run.tests.slice(this.#tests).filter(gains)
    if (gained.some(({ picks }) => !picks)) return true
    // A long list of numbers is better off as a table.
    const saved = gained.filter(({ picks }) => picks !== 'array' || this.#turns <= LIMITS.turns)
    return this.#bytes <= weigh(this.loop) + PICK_BYTES * saved.length
  }

  /** Tells the report of a loop over the config that stays, if it has a test or picks by a key. */
  noteKept(): void {
    const { loop } = this
    const decides = (node: t.Node): boolean =>
      /^(If|Switch)Statement$|^(Conditional|Logical)Expression$/.test(node.type) ||
      (isCall(node) && isMember(node.callee) && node.callee.computed)
    if (this.#turns > 0 && this.isGiven && contains(loop, decides))
      this.run.tests.push({
        node: loop,
        given: true,
        why: { text: 'it would take too much code to unroll the loop', at: loop },
      })
  }

  /** Whether each byte that unrolling adds has to be paid for by what it decides. */
  #mustEarn(): boolean {
    const picksPolicy = ({ picks, decided }: Test): boolean =>
      picks !== undefined && !isNumeric(decided?.value, 2)
    if (this.loop.type === 'ForStatement')
      return this.#bytes > SMALL_BYTES && !this.run.tests.slice(this.#tests).some(picksPolicy)
    const isLarge = this.#largest >= LARGE_TURN_BYTES
    return this.loop.type === 'ForOfStatement' && this.#overNumbers && isLarge
  }

  #isHead(test: t.Node): boolean {
    const head = (this.loop as t.ForStatement).test
    return Boolean(head && isWithin(test, head))
  }

  /** Whether a test could be decided only because the turn is known. */
  #varies(test: t.Node): boolean {
    const { loop } = this
    if (!isWithin(test, loop)) return true
    if (this.#isHead(test)) return false
    return contains(test, (node) => {
      const variable = sourceVariable(node)
      return variable && (variable.reassigned || isWithin(variable.block, loop))
    })
  }
}

function isNumeric(value: Value | undefined, depth: number): boolean {
  if (value?.kind !== 'object')
    return value?.kind === 'primitive' && typeof value.value === 'number'
  return depth > 0 && [...value.cells.values()].every((cell) => isNumeric(cell.value, depth - 1))
}

function holdsClosure({ cells }: ObjectValue): boolean {
  return [...cells.values()].some(({ value }) => value?.kind === 'closure')
}
