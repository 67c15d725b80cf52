import type * as t from '@babel/types'
import { HiddenExports } from '../emit/hidden-exports.js'
import type { Module } from '../lower/module.js'
import { Census } from '../modules/census.js'
import { installedRoot, isFreeOfEffects } from '../modules/packages.js'
import { mapAll, Memo, Needs, type Program } from '../modules/program.js'
import { compileCall, type Job } from '../pipeline.js'
import { coreName } from '../specialise/built-ins.js'
import { markerOf, type Closure, type Value } from '../specialise/values.js'
import { Verifier } from '../specialise/verify.js'
import { Lessons, World } from '../specialise/world.js'
import type { Call } from '../syntax/walk.js'
import { isOptional, weighCopies, type Planned, type Verdict } from './budget.js'
import { Shaken, type Rewrites } from './bundle-size.js'
import { markedCallee } from './calls.js'
import { compileAssertion, compileConstexpr } from './markers.js'
import type { Outcome } from './outcome.js'
import { callsOf, hasEffect, piecesOf } from './pieces.js'

/** All that is thrown away when a world turns out to be mistaken. */
interface Beliefs {
  readonly world: World
  readonly hidden: HiddenExports
  readonly verifier: Verifier
  readonly outcomes: Memo<Call, Outcome | undefined>
}

type Verdicts = ReadonlyMap<t.Node, Verdict>

interface App {
  readonly modules: ReadonlySet<Module>
  readonly verdicts: Verdicts
}

/** Works out what becomes of each marked call in a build. It lasts until a file changes. */
export class Planner {
  readonly census: Census
  readonly #lessons = new Lessons()
  readonly #plans: Memo<t.Node, readonly Outcome[]>
  readonly #frugal: Memo<Call, Outcome>
  #app?: App
  #live?: Shaken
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

  #planPiece(module: Module, piece: t.Node): readonly Outcome[] {
    const calls = callsOf(module).get(piece)
    if (!calls) return []
    const compile = (call: Call): Outcome | undefined =>
      this.#beliefs.outcomes.get(call, () => this.#compile(module, call))
    return this.#plans.get(piece, () =>
      this.verified(module, () => mapAll(calls, compile).filter((each) => each !== undefined)),
    )
  }

  #plan(module: Module, pieces: Iterable<t.Node> = callsOf(module).keys()): Planned {
    return { module, outcomes: mapAll(pieces, (piece) => this.#planPiece(module, piece)).flat() }
  }

  readonly #frugally = (module: Module, outcome: Outcome): Outcome =>
    this.#frugal.get(outcome.call, () =>
      this.verified(module, () => this.#compile(module, outcome.call, true) ?? outcome),
    )

  #applying(verdicts: Verdicts, module: Module, outcomes: readonly Outcome[]): Outcome[] {
    return outcomes.map((outcome) => {
      const verdict = isOptional(outcome) ? verdicts.get(outcome.callee!) : undefined
      if (verdict !== 'none') return verdict ? this.#frugally(module, outcome) : outcome
      const reason = 'its copies would make the bundle larger'
      return {
        ...outcome,
        rewrite: undefined,
        folded: [],
        kept: undefined,
        reason,
        isTooLarge: outcome.folded.length > 0,
      }
    })
  }

  /** What becomes of a module's calls, given all the other copies in the build. */
  outcomesOf(module: Module): readonly Outcome[] {
    const { mode = 'bundle' } = this.program.settings
    const live = this.#liveFor(module.id)
    const pieces = [...callsOf(module).keys()].filter(
      (piece) => !live || live.pieces.has(piece) || hasEffect(piece),
    )
    const plan = this.#plan(module, pieces)
    if (mode === 'serve' || mode === 'transpile' || !plan.outcomes.some(isOptional))
      return plan.outcomes
    const verdicts = this.#aside(() => {
      const app =
        mode === 'bundle' && this.program.graph.arrivals.isOwn(module.id)
          ? this.#weighApp()
          : undefined
      // A library's calls are weighed file by file, as an app may use any one file alone.
      return app?.modules.has(module)
        ? app.verdicts
        : weighCopies(this.world, [plan], () => !live, this.#frugally)
    })
    return this.#applying(verdicts, module, plan.outcomes)
  }

  /** Whether a file is in a library, and tree shaking will drop all of it. */
  isUnused(id: string): boolean {
    const live = this.#liveFor(id)
    return (
      live !== undefined &&
      isFreeOfEffects(id) &&
      ![...live.modules].some((module) => module.id === id)
    )
  }

  /** What other files do only decides the size here, so they are not watched for it. */
  #aside<Result>(work: () => Result): Result {
    return this.program.noting(new Needs(), work)
  }

  /** Weighs the copies for all the files in the packages of the build's entries together. */
  #weighApp(): App {
    if (this.#app) return this.#app
    const { program } = this
    const isPlanned = (file: string): boolean =>
      program.graph.arrivals.isOwn(file) &&
      program.graph.isSource(file) &&
      program.reachesMarker(file)
    const found = mapAll(this.census.files(), (file) =>
      isPlanned(file) ? program.module(file) : undefined,
    )
    const modules = found.filter((each) => each !== undefined)
    const plans = mapAll(
      modules.filter(({ problem }) => !problem),
      (module) => this.#plan(module),
    )
    const verdicts = weighCopies(this.world, plans, ({ id }) => program.isEntry(id), this.#frugally)
    return (this.#app = { modules: new Set(modules), verdicts })
  }

  /** What the app uses, if the file is in a library. Most of a library is dropped, and need not be compiled. */
  #liveFor(id: string): Shaken | undefined {
    const { program } = this
    const { mode = 'bundle', entries } = program.settings
    if (mode !== 'bundle' || !entries || program.graph.arrivals.isOwn(id)) return undefined
    program.needs.searched = true
    return this.#aside(() => {
      if (this.#live) return this.#live.finish()
      if (!this.census.seesAll() || entries.some((entry) => installedRoot(entry))) return undefined
      const { modules, verdicts } = this.#weighApp()
      const rewritesIn = (module: Module, piece: t.Node): Rewrites => {
        const outcomes = module.problem ? [] : this.#planPiece(module, piece)
        const final = modules.has(module) ? this.#applying(verdicts, module, outcomes) : outcomes
        return new Map(final.flatMap(({ call, rewrite }) => (rewrite ? [[call, rewrite]] : [])))
      }
      const live = (this.#live = new Shaken(this.world, {
        rewritesIn,
        keepsEffects: true,
        enters: (file) => program.reachesMarker(file),
      }))
      for (const module of modules) if (program.isEntry(module.id)) live.useExports(module)
      const isDefinition = (module: Module, piece: t.Node): boolean =>
        !module.problem &&
        this.#planPiece(module, piece).some(
          ({ kind, call }) =>
            kind === 'definition' && call === (piece as t.VariableDeclarator).init,
        )
      return live.keep(
        [...modules].flatMap((module) =>
          piecesOf(module)
            .filter((piece) => !isDefinition(module, piece))
            .map((piece) => [module, piece] as const),
        ),
      )
    })
  }
}
