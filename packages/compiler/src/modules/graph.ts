import { isBuiltin } from 'node:module'
import { extname, isAbsolute } from 'node:path'
import type { BuildSettings, Host, Language, Source } from '../host.js'
import { Arrivals } from './arrivals.js'
import { GENERATED_PREFIX } from './names.js'
import {
  COMPONENT_FILE,
  fileOf,
  forgetPaths,
  guessTarget,
  installedRoot,
  isOutsideComments,
  mayImportMarker,
  readOrNothing,
  SOURCE_FILE,
  specifiersIn,
  usesDiecast,
  workersIn,
} from './packages.js'

/** Where a file's imports lead. */
export interface Imports {
  /** The files that the compiler can read, by specifier. */
  readonly files: Map<string, string>
  /** Whether one leads to code that is not read, and that could import the project's own files. */
  unseen: boolean
  /** The other files that it imports: assets, and packages that have nothing to do with Diecast. */
  readonly skipped: string[]
}

/** What is known of the files of one build without parsing them. */
export class Graph {
  readonly arrivals: Arrivals
  /** Grows whenever something that was read from the graph may have become untrue. */
  version = 0
  /** For each file that it has been settled for, whether it has hidden exports in this build. */
  readonly sharesVariables = new Map<string, boolean>()
  readonly #packages = new Map<string, boolean>()
  readonly #sources = new Map<string, Source | undefined>()
  readonly #imports = new Map<string, Promise<Imports>>()
  readonly #resolved = new Map<string, Imports>()
  readonly #reaches = new Map<string, boolean>()
  readonly #explored = new Set<string>()
  #exploring?: Promise<unknown>

  /** Each file as the tools before the compiler left it, and as it then was on disk. */
  readonly #given = new Map<string, { disk?: string; source: Source }>()
  readonly #awaited = new Map<string, () => void>()

  constructor(readonly settings: BuildSettings) {
    forgetPaths()
    this.arrivals = new Arrivals(settings.entries)
  }

