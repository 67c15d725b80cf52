import type { Build } from './build.js'
import type { BuildSettings, Compiled, Host, Source } from './host.js'
import { Graph } from './modules/graph.js'

const UNCHANGED: Compiled = { generated: [], reports: [], dependencies: [] }

/**
 * Specialises the files of one build. A bundler's plugin hands it each file, and adds the modules
 * that come back.
 *
 * @example
 * const compiler = new Compiler({ entries: ['/app/main.ts'] })
 * const { output, generated } = await compiler.compile('/app/main.ts', { code }, host)
 */
export class Compiler {
  readonly #graph: Graph
  #loading?: Promise<Build>
  #build?: Build

  constructor(settings: BuildSettings = {}) {
    this.#graph = new Graph(settings)
  }

  /** Whether `compile` could do anything with a module. This reads no more than a package's manifest and entry. */
  isSource(id: string): boolean {
    return this.#graph.isSource(id)
  }

  /** Specialises one module, whose importer must have been given before it. */
  async compile(id: string, source: Source, host: Host): Promise<Compiled> {
    if (!this.isSource(id)) return UNCHANGED
    this.#graph.setSource(id, source)
    this.#build?.refresh(id)
    return (await this.#reach(id, host))?.compile(id, host) ?? UNCHANGED
  }

  /** Only reports the calls in the scripts of a Vue, Svelte or Astro file whose compiled text the host never sees. */
  async inspect(id: string, host: Host): Promise<Compiled> {
    return (await this.#reach(id, host))?.inspect(id, host) ?? UNCHANGED
  }

  /** Drops all that a changed file could make untrue. Call it before each rebuild. */
  forget(): void {
    this.#graph.forget()
  }

  async #reach(id: string, host: Host): Promise<Build | undefined> {
    const graph = this.#graph
    if (!(await graph.reachesMarker(id, host))) return undefined
    // Loaded only now, so that a build with no markers does not pay for the parser.
    this.#loading ??= import('./build.js').then(({ Build }) => (this.#build = new Build(graph)))
    graph.arrivals.record(id, (await graph.imports(id, host)).files)
    if (graph.settings.mode === undefined || graph.settings.mode === 'bundle')
      await graph.explore(id, host)
    return this.#loading
  }
}
