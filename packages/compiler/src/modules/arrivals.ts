import { installedRoot, projectRoot } from './packages.js'

/** Which files are the build's entries. If it does not say, they are those that come with no importer. */
export class Arrivals {
  readonly #entries = new Set<string>()
  readonly #imported = new Set<string>()
  readonly #ownPackages = new Set<string>()

  constructor(private readonly given?: readonly string[]) {
    for (const entry of given ?? []) this.#addEntry(entry)
  }

  get entries(): ReadonlySet<string> {
    return this.#entries
  }

  #addEntry(file: string): void {
    this.#entries.add(file)
    this.#ownPackages.add(projectRoot(file))
  }

  /** Notes that a file may come ahead of its importer, and so is no entry. */
  expect(file: string): void {
    this.#imported.add(file)
  }

  /** A bundler transforms an importer before what it imports. */
  record(file: string, imports: ReadonlyMap<string, string>): void {
    if (!this.given && !this.#imported.has(file)) this.#addEntry(file)
    for (const target of imports.values()) this.expect(target)
  }

  /** Whether a file is in the package of an entry, and not in a library, installed or linked. */
  isOwn(file: string): boolean {
    return !installedRoot(file) && this.#ownPackages.has(projectRoot(file))
  }
}
