import type * as t from '@babel/types'
import { HiddenExports } from '../emit/hidden-exports.js'
import type { Module } from '../lower/module.js'
import { Census } from '../modules/census.js'
import { mapAll, Memo, Needs, type Program } from '../modules/program.js'
import { compileCall, type Job } from '../pipeline.js'
import { coreName } from '../specialise/built-ins.js'
import { markerOf, type Closure, type Value } from '../specialise/values.js'
import { Verifier } from '../specialise/verify.js'
import { Lessons, World } from '../specialise/world.js'
import type { Call } from '../syntax/walk.js'
import { weighCopies, type Planned, type Verdict } from './budget.js'
import { markedCallee } from './calls.js'
import { compileAssertion, compileConstexpr } from './markers.js'
import type { Outcome } from './outcome.js'

/** All that is thrown away when a world turns out to be mistaken. */
interface Beliefs {
  readonly world: World
  readonly hidden: HiddenExports
  readonly verifier: Verifier
  readonly outcomes: Memo<Call, Outcome | undefined>
}

/** Works out what becomes of each marked call in a build. It lasts until a file changes. */
export class Planner {
  readonly census: Census
  readonly #lessons = new Lessons()
  readonly #plans: Memo<Module, readonly Outcome[]>
  readonly #frugal: Memo<Call, Outcome>
  #verdicts?: {
    readonly modules: ReadonlySet<Module>
    readonly verdicts: ReadonlyMap<t.Node, Verdict>
  }
  #beliefs: Beliefs

  constructor(private readonly program: Program) {
    this.census = new Census(program)
    this.#plans = new Memo(program)
    this.#frugal = new Memo(program)
    this.#beliefs = this.#believe()
  }

  get world(): World {
    return this.#beliefs.world
  }

  get hidden(): HiddenExports {
    return this.#beliefs.hidden
  }

  #believe(): Beliefs {
    const world = new World(this.program, this.census, this.#lessons)
    return {
      world,
      hidden: new HiddenExports(world),
      verifier: new Verifier(world),
      outcomes: new Memo(this.program),
    }
  }

  /** Does `work` until nothing in the build changes an object that its result takes to be constant. */
  verified<Result>(module: Module, work: () => Result): Result {
    for (;;) {
      if (this.world.mistaken) this.#beliefs = this.#believe()
      this.world.caller = module
      const needs = new Needs()
      const result = this.program.noting(needs, work)
      this.#beliefs.verifier.verify(needs)
      // Each mistake rules one more object out, so this ends.
      if (this.world.mistaken) continue
      // A later world has other objects, so only the files are passed on.
      for (const { files, searched } of needs.all()) {
        for (const file of files) this.program.needs.files.add(file)
        this.program.needs.searched ||= searched
      }
      return result
    }
  }

  #compile(module: Module, call: Call, frugal?: boolean): Outcome | undefined {
    const { world, hidden } = this
    const callee: Value | undefined = markedCallee(world, module, call)
    if (!callee) return undefined
    const job: Job = { world, hidden, module, call, frugal }
    const marker = coreName(callee)
    if (marker === 'staticAssert') return compileAssertion(job)
    if (marker)
      return marker === 'DiecastError'
        ? undefined
        : { call, kind: 'definition', name: marker, folded: [], isPure: true }
    return markerOf(callee) === 'constexpr'
      ? compileConstexpr(job, callee as Closure)
      : compileCall(job, callee as Closure)
  }

  #plan(module: Module): readonly Outcome[] {
    const compile = (call: Call): Outcome | undefined =>
      this.#beliefs.outcomes.get(call, () => this.#compile(module, call))
    return this.#plans.get(module, () =>
      this.verified(module, () =>
        mapAll(module.calls, compile).filter((each) => each !== undefined),
      ),
    )
  }

  #frugally = (module: Module, outcome: Outcome): Outcome =>
    this.#frugal.get(outcome.call, () =>
      this.verified(module, () => this.#compile(module, outcome.call, true) ?? outcome),
    )

  /** What becomes of a module's calls, given all the other copies in the build. */
  outcomesOf(module: Module): readonly Outcome[] {
    const outcomes = this.#plan(module)
    const { mode = 'bundle' } = this.program.settings
    if (
      mode === 'serve' ||
      mode === 'transpile' ||
      !outcomes.some(({ kind, rewrite }) => kind === 'template' && rewrite)
    )
      return outcomes
    // What the other files do only decides the size, so they are not watched for it.
    const verdicts = this.program.noting(new Needs(), () => this.#weigh({ module, outcomes }))
    return outcomes.map((outcome) => {
      const verdict =
        outcome.rewrite && 'copy' in outcome.rewrite && !outcome.isFaster
          ? verdicts.get(outcome.callee!)
          : undefined
      if (verdict === 'frugal') return this.#frugally(module, outcome)
      const reason = 'its copies would make the bundle larger'
      return verdict
        ? {
            ...outcome,
            rewrite: undefined,
            folded: [],
            kept: undefined,
            reason,
            isTooLarge: outcome.folded.length > 0,
          }
        : outcome
    })
  }

  #weigh(plan: Planned): ReadonlyMap<t.Node, Verdict> {
    const { program } = this
    const { arrivals } = program.graph
    if (arrivals.isOwn(plan.module.id) && program.settings.mode !== 'inline' && !this.#verdicts) {
      const isPlanned = (file: string): boolean =>
        arrivals.isOwn(file) && program.graph.isSource(file) && program.reachesCore(file)
      const found = mapAll(this.census.files(), (file) =>
        isPlanned(file) ? program.module(file) : undefined,
      )
      const modules = found.filter((each): each is Module => each !== undefined && !each.problem)
      const plans = mapAll(modules, (module) => ({ module, outcomes: this.#plan(module) }))
      this.#verdicts = {
        modules: new Set(modules),
        verdicts: weighCopies(this.world, plans, ({ id }) => program.isEntry(id), this.#frugally),
      }
    }
    // A library's calls are weighed file by file, as an app may use any one file alone.
    return this.#verdicts?.modules.has(plan.module)
      ? this.#verdicts.verdicts
      : weighCopies(this.world, [plan], () => true, this.#frugally)
  }
}
