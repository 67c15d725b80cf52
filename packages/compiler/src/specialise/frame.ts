import type * as t from '@babel/types'
import { LIMITS } from '../limits.js'
import type { Module } from '../lower/module.js'
import { Signal } from '../signal.js'
import type { Origin, SourceVariable, Variable } from '../syntax/notes.js'
import type { Assumptions } from './assumptions.js'
import type { KernelVerdict } from './kernels.js'
import type { Trial } from './trial.js'
import type { Cell, Closure, Value, Why } from './values.js'
import type { World } from './world.js'

/** A place in the code together with the calls that lead to it. It lasts from one attempt to the next. */
export class Site {
  readonly #children = new Map<object, Site>()
  /** Its cells that change after code has taken them to be final, and where. */
  readonly volatile = new Map<unknown, t.Node>()
  /** Its cells that some code in the build may change, and where. */
  readonly changed = new Map<unknown, t.Node>()
  /** Whether the call here comes to call itself with the same constants. */
  recursive = false

  child(node: object): Site {
    let site = this.#children.get(node)
    if (!site) this.#children.set(node, (site = new Site()))
    return site
  }
}

/** What the attempts on one expression have learnt about what they may not assume. */
export class Findings {
  readonly site = new Site()
  /** Functions whose calls stay calls, though they are still followed, and why. */
  readonly shared = new Map<t.Node, string>()
  /** Functions that are too much work to follow, and why. */
  readonly opaque = new Map<t.Node, string>()
}

/** Gives up on the user's whole call. */
export class Unsupported extends Signal {}

/** Ends an attempt at once, as it has a new finding and could not finish. */
export class Restart extends Signal {}

/** A call that was folded in. */
export interface Inlined {
  readonly closure: Closure
  readonly code: t.Function
  readonly args: readonly Value[]
  /** Whether the call is in a loop that stays. */
  readonly isInLoop: boolean
}

/** A test, and how it went. */
export interface Test {
  readonly node: t.Node
  /** Whether it is on the config. */
  readonly given: boolean
  /** Set if it rules no code out, and only picks a part from a table of this shape. */
  readonly picks?: 'plain' | 'array' | 'class'
  /** Where it was decided, and by what value. */
  readonly decided?: { readonly frame: Frame; readonly value: Value }
  /** Set if it stays for run time. */
  readonly why?: Why
}

export interface RunOptions {
  /** Where in the user's code all this happens, which decides what is initialised by then. */
  readonly now: t.Node
  /**
   * Given when the code is wanted: whether it could name a variable of the user's. Without it, the
   * run is made to see what the code does to the user's objects, and that is recorded.
   */
  readonly canName?: (variable: SourceVariable, assigns: boolean) => boolean
  /** Whether to unroll a loop only where that makes it smaller. */
  readonly frugal?: boolean
  readonly assumptions?: Assumptions
}

/** One attempt at evaluating an expression of the user's. */
export class Run {
  /** Set when the attempt has assumed something untrue. It goes on, to find what else was. */
  mistaken = false
  clock = 1
  nodes = 0
  trial?: Trial
  /** How many run-time tests, jumps and closures stand between the start and here. */
  doubts = 0
  /** The loops and closures around this point, outermost first. */
  readonly regions: { readonly start: number; readonly deferred: boolean; open: boolean }[] = []
  /** Each write, with the value that it replaced. */
  readonly journal: { readonly cell: Cell; readonly old?: Value }[] = []
  readonly cells: Cell[] = []
  readonly closures: Closure[] = []
  /** The inner names of the classes that it has made for the user's own code. */
  readonly selves: [SourceVariable, Value][] = []
  readonly tests: Test[] = []
  readonly inlined: Inlined[] = []
  /** The messages of the checks that are sure to fail. */
  readonly failures: string[] = []
  /** The fields that are set from the config but are not constant, and where, for the report. */
  readonly looseFields = new Map<unknown, t.Node>()
  /** What else the report should say. */
  readonly remarks = new Set<string>()
  /** How many calls of a constexpr have been run. */
  constexprs = 0
  /** Whether the constants choose a class of typed array. */
  picksArrayType = false
  /** Whether the code that is folded from here on is that of a copy, and not only looked at. */
  isCopying = false
  /** Set once it has been asked to compile kernels. */
  kernels?: KernelVerdict[]

  constructor(
    readonly world: World,
    readonly findings: Findings,
    readonly options: RunOptions,
  ) {}

  /** Counts one node against the limits. */
  spend(): void {
    if (++this.nodes > LIMITS.nodes) throw new Unsupported(`its copies pass ${LIMITS.nodes} nodes`)
    if (this.trial?.isOver(this.nodes)) {
      this.findings.opaque.set(this.trial.culprit(), 'it is too much work to follow')
      throw new Restart()
    }
  }
}

/** Evaluates until an attempt has assumed nothing untrue. */
export function attempt<Result>(
  world: World,
  module: Module,
  findings: Findings,
  options: RunOptions,
  work: (frame: Frame) => Result,
): Result {
  for (let count = 0; count < LIMITS.attempts; count++) {
    const run = new Run(world, findings, options)
    try {
      const result = work({ run, module, site: findings.site, targets: [], path: {} })
      if (!run.mistaken) return result
    } catch (error) {
      if (error instanceof RangeError) throw new Unsupported('its code is nested too deeply')
      if (!(error instanceof Restart) && !(run.mistaken && error instanceof Unsupported))
        throw error
    }
  }
  throw new Unsupported(`it was not settled after ${LIMITS.attempts} attempts`)
}

export interface Scope {
  readonly cells: Map<Variable, Cell>
  readonly outer?: Scope
}

/** A point in the journal. */
export interface Mark {
  readonly length: number
  readonly time: number
}

/** Where a `break`, `continue` or `return` can go. */
export interface Target {
  readonly kind: 'break' | 'continue' | 'return'
  readonly names: readonly string[]
  /** Whether a jump with no label comes here. */
  readonly nearest: boolean
  /** Whether it is a loop or `switch` in the residual code too. Any other is a labelled block. */
  readonly native: boolean
  readonly label: Variable
  readonly regions: number
  /** Where each jump to it was made. */
  readonly jumps: Mark[]
  readonly values: Value[]
}

export interface ActiveCall {
  readonly closure: Closure
  readonly args: readonly Value[]
  readonly site: Site
  /** The residual function's name, if it calls itself. */
  readonly self?: Variable
  /** Whether it makes a backend for kernels, which gets a copy of its own. */
  isBackend?: boolean
  readonly outer?: ActiveCall
}

/** Where evaluation stands. */
export interface Frame {
  readonly run: Run
  /** The module whose code this is. */
  readonly module: Module
  /** Absent in the user's own expression. */
  readonly scope?: Scope
  readonly site: Site
  readonly targets: readonly Target[]
  readonly calls?: ActiveCall
  readonly origin?: Origin
  /** What is sure to have happened on the way here. */
  readonly path: { checked?: Variable }
}
