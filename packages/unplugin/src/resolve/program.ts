import type { Graph, Resolver } from './graph.js'
import { parseModule, type Module } from './module.js'

/** Folding is synchronous and resolution is not. This unwinds it, to be run again once `ready`. */
export class Pending extends Error {
  constructor(readonly ready: Promise<unknown>) {
    super('an import is not resolved yet')
  }
}

/** The last parse of each file, shared by all transforms. */
export type ParseCache = Map<string, { code: string; module: Module | undefined }>

/** The files that one transform looks at. */
export class Program {
  /** All that the result depends on, for watch mode. */
  readonly files = new Set<string>()
  readonly #asked = new Set<string>()

  constructor(
    readonly graph: Graph,
    private readonly parsed: ParseCache,
    private readonly resolve: Resolver,
    /** Has the bundler load a file ahead of its turn, where it can. */
    private readonly load?: (file: string) => Promise<unknown>,
  ) {}

  module(file: string): Module | undefined {
    this.files.add(file)
    const code = this.graph.code(file)
    if (code === undefined) return undefined
    if (this.parsed.get(file)?.code !== code)
      this.parsed.set(file, { code, module: parseModule(file, code) })
    return this.parsed.get(file)?.module
  }

  /** The source files that a file imports, by specifier. */
  imports(file: string): Map<string, string> {
    const imports = this.graph.knownImports(file)
    if (!imports) throw new Pending(this.graph.imports(file, this.resolve))
    return imports
  }

  /** The same for many files, with one wait for them all. */
  importsOfAll(files: string[]): Map<string, Map<string, string>> {
    const waiting = files.filter((file) => !this.graph.knownImports(file))
    if (waiting.length > 0) {
      throw new Pending(Promise.all(waiting.map((file) => this.graph.imports(file, this.resolve))))
    }
    return new Map(files.map((file) => [file, this.imports(file)]))
  }

  imported(importer: Module, specifier: string): Module | undefined {
    const file = this.imports(importer.id).get(specifier)
    return file === undefined ? undefined : this.loaded(file)
  }

  /** A module that is in the build, with the changes that earlier plugins make to it. */
  loaded(file: string): Module | undefined {
    if (this.load && !this.#asked.has(file) && !this.graph.isGiven(file)) {
      this.#asked.add(file)
      // The bundler will report a failure when it gets there.
      throw new Pending(Promise.race([this.graph.whenGiven(file), this.load(file).catch(() => {})]))
    }
    return this.module(file)
  }

  /** Runs `work` until it has all the imports that it asks for. */
  async retryUntilResolved<Result>(work: () => Result): Promise<Result> {
    for (;;) {
      try {
        return work()
      } catch (error) {
        if (!(error instanceof Pending)) throw error
        await error.ready
      }
    }
  }
}
