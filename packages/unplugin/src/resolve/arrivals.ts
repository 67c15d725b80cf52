import { installedRoot, projectRoot } from './packages.js'

/** How the build came to each file. A bundler transforms an importer before what it imports. */
export class Arrivals {
  readonly #entries = new Set<string>()
  readonly #imported = new Set<string>()
  /** What each file's latest code imports other than by `import()`. */
  readonly #eagerImports = new Map<string, string[]>()
  readonly #ownPackages = new Set<string>()

  record(file: string, code: string, imports: ReadonlyMap<string, string>): void {
    if (!this.#imported.has(file)) {
      this.#entries.add(file)
      this.#ownPackages.add(projectRoot(file))
    }
    for (const target of imports.values()) this.#imported.add(target)
    this.#eagerImports.set(
      file,
      Array.from(code.matchAll(/\b(?:from|import)\s*['"]([^'"\n]+)/g)).flatMap(
        ([, specifier]) => imports.get(specifier) ?? [],
      ),
    )
  }

  /** Whether a file is surely run: imported from an entry with no `import()` on the way. */
  isSure(file: string): boolean {
    const reached = new Set(this.#entries)
    for (const importer of reached)
      for (const target of this.#eagerImports.get(importer) ?? []) reached.add(target)
    return reached.has(file)
  }

  /** Whether a file is in the package of an entry, and not in a library, installed or linked. */
  isOwn(file: string): boolean {
    return !installedRoot(file) && this.#ownPackages.has(projectRoot(file))
  }
}
