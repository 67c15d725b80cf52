import type { BuildSettings, Host } from '../host.js'
import { lower } from '../lower/lower.js'
import type { Module } from '../lower/module.js'
import { Signal } from '../signal.js'
import type { SourceVariable } from '../syntax/notes.js'
import type { Graph, Imports } from './graph.js'

/** Compiling is synchronous and resolution is not. This unwinds it, to be run again once `ready`. */
export class Pending extends Signal {
  constructor(readonly ready: Promise<unknown>) {
    super('an import is not resolved yet')
  }
}

/** What a result was drawn from. */
export class Needs {
  readonly files = new Set<string>()
  /** The variables whose objects it takes to be unchanged. */
  readonly owners = new Set<SourceVariable>()
  /** Those of the cached results that it used. */
  readonly others = new Set<Needs>()
  /** Whether it depends on what every file of the build does not do. */
  searched = false

  /** These, and all that they lead to. */
  all(): Set<Needs> {
    const all = new Set<Needs>([this])
    for (const { others } of all) for (const each of others) all.add(each)
    return all
  }
}

/** Results that are worked out once, each with what it was drawn from. */
export class Memo<Key, Result> {
  readonly #results = new Map<Key, { result: Result; needs: Needs }>()

  constructor(private readonly program: Program) {}

  get(key: Key, compute: () => Result): Result {
    let entry = this.#results.get(key)
    if (!entry) {
      const needs = new Needs()
      this.#results.set(key, (entry = { result: this.program.noting(needs, compute), needs }))
    }
    this.program.needs.others.add(entry.needs)
    return entry.result
  }
}

/** The modules of a build, each parsed when it is first needed. */
export class Program {
  readonly settings: BuildSettings
  needs = new Needs()
  #host!: Host
  readonly #parsed = new Map<string, Module>()
  /** Modules that were found by a search of the disk, and may not be in the build. */
  readonly #bystanders = new WeakSet<Module>()
  readonly #loads = new Map<string, Promise<unknown> | 'done'>()
  #loadsVersion = 0

  constructor(readonly graph: Graph) {
    this.settings = graph.settings
  }

  noting<Result>(needs: Needs, work: () => Result): Result {
    const outer = this.needs
    this.needs = needs
    try {
      return work()
    } finally {
      this.needs = outer
    }
  }

  /** Runs `work` until it has all the files that it asks for. */
  async untilResolved<Result>(host: Host, work: () => Result): Promise<Result> {
    for (;;) {
      this.#host = host
      try {
        return work()
      } catch (error) {
        if (!(error instanceof Pending)) throw error
        await error.ready
      }
    }
  }

  /** Drops a file's parse if the bundler's text has turned out to be another. */
  refresh(id: string): void {
    const parsed = this.#parsed.get(id)
    if (parsed && parsed.source.code !== this.graph.source(id)?.code) {
      this.#parsed.delete(id)
      this.graph.version++
    }
  }

  /** A file as it is known so far. It may have a `problem`. */
  #parse(id: string): Module | undefined {
    this.needs.files.add(id)
    const source = this.graph.source(id)
    const language = id.endsWith('.json') ? 'json' : this.graph.languageOf(id)
    if (!source || !language) return undefined
    if (this.#parsed.get(id)?.source.code !== source.code)
      this.#parsed.set(id, lower(id, source, language))
    return this.#parsed.get(id)
  }

  /** A module that is in the build, with the changes that earlier tools make to it. */
  module(id: string): Module | undefined {
    this.load(id)
    const module = this.#parse(id)
    if (module) this.#bystanders.delete(module)
    return module
  }

  /** A module that may not be in the build, and so is not handed to the bundler. */
  bystander(id: string): Module | undefined {
    const isNew = !this.#parsed.has(id) && !this.graph.isGiven(id)
    const module = this.#parse(id)
    if (module && isNew) this.#bystanders.add(module)
    return module
  }

  /** Waits for the text that earlier tools make of a file. */
  load(id: string): void {
    const host = this.#host
    if (!host.load || id.endsWith('.json') || this.graph.isGiven(id)) return
    if (this.#loadsVersion !== this.graph.version) this.#loads.clear()
    this.#loadsVersion = this.graph.version
    if (!this.#loads.has(id)) {
      this.graph.arrivals.expect(id)
      // The bundler will report a failure when it gets there.
      const loaded = host.load(id).catch(() => undefined)
      const ready = Promise.race([this.graph.whenGiven(id), loaded]).then((source) => {
        this.#loads.set(id, 'done')
        if (source && !this.graph.isGiven(id)) this.graph.setSource(id, source)
        this.refresh(id)
      })
      this.#loads.set(id, ready)
    }
    const state = this.#loads.get(id)!
    if (state !== 'done') throw new Pending(state)
  }

  imports(id: string): Imports {
    const imports = this.graph.knownImports(id)
    if (!imports) throw new Pending(this.graph.imports(id, this.#host))
    return imports
  }

  reachesMarker(id: string): boolean {
    const known = this.graph.knownToReachMarker(id)
    if (known === undefined) throw new Pending(this.graph.reachesMarker(id, this.#host))
    return known
  }

  /** The module that an import leads to, if its code can be relied on. */
  imported(importer: Module, specifier: string): Module | undefined {
    const id = this.imports(importer.id).files.get(specifier)
    if (id === undefined) return undefined
    const module = this.#bystanders.has(importer) ? this.bystander(id) : this.module(id)
    return module?.problem ? undefined : module
  }

  /** The entries that the bundler has by now, with any that another plugin has added. */
  entriesSoFar(): readonly string[] {
    return this.#host.entries?.() ?? []
  }

  /** Whether code outside the build can see a module's exports. */
  isEntry(id: string): boolean {
    const { mode } = this.settings
    if (mode === 'serve' || mode === 'inline') return false
    return mode === 'transpile' || this.graph.arrivals.entries.has(id)
  }
}

/** Maps each item, with one wait for all the files that they ask for. */
export function mapAll<Item, Result>(items: Iterable<Item>, map: (item: Item) => Result): Result[] {
  const results: Result[] = []
  const waits = new Set<Promise<unknown>>()
  for (const item of items) {
    try {
      results.push(map(item))
    } catch (error) {
      if (!(error instanceof Pending)) throw error
      waits.add(error.ready)
    }
  }
  if (waits.size > 0) throw new Pending(Promise.all(waits))
  return results
}