  /** Drops all that a changed file could make untrue. */
  forget(): void {
    this.version++
    forgetPaths()
    this.#explored.clear()
    this.sharesVariables.clear()
    for (const cache of [this.#sources, this.#imports, this.#resolved, this.#reaches]) cache.clear()
  }

  languageOf(id: string): Language | undefined {
    if (this.settings.languageOf) return this.settings.languageOf(id)
    return SOURCE_FILE.test(id) ? (extname(id).replace(/^\.[cm]?/, '') as Language) : undefined
  }

  /** Whether the compiler may change a module. */
  isSource(id: string): boolean {
    // Node also runs a script with no extension.
    const isScript = SOURCE_FILE.test(id) || (this.settings.mode === 'run' && extname(id) === '')
    const isCode = (isScript && id === fileOf(id)) || COMPONENT_FILE.test(fileOf(id))
    return isCode && this.#isInScope(id) && this.languageOf(id) !== undefined
  }

  /** Whether the compiler looks into a module at all, if only to see what it imports. */
  #isReadable(id: string): boolean {
    const isScript = id === fileOf(id) && (SOURCE_FILE.test(id) || id.endsWith('.json'))
    const isComponent = COMPONENT_FILE.test(fileOf(id)) && !/[?&]type=style\b/.test(id)
    return (isScript || isComponent) && this.#isInScope(id)
  }

  #isInScope(id: string): boolean {
    if (!isAbsolute(id) || id.includes('\0') || id.includes(GENERATED_PREFIX)) return false
    const root = installedRoot(id)
    if (!root) return true
    // A dev server bundles installed packages apart, beyond the compiler's reach.
    if (this.settings.mode === 'serve') return false
    if (!this.#packages.has(root)) this.#packages.set(root, usesDiecast(root))
    return this.#packages.get(root)!
  }

  source(id: string): Source | undefined {
    if (!this.#sources.has(id)) {
      const disk = readOrNothing(fileOf(id))?.toString()
      if (this.#given.get(id)?.disk !== disk) this.#given.delete(id)
      const onDisk = disk === undefined ? undefined : { code: disk }
      this.#sources.set(id, this.#given.get(id)?.source ?? onDisk)
    }
    return this.#sources.get(id)
  }

  /** Takes the bundler's text of a file over that on disk. */
  setSource(id: string, source: Source): void {
    const earlier = this.#sources.get(id)
    this.#given.set(id, { disk: readOrNothing(fileOf(id))?.toString(), source })
    this.#sources.set(id, source)
    this.#awaited.get(id)?.()
    if (earlier?.code !== source.code)
      for (const cache of [this.#imports, this.#resolved, this.#reaches]) cache.delete(id)
  }

  /** Whether the bundler has handed over this file's text. */
  isGiven(id: string): boolean {
    this.source(id)
    return this.#given.has(id)
  }

  /** Settles when it does. That is at the start of the file's transform, so cycles cannot block. */
  whenGiven(id: string): Promise<void> {
    const earlier = this.#awaited.get(id)
    return new Promise((resolve) => this.#awaited.set(id, () => (earlier?.(), resolve())))
  }

  imports(id: string, host: Host): Promise<Imports> {
    if (!this.#imports.has(id)) {
      const pending: Promise<Imports> = this.#resolveAll(id, host).then((imports) => {
        // The text may have been replaced meanwhile.
        if (this.#imports.get(id) === pending) this.#resolved.set(id, imports)
        return imports
      })
      this.#imports.set(id, pending)
    }
    return this.#imports.get(id)!
  }

  /** The same, if it has been awaited before. */
  knownImports(id: string): Imports | undefined {
    return this.#resolved.get(id)
  }

  /** Whether a file imports a marker from Diecast's core, itself or through others. */
  async reachesMarker(start: string, host: Host): Promise<boolean> {
    const seen = new Set([start])
    for (const file of seen) {
      const known = this.#reaches.get(file)
      if (known === false) continue
      if (known || mayImportMarker(this.source(file)?.code ?? '')) {
        this.#reaches.set(start, true)
        return true
      }
      for (const target of await this.#likelyImports(file, host)) seen.add(target)
    }
    for (const file of seen) this.#reaches.set(file, false)
    return false
  }

  /**
   * Resolves all that a file leads to. Compiling has to start again after each wait for an import,
   * so where the whole build is needed anyway, one wait before it is quicker.
   */
  async explore(start: string, host: Host): Promise<void> {
    const visit = async (id: string): Promise<void> => {
      if (this.#explored.has(id) || !(await this.reachesMarker(id, host))) return
      if (this.#explored.size === this.#explored.add(id).size) return
      await Promise.all(Array.from((await this.imports(id, host)).files.values(), visit))
    }
    await (this.#exploring = Promise.all([this.#exploring, visit(start)]))
  }

  /** What `reachesMarker` gave, if it has been awaited before. */
  knownToReachMarker(id: string): boolean | undefined {
    return this.#reaches.get(id)
  }

  #specifiers(id: string): string[] {
    const code = id.endsWith('.json') ? '' : (this.source(id)?.code ?? '')
    const scripts = id.endsWith('.html') ? code.matchAll(/<script[^>]*\ssrc=["']?([^"'\s>]+)/g) : []
    const workers = this.settings.includesWorkers ? workersIn(code) : []
    return [...specifiersIn(code), ...workers, ...Array.from(scripts, ([, path]) => path)]
  }

  /** The files that a file imports, asking the bundler only where a guess will not do. */
  async #likelyImports(id: string, host: Host): Promise<Iterable<string>> {
    const targets: string[] = []
    for (const specifier of this.#specifiers(id)) {
      const guess = guessTarget(specifier, fileOf(id))
      if (guess && !this.#isReadable(guess)) continue
      if (!guess || !specifier.startsWith('.')) return (await this.imports(id, host)).files.values()
      targets.push(guess)
    }
    return targets
  }

  async #resolveAll(id: string, host: Host): Promise<Imports> {
    const imports: Imports = { files: new Map(), unseen: false, skipped: [] }
    const resolve = async (specifier: string): Promise<string | undefined> => {
      const guess = (): string | undefined => guessTarget(specifier, fileOf(id))
      // Vite warns of these in a build for browsers, even for a file that is only being searched.
      if (specifier.startsWith('node:')) return undefined
      // Vite's dev server would bundle a package that it is asked about, even one for tests.
      if (this.settings.mode === 'serve' && installedRoot(guess() ?? '')) return undefined
      // The bundler will report an import that it cannot resolve.
      const target = await host.resolve(specifier, id).catch(() => undefined)
      if (target && this.#isReadable(target)) return target
      if (host.importsNothing?.(target ?? specifier)) return undefined
      if (target) imports.skipped.push(target)
      imports.unseen ||= target
        ? !isAbsolute(target) || target.includes('\0') || /\.mdx?$/.test(target)
        : !isBuiltin(specifier) && !guess() && isOutsideComments(specifier, this.source(id)!.code)
      return undefined
    }
    const specifiers = this.#specifiers(id)
    const targets = await Promise.all(specifiers.map(resolve))
    targets.forEach((target, i) => target && imports.files.set(specifiers[i], target))
    return imports
  }
}
