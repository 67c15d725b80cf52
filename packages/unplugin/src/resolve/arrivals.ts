import { installedRoot, projectRoot } from './packages.js'

/** How the build came to each file. A bundler transforms an importer before what it imports. */
export class Arrivals {
  /** Whether each file is surely run: imported from an entry with no `import()` on the way. */
  readonly #sure = new Map<string, boolean>()
  readonly #ownPackages = new Set<string>()

  record(file: string, code: string, imports: ReadonlyMap<string, string>): void {
    if (!this.#sure.has(file)) {
      this.#sure.set(file, true)
      this.#ownPackages.add(projectRoot(file))
    }
    const eager = new Set(
      Array.from(code.matchAll(/\b(?:from|import)\s*['"]([^'"\n]+)/g), ([, name]) => name),
    )
    for (const [specifier, target] of imports) {
      this.#sure.set(
        target,
        this.#sure.get(target) === true || (this.isSure(file) && eager.has(specifier)),
      )
    }
  }

  isSure(file: string): boolean {
    return this.#sure.get(file) ?? true
  }

  /** Whether a file is in the package of an entry, and not in a library, installed or linked. */
  isOwn(file: string): boolean {
    return !installedRoot(file) && this.#ownPackages.has(projectRoot(file))
  }
}
