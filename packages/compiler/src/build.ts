import type { Rewrite } from './emit/caller.js'
import { emitCaller } from './emit/caller.js'
import { Generator } from './emit/generated.js'
import type { CallReport, Compiled, Host } from './host.js'
import { parser } from './libraries.js'
import { lower } from './lower/lower.js'
import type { Module } from './lower/module.js'
import { scriptsIn } from './modules/components.js'
import type { Graph } from './modules/graph.js'
import { placeOf } from './modules/places.js'
import { Needs, Program } from './modules/program.js'
import { isInside, isSureToRun, markedCallee } from './plan/calls.js'
import { kernelReports, verdictsOf } from './plan/kernels.js'
import type { Outcome } from './plan/outcome.js'
import { Planner } from './plan/planner.js'
import { buildError } from './plan/report.js'
import { nameOf } from './specialise/inlining.js'
import { markerOf, type Closure, type ObjectValue } from './specialise/values.js'
import type { Call } from './syntax/walk.js'

/** The part of the compiler that needs a parser, and so is loaded only for a build that has a marker. */
export class Build {
  readonly #program: Program
  #planner?: { readonly version: number; readonly planner: Planner }

  constructor(private readonly graph: Graph) {
    this.#program = new Program(graph)
    // Now, while the bundler is busy resolving imports.
    parser()
  }

  /** Notes that the bundler has given a file's text. */
  refresh(id: string): void {
    this.#program.refresh(id)
  }

  #currentPlanner(): Planner {
    const { version } = this.graph
    if (this.#planner?.version !== version)
      this.#planner = { version, planner: new Planner(this.#program) }
    return this.#planner.planner
  }

  compile(id: string, host: Host): Promise<Compiled> {
    return this.#finish(id, host, (planner) => {
      const { sharesVariables } = this.graph
      if (planner.isUnused(id) && !sharesVariables.get(id)) {
        sharesVariables.set(id, false)
        return { generated: [], reports: [] }
      }
      const module = this.#program.module(id)
      if (!module) return { generated: [], reports: [] }
      if (module.problem) return this.#leave(planner, module, module.problem)
      const outcomes = planner.outcomesOf(module)
      return planner.verified(module, () => {
        const generator = new Generator(this.#program, planner.hidden, host)
        const rewrites = new Map(
          outcomes.flatMap(({ call, rewrite }): [Call, Rewrite][] =>
            rewrite ? [[call, rewrite]] : [],
          ),
        )
        const added = new Map(
          outcomes.flatMap(({ call, added }): [Call, string][] => (added ? [[call, added]] : [])),
        )
        const pure = outcomes
          .filter(({ isPure, rewrite }) => isPure && !rewrite)
          .map(({ call }) => call)
        const verdict = this.#judge(planner, module, outcomes)
        const countsMentions = this.graph.settings.mode === 'inline'
        const isInCycle =
          [...rewrites.values()].some((each) => 'copy' in each) && planner.census.leadsTo(id, id)
        const unread = planner.unreadIn(module)
        const output = emitCaller(
          module,
          {
            rewrites,
            added,
            unread,
            pure,
            shared: planner.hidden.of(module),
            countsMentions,
            isInCycle,
          },
          generator,
        )
        return { ...verdict, output, generated: [...generator.modules.values()] }
      })
    })
  }

  inspect(id: string, host: Host): Promise<Compiled> {
    const module = lower(id, { code: scriptsIn(this.graph.source(id)?.code ?? '') }, 'ts')
    return this.#finish(id, host, (planner) =>
      this.#leave(planner, module, 'this bundler does not show the plugin the code of a component'),
    )
  }

  async #finish(
    id: string,
    host: Host,
    work: (planner: Planner) => Omit<Compiled, 'dependencies'>,
  ): Promise<Compiled> {
    const program = this.#program
    return program.untilResolved(host, () => {
      const needs = new Needs()
      const result = program.noting(needs, () => work(this.#currentPlanner()))
      const all = [...needs.all()]
      const dependencies = [...new Set(all.flatMap(({ files }) => [...files]))].filter(
        (file) => file !== id && !file.includes('?'),
      )
      return { ...result, dependencies, searched: all.some(({ searched }) => searched) }
    })
  }

  /** Only reports the calls of a module that cannot be changed. */
  #leave(planner: Planner, module: Module, reason: string): Omit<Compiled, 'dependencies'> {
    return planner.verified(module, () => {
      const outcomes = module.calls.flatMap((call): Outcome[] => {
        const callee = markedCallee(planner.world, module, call) as
          Closure | ObjectValue | undefined
        const kind = callee && markerOf(callee)
        if (!kind) return []
        const name = nameOf(
          callee.kind === 'object' ? { ...callee.code!, home: callee.home } : callee,
        )
        return [{ call, kind, name, folded: [], reason }]
      })
      return { ...this.#judge(planner, module, outcomes), generated: [] }
    })
  }

  /** The reports on a module's calls, and the error that must fail the build, if any must. */
  #judge(
    planner: Planner,
    module: Module,
    outcomes: readonly Outcome[],
  ): Pick<Compiled, 'reports' | 'error'> {
    const program = this.#program
    const definitions = new Set<unknown>(
      outcomes.filter(({ kind }) => kind === 'definition').map(({ call }) => call),
    )
    const isNested = ({ call }: Outcome): boolean => isInside(call, (each) => definitions.has(each))
    const reports = outcomes.flatMap((outcome): CallReport[] => {
      const { call, kind, name, folded, reason, kept } = outcome
      if (kind !== 'template' && kind !== 'constexpr') return []
      const written =
        name === 'copy'
          ? module.source.code.slice(call.callee.start!, call.callee.end!).slice(0, 40)
          : name
      return [
        {
          ...placeOf(program, call),
          kind,
          name: written,
          folded,
          reason,
          nested: isNested(outcome),
          ...(kept && { kept }),
        },
        ...kernelReports(program, outcome, isNested(outcome)),
      ]
    })

    const failed = outcomes.find(
      ({ call, failure }) => failure !== undefined && isSureToRun(planner.world, module, call),
    )
    if (failed && planner.census.isSure(module.id))
      return { reports, error: buildError(program, 'static-assert', failed.failure!, failed.call) }
    const isIdle = (each: Outcome): boolean =>
      each.kind === 'template' &&
      !each.isForwarded &&
      !each.kernels &&
      each.folded.length === 0 &&
      !each.isTooLarge &&
      !isNested(each)
    if (!program.settings.strict || !this.graph.arrivals.isOwn(module.id)) return { reports }
    for (const outcome of outcomes.filter((each) => !isNested(each))) {
      const { name, target, reason, at } = verdictsOf(outcome).find(({ reason }) => reason) ?? {}
      const message = `${name} cannot be compiled for ${target}: ${reason}`
      if (reason)
        return {
          reports,
          error: buildError(program, 'not-specialised', message, at ?? outcome.call),
        }
    }
    const idle = outcomes.find(isIdle)
    const message = `this call of ${idle?.name} has nothing to fold: ${idle?.reason}`
    return { reports, error: idle && buildError(program, 'not-specialised', message, idle.call) }
  }
}
