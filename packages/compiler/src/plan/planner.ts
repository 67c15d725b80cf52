import type * as t from '@babel/types'
import { HiddenExports } from '../emit/hidden-exports.js'
import type { Module } from '../lower/module.js'
import { Census } from '../modules/census.js'
import { backendCalled } from '../modules/kernel-backends.js'
import { isFreeOfEffects } from '../modules/packages.js'
import { mapAll, Memo, Needs, type Program } from '../modules/program.js'
import { compileCall, type Job } from '../pipeline.js'
import { whyWhole } from '../shake/leaks.js'
import { tablesIn } from '../shake/shake.js'
import { coreName } from '../specialise/built-ins.js'
import { markerOf, type Closure, type Value } from '../specialise/values.js'
import { Verifier } from '../specialise/verify.js'
import { Lessons, World } from '../specialise/world.js'
import type { Call } from '../syntax/walk.js'
import { isOptional, weighCopies, type Planned, type Verdicts } from './budget.js'
import type { Shaken } from './bundle-size.js'
import { markedCallee } from './calls.js'
import { addPrograms } from './kernels.js'
import { compileAssertion, compileConstexpr } from './markers.js'
import type { Outcome } from './outcome.js'
import { callsOf, hasEffect, piecesOf } from './pieces.js'
import { WholeBuild, type App } from './whole-build.js'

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
  readonly #plans: Memo<t.Node, readonly Outcome[]>
  readonly #frugal: Memo<Call, Outcome>
  readonly #whole: WholeBuild
  #beliefs: Beliefs

  constructor(private readonly program: Program) {
    this.census = new Census(program)
    this.#plans = new Memo(program)
    this.#frugal = new Memo(program)
    this.#beliefs = this.#believe()
    this.#whole = new WholeBuild(program, this.census, {
      world: () => this.world,
      planPiece: (module, piece) => this.#planPiece(module, piece),
      frugally: this.#frugally,
      assuming: (call, { job: { module, frugal } }, assumptions) =>
        this.verified(module, () => this.#compile(module, call, { frugal, assumptions }))?.rewrite,
    })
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

  #compile(
    module: Module,
    call: Call,
    options?: Pick<Job, 'frugal' | 'assumptions'>,
  ): Outcome | undefined {
    const job: Job = { world: this.world, hidden: this.hidden, module, call, ...options }
    const outcome = this.#compileMarked(job)
    const backend = outcome?.rewrite ? undefined : backendCalled(this.program, call)
    return backend ? addPrograms(job, backend) : outcome
  }

  #compileMarked(job: Job): Outcome | undefined {
    const { world, module, call } = job
    const callee: Value | undefined = markedCallee(world, module, call)
    if (!callee) return undefined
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

  #plan(module: Module, pieces: Iterable<t.Node>): Planned {
    return { module, outcomes: mapAll(pieces, (piece) => this.#planPiece(module, piece)).flat() }
  }

  readonly #frugally = (module: Module, outcome: Outcome): Outcome =>
    this.#frugal.get(outcome.call, () =>
      this.verified(module, () => this.#compile(module, outcome.call, { frugal: true }) ?? outcome),
    )

  #applying(verdicts: Verdicts, module: Module, outcome: Outcome): Outcome {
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
  }

  /** What becomes of a module's calls, given all the other copies in the build. */
  outcomesOf(module: Module): readonly Outcome[] {
    const { mode = 'bundle' } = this.program.settings
    const live = this.#liveFor(module.id)
    const pieces = [...callsOf(module).keys()].filter(
      (piece) => !live || live.pieces.has(piece) || hasEffect(piece),
    )
    const { outcomes } = this.#plan(module, pieces)
    if (
      mode === 'serve' ||
      mode === 'run' ||
      mode === 'transpile' ||
      !outcomes.some(({ rewrite }) => rewrite && 'copy' in rewrite)
    )
      return outcomes
    const app = mode === 'bundle' && (live || this.#isOwn(module.id)) ? this.#app : undefined
    // A library's other calls are weighed file by file, as an app may use any one file alone.
    const others = outcomes.filter(({ call }) => !app?.calls.has(call))
    const verdicts = this.#aside(() =>
      weighCopies(this.world, [{ module, outcomes: others }], () => !live, this.#frugally),
    )
    return outcomes.map((outcome) =>
      app?.calls.has(outcome.call)
        ? this.#inApp(app, module, outcome)
        : this.#applying(verdicts, module, outcome),
    )
  }

  #inApp({ verdicts, edits, code, thinned }: App, module: Module, outcome: Outcome): Outcome {
    const weighed = { ...this.#applying(verdicts, module, outcome) }
    const whole = outcome.isForwarded && this.#isOwn(module.id) && whyWhole(code, outcome.call)
    if (whole) weighed.reason = weighed.reason ? `${weighed.reason}; ${whole}` : whole
    if (!thinned.has(outcome.call)) return weighed
    this.program.needs.searched = true
    return { ...weighed, rewrite: edits.rewrites.get(outcome.call) }
  }

  /** The properties in a module's text that the build never reads. */
  unreadIn(module: Module): t.Node[] {
    const { mode = 'bundle' } = this.program.settings
    const tables = mode === 'bundle' ? piecesOf(module).flatMap(tablesIn) : []
    if (tables.length === 0 || !(this.#isOwn(module.id) || this.#liveFor(module.id))) return []
    const { removed } = this.#app.edits
    const unread = tables.flatMap(({ properties }) =>
      properties.filter((each) => removed.has(each)),
    )
    this.program.needs.searched ||= unread.length > 0
    return unread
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

  #isOwn(id: string): boolean {
    return this.program.graph.arrivals.isOwn(id)
  }

  /** What other files do only decides the size here, so they are not watched for it. */
  #aside<Result>(work: () => Result): Result {
    return this.program.noting(new Needs(), work)
  }

  get #app(): App {
    return this.#aside(() => this.#whole.app)
  }

  /** What the app uses, if the file is in a library. Most of a library is dropped, and need not be compiled. */
  #liveFor(id: string): Shaken | undefined {
    const { mode = 'bundle', entries } = this.program.settings
    if (mode !== 'bundle' || !entries || this.#isOwn(id)) return undefined
    this.program.needs.searched = true
    return this.#aside(() => this.#whole.live)
  }
}
