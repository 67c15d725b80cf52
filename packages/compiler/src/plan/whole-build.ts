import type * as t from '@babel/types'
import type { Rewrite } from '../emit/caller.js'
import type { Module } from '../lower/module.js'
import type { Census } from '../modules/census.js'
import { installedRoot } from '../modules/packages.js'
import { mapAll, type Program } from '../modules/program.js'
import { FinalCode, type Edits } from '../shake/final-code.js'
import { foldParameters, type Remaking } from '../shake/parameters.js'
import { shake } from '../shake/shake.js'
import type { World } from '../specialise/world.js'
import { isFunction } from '../syntax/walk.js'
import { rewritesOf, weighCopies, type Planned, type Verdicts } from './budget.js'
import { Shaken } from './bundle-size.js'
import { isInside } from './calls.js'
import type { Outcome } from './outcome.js'
import { callsOf, piecesOf, type Piece } from './pieces.js'

/** The app's own calls, and those that its libraries make when they are loaded. */
export interface App {
  readonly calls: ReadonlySet<t.Node>
  readonly verdicts: Verdicts
  readonly edits: Edits
  readonly code: FinalCode
  /** The calls whose copies have lost properties or parameters. */
  readonly thinned: ReadonlySet<t.Node>
}

export interface Planning extends Pick<Remaking, 'assuming'> {
  readonly world: () => World
  readonly planPiece: (module: Module, piece: t.Node) => readonly Outcome[]
  readonly frugally: (module: Module, outcome: Outcome) => Outcome
}

/** What is decided for all files at once: which copies are worth their bytes, and what is unused. */
export class WholeBuild {
  #own?: Module[]
  #reached?: Shaken
  #app?: App
  #live?: Shaken

  constructor(
    private readonly program: Program,
    private readonly census: Census,
    private readonly planning: Planning,
  ) {}

  /** The files in the packages of the build's entries that can have a marked call. */
  get #ownModules(): Module[] {
    const { program } = this
    const isPlanned = (file: string): boolean =>
      program.graph.arrivals.isOwn(file) && this.#isCompiled(file)
    return (this.#own ??= mapAll(this.census.files(), (file) =>
      isPlanned(file) ? program.module(file) : undefined,
    ).filter((each) => each !== undefined))
  }

  #isCompiled(file: string): boolean {
    return this.program.graph.isSource(file) && this.program.reachesMarker(file)
  }

  get #seesLibraries(): boolean {
    const { entries } = this.program.settings
    return this.census.seesAll() && !entries!.some((entry) => installedRoot(entry))
  }

  #outcomesIn([module, piece]: Piece): readonly Outcome[] {
    return module.problem ? [] : this.planning.planPiece(module, piece)
  }

  get app(): App {
    if (this.#app) return this.#app
    const { program, planning } = this
    const own = this.#ownModules.filter(({ problem }) => !problem)
    const plans = mapAll(own, (module): Planned => {
      const pieces = callsOf(module).keys()
      return { module, outcomes: mapAll(pieces, (each) => this.#outcomesIn([module, each])).flat() }
    })
    const inLibraries = this.#libraryPieces()
    for (const piece of inLibraries) {
      const outcomes = this.#outcomesIn(piece).filter(({ call }) => !isInside(call, isFunction))
      if (outcomes.some(({ rewrite }) => rewrite)) plans.push({ module: piece[0], outcomes })
    }
    const pieces = [...own.flatMap(allPieces), ...inLibraries]

    const shaken: [Edits['rewrites'], Edits][] = []
    const shakeOnce = (rewrites: Edits['rewrites']): Edits => {
      const known = shaken.find(([other]) => areEqual(rewrites, other))
      if (!known) shaken.push([rewrites, shake(planning.world(), pieces, rewrites)])
      return (known ?? shaken.at(-1)!)[1]
    }
    const isEntry = ({ id }: Module): boolean => program.isEntry(id)
    const verdicts = weighCopies(planning.world(), plans, isEntry, planning.frugally, shakeOnce)
    const rewrites = rewritesOf(plans, verdicts, planning.frugally)
    const remaking = { assuming: planning.assuming, shake: shakeOnce }
    const edits = foldParameters(planning.world(), shakeOnce(rewrites), remaking)
    return (this.#app = {
      calls: new Set(plans.flatMap(({ outcomes }) => outcomes.map(({ call }) => call))),
      verdicts,
      edits,
      code: new FinalCode(planning.world(), edits),
      thinned: new Set(
        [...rewrites.keys()].filter((call) => rewrites.get(call) !== edits.rewrites.get(call)),
      ),
    })
  }

  /** What the app would use of its libraries if every copy were made. */
  #libraryPieces(): Piece[] {
    if (!this.#seesLibraries) return []
    this.#reached ??= this.#walk((outcome) => outcome.rewrite)
    const isLibrary = ({ id, problem }: Module): boolean =>
      !problem && !this.program.graph.arrivals.isOwn(id) && this.#isCompiled(id)
    return mapAll(this.#reached.finish().pieces, ([piece, module]): Piece[] =>
      isLibrary(module) ? [[module, piece]] : [],
    ).flat()
  }

  /** The code that tree shaking will keep, if all of the build is in sight. It may be a little more. */
  get live(): Shaken | undefined {
    if (!this.#seesLibraries) return undefined
    const { calls, verdicts, edits } = this.app
    if (verdicts.size === 0) return this.#reached
    this.#live ??= this.#walk(({ call, rewrite }) =>
      calls.has(call) ? edits.rewrites.get(call) : rewrite,
    )
    return this.#live.finish()
  }

  /** A model of tree shaking from the app's own files. It has yet to be finished. */
  #walk(rewriteOf: (outcome: Outcome) => Rewrite | undefined): Shaken {
    const { program } = this
    const modules = this.#ownModules
    const isDefinition = (piece: Piece): boolean =>
      this.#outcomesIn(piece).some(
        ({ kind, call }) =>
          kind === 'definition' && call === (piece[1] as t.VariableDeclarator).init,
      )
    const roots = modules.flatMap(allPieces).filter((piece) => !isDefinition(piece))
    const walk = new Shaken(this.planning.world(), {
      rewritesIn: (...piece) =>
        new Map(
          this.#outcomesIn(piece).flatMap((outcome) => {
            const rewrite = rewriteOf(outcome)
            return rewrite ? [[outcome.call, rewrite]] : []
          }),
        ),
      keepsEffects: true,
      enters: (file) => program.reachesMarker(file),
    })
    for (const module of modules) if (program.isEntry(module.id)) walk.useExports(module)
    return walk.start(roots)
  }
}

function allPieces(module: Module): Piece[] {
  return piecesOf(module).map((piece) => [module, piece])
}

function areEqual(a: Edits['rewrites'], b: Edits['rewrites']): boolean {
  return a.size === b.size && [...a].every(([call, rewrite]) => b.get(call) === rewrite)
}
