import { installedRoot, projectRoot } from './packages.js'

/** How the build came to each file. A bundler transforms an importer before what it imports. */
export class Arrivals {
  readonly #entries = new Set<string>()
  readonly #imported = new Set<string>()
  readonly #ownPackages = new Set<string>()

  constructor(entries: readonly string[] = []) {
    for (const entry of entries) this.#ownPackages.add(projectRoot(entry))
  }

  /** The files that came with no importer before them. */
  get entries(): ReadonlySet<string> {
    return this.#entries
  }

  /** Notes that a file is loaded ahead of its turn, and so is no entry. */
  expect(file: string): void {
    this.#imported.add(file)
  }

  record(file: string, imports: ReadonlyMap<string, string>): void {
    if (!this.#imported.has(file)) {
      this.#entries.add(file)
      this.#ownPackages.add(projectRoot(file))
    }
    for (const target of imports.values()) this.#imported.add(target)
  }

  /** Whether a file is in the package of an entry, and not in a library, installed or linked. */
  isOwn(file: string): boolean {
    return !installedRoot(file) && this.#ownPackages.has(projectRoot(file))
  }
}
