import { isAbsolute } from 'node:path'
import {
  CORE,
  guessTarget,
  installedRoot,
  readOrNothing,
  SOURCE_FILE,
  specifiersIn,
  usesDiecast,
} from './packages.js'
import { survey, type Surveyed } from './survey.js'

/** The bundler's own resolution: a file, or `undefined` for what is external or not found. */
export type Resolver = (specifier: string, importer: string) => Promise<string | undefined>

/** What is known of the files of one build without parsing them. */
export class Graph {
  /** False in a dev server, which bundles installed packages apart, beyond the plugin's reach. */
  readsInstalled = true
  /** False where files are compiled one by one, so that the output can import nothing new. */
  bundles = true
  readonly #packages = new Map<string, boolean>()
  readonly #code = new Map<string, string | undefined>()
  readonly #imports = new Map<string, Promise<Map<string, string>>>()
  readonly #resolved = new Map<string, Map<string, string>>()
  readonly #reaches = new Map<string, boolean>()
  readonly #surveys = new Map<string, Surveyed[] | undefined>()

  /** Each file as the plugins before ours left it, and as it then was on disk. */
  readonly #given = new Map<string, { disk?: string; code: string }>()
  readonly #awaited = new Map<string, () => void>()

  /** Drops all that a changed file could make untrue. */
  forget(): void {
    this.#surveys.clear()
    for (const cache of [this.#code, this.#imports, this.#resolved, this.#reaches]) cache.clear()
  }

  /** Whether the plugin looks into a file at all. */
  isSource(file: string): boolean {
    if (!SOURCE_FILE.test(file) || !isAbsolute(file) || file.includes('\0')) return false
    const root = installedRoot(file)
    if (!root) return true
    if (!this.readsInstalled) return false
    if (!this.#packages.has(root)) this.#packages.set(root, usesDiecast(root))
    return this.#packages.get(root)!
  }

  code(file: string): string | undefined {
    if (!this.#code.has(file)) {
      const disk = readOrNothing(file)?.toString()
      const given = this.#given.get(file)
      if (given?.disk !== disk) this.#given.delete(file)
      this.#code.set(file, this.#given.get(file)?.code ?? disk)
    }
    return this.#code.get(file)
  }

  survey(root: string): Surveyed[] | undefined {
    if (!this.#surveys.has(root)) this.#surveys.set(root, survey(root))
    return this.#surveys.get(root)
  }

  /** Takes the bundler's text of a file over that on disk. */
  setCode(file: string, code: string): void {
    this.#given.set(file, { disk: readOrNothing(file)?.toString(), code })
    this.#awaited.get(file)?.()
    if (this.#code.get(file) === code) return
    this.#code.set(file, code)
    for (const cache of [this.#imports, this.#resolved, this.#reaches]) cache.delete(file)
  }

  /** Whether the bundler has handed over this file's text. */
  isGiven(file: string): boolean {
    this.code(file)
    return this.#given.has(file)
  }

  /** Settles when it does. That is at the start of the file's transform, so cycles cannot block. */
  whenGiven(file: string): Promise<void> {
    const earlier = this.#awaited.get(file)
    return new Promise((resolve) => this.#awaited.set(file, () => (earlier?.(), resolve())))
  }

  /** The source files that a file imports, by specifier. */
  imports(file: string, resolve: Resolver): Promise<Map<string, string>> {
    if (!this.#imports.has(file)) this.#imports.set(file, this.#resolveAll(file, resolve))
    return this.#imports.get(file)!
  }

  /** The same, if it has been awaited before. */
  knownImports(file: string): Map<string, string> | undefined {
    return this.#resolved.get(file)
  }

  /** Whether a file imports Diecast's core, itself or through others. */
  async reachesCore(start: string, resolve: Resolver): Promise<boolean> {
    const seen = new Set([start])
    for (const file of seen) {
      const known = this.#reaches.get(file)
      if (known === false) continue
      if (known || this.code(file)?.includes(CORE)) {
        this.#reaches.set(start, true)
        return true
      }
      for (const target of await this.#likelyImports(file, resolve)) seen.add(target)
    }
    for (const file of seen) this.#reaches.set(file, false)
    return false
  }

  /** Whether `reachesCore` is known to be false. */
  isUnrelated(file: string): boolean {
    return this.#reaches.get(file) === false
  }

  /** The source files that a file imports, asking the bundler only where a guess will not do. */
  async #likelyImports(file: string, resolve: Resolver): Promise<Iterable<string>> {
    const targets: string[] = []
    for (const specifier of specifiersIn(this.code(file) ?? '')) {
      const guess = guessTarget(specifier, file)
      if (guess && !this.isSource(guess)) continue
      if (!guess || !specifier.startsWith('.')) return (await this.imports(file, resolve)).values()
      targets.push(guess)
    }
    return targets
  }

  async #resolveAll(file: string, resolve: Resolver): Promise<Map<string, string>> {
    const imports = new Map<string, string>()
    await Promise.all(
      specifiersIn(this.code(file) ?? '').map(async (specifier) => {
        // Vite's dev server would bundle a package that it is asked about, even one for tests.
        const guess = this.readsInstalled ? undefined : guessTarget(specifier, file)
        if (guess && installedRoot(guess)) return
        // The bundler will report an import that it cannot resolve.
        const target = await resolve(specifier, file).catch(() => undefined)
        if (target && this.isSource(target)) imports.set(specifier, target)
      }),
    )
    this.#resolved.set(file, imports)
    return imports
  }
}
