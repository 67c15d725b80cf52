import { basename, dirname } from 'node:path'
import type { Module } from '../lower/module.js'
import { packageOf, packagesBehind, requiredBy } from './dependencies.js'
import { COMPONENT_FILE, fileOf, GAP, installedRoot, projectRoot } from './packages.js'
import { mapAll, type Program } from './program.js'
import { loadsAnyPath, loadsIn, mayLoad, survey, type Load, type Surveyed } from './survey.js'

interface Reach {
  /** Each file that the entries lead to, and the files that import it. */
  readonly importers: Map<string, Set<string>>
  readonly loads: Load[]
  readonly seesAll: boolean
}

/** What imports nothing into the bundle that imports it. */
const ASSET =
  /\.(css|less|s[ac]ss|styl|png|jpe?g|gif|svg|webp|avif|ico|woff2?|ttf|otf|wasm|node|txt|gl(b|tf|sl)|wgsl|vert|frag|hdr|ktx2|bin|mp[34]|ogg|wav|webm)(\?|$)|[?&](type=style|raw|url|inline|(shared)?worker)\b/

/** A quoted text, and what is before it if that puts off loading it, or never does. */
const MENTION = new RegExp(
  String.raw`(\b(?:import|URL)\s*\(${GAP}|\btype\s[^'"=;]*)?['"]([^'"\n]+)['"]`,
  'g',
)

/** Which files are in a build, and which of them import which. */
export class Census {
  #reach?: Reach
  /** The packages that code which the compiler does not read could import from. */
  #unread?: Set<string>
  readonly #descendants = new Map<string, Set<string>>()
  readonly #surveys = new Map<string, Surveyed[] | undefined>()

  constructor(private readonly program: Program) {}

  get #entries(): string[] {
    return [...this.program.graph.arrivals.entries]
  }

  /** The files that the entries import, themselves or through others. */
  files(): string[] {
    return [...this.#walk().importers.keys()]
  }

  /** Whether every import of those files leads to code that the compiler knows of. */
  seesAll(): boolean {
    return this.#walk().seesAll
  }

  /**
   * Whether no code but that of the files here can import a module's export. Removing code rests on
   * this, so it takes nothing on trust.
   */
  seesImportersOf({ id }: Module, name: string): boolean {
    const { program } = this
    const { importers, seesAll } = this.#walk()
    if (!seesAll) return false
    const sourceOf = (file: string): string => program.graph.source(file)?.code ?? ''
    // Another plugin may add an import for a name that a file only mentions.
    const isAsSeen = (file: string): boolean => {
      if (installedRoot(file) || !sourceOf(file).includes(name)) return true
      if (program.graph.isSource(file)) program.load(file)
      const { files, unseen } = program.imports(file)
      return !unseen && [...files.values()].every((each) => importers.get(each)?.has(file))
    }
    if (!mapAll(importers.keys(), isAsSeen).every(Boolean)) return false
    if (!this.#unread) {
      const others = mapAll(importers.keys(), (file) => [
        ...program.imports(file).skipped,
        ...requiredBy(sourceOf(file), fileOf(file)),
      ])
      this.#unread = packagesBehind(others.flat().filter((file) => !ASSET.test(file)))
    }
    return !this.#unread.has(packageOf(id))
  }

  #walk(): Reach {
    if (this.#reach) return this.#reach
    const { program } = this
    const importers = new Map(this.#entries.map((entry) => [entry, new Set<string>()]))
    let seesAll = program.settings.entries !== undefined
    mapAll(importers.keys(), (file) => {
      // A framework or another plugin may add imports, as auto-imports and JSX do.
      const mayGrow = COMPONENT_FILE.test(fileOf(file)) || program.graph.arrivals.isOwn(file)
      if (seesAll && mayGrow && program.graph.isSource(file)) program.load(file)
      const { files, unseen } = program.imports(file)
      seesAll &&= !unseen
      for (const target of files.values())
        importers.set(target, (importers.get(target) ?? new Set<string>()).add(file))
    })
    seesAll &&= program.entriesSoFar().every((entry) => program.isEntry(entry))
    const loads = [...importers.keys()].flatMap((file) =>
      loadsIn(program.graph.source(file)?.code ?? '', fileOf(file)),
    )
    // A `require` of a package's native addon loads no script.
    const mayLoadScript = ({ start, end }: Load): boolean =>
      !/\.(node|css|wasm)$/.test(end || start)
    return (this.#reach = { importers, loads, seesAll: seesAll && !loads.some(mayLoadScript) })
  }

  /** Whether one file imports another, or itself, directly or through others. */
  leadsTo(start: string, end: string): boolean {
    // A package does not import the app that uses it.
    if (installedRoot(start) && !installedRoot(end)) return false
    if (!this.#descendants.has(start)) {
      const targetsOf = (file: string): Iterable<string> =>
        this.program.imports(file).files.values()
      const reached = new Set(targetsOf(start))
      mapAll(reached, (file) => {
        for (const target of targetsOf(file)) reached.add(target)
      })
      this.#descendants.set(start, reached)
    }
    return this.#descendants.get(start)!.has(end)
  }

  /** Whether a file is surely run: imported from an entry with no `import()` on the way. */
  isSure(file: string): boolean {
    const { program } = this
    const reached = new Set(this.#entries)
    mapAll(reached, (importer) => {
      const code = program.graph.source(importer)?.code ?? ''
      for (const [specifier, target] of program.imports(importer).files) {
        const mentions = [...code.matchAll(MENTION)]
        if (mentions.some(([, lazy, text]) => text === specifier && !lazy)) reached.add(target)
      }
    })
    return reached.has(file)
  }

  /** The modules that import a module, or `undefined` if there is one that cannot be followed. */
  importersOf({ id }: Module, caller: Module): Module[] | undefined {
    const { program } = this
    // Such a bundler has no way to compile a file again when any other changes.
    if (program.settings.mode === 'inline') return undefined
    program.needs.searched = true
    const { importers, loads, seesAll } = this.#walk()
    const certain = importers.get(id) ?? new Set<string>()
    const surveyed = seesAll && importers.has(caller.id) ? [] : this.#survey([id, caller.id])
    if (!surveyed) return undefined
    // Unlike a bundle, Node loads whatever path a program works out.
    if (program.settings.mode === 'run' && program.graph.arrivals.isOwn(id)) {
      const computes = (file: string): boolean =>
        program.graph.arrivals.isOwn(file) && loadsAnyPath(program.graph.source(file)?.code ?? '')
      const files = [...this.#entries, ...surveyed.map(({ path }) => path)]
      if (program.settings.isOpen || files.some(computes)) return undefined
    }
    if ([...loads, ...surveyed.flatMap((file) => file.loads)].some((load) => mayLoad(load, id)))
      return undefined

    // A guess at a package is the index beside its manifest, whatever file the import names.
    const mayBeIt = (guess: string | undefined): boolean =>
      guess === undefined ||
      guess === id ||
      (basename(guess) === 'index.js' && id.startsWith(dirname(guess)))
    const candidates = surveyed
      .filter(({ guesses }) => guesses.some(mayBeIt))
      .map(({ path }) => path)
    const modules = mapAll(new Set([...certain, caller.id, ...candidates]), (file) => {
      if (![...program.imports(file).files.values()].includes(id)) return []
      if (COMPONENT_FILE.test(fileOf(file))) return this.#partsOf(file)
      return [importers.has(file) ? program.module(file) : program.bystander(file)]
    }).flat()
    return modules.every((each) => each && !each.problem) ? (modules as Module[]) : undefined
  }

  /** A component as its framework compiles it, which may be to several modules. */
  #partsOf(file: string): (Module | undefined)[] {
    const { program } = this
    const main = program.module(file)
    if (!main) return [undefined]
    const isScript = (id: string): boolean =>
      id !== file && fileOf(id) === fileOf(file) && program.graph.isSource(id)
    const parts = [...program.imports(file).files.values()].filter(isScript)
    return [main, ...parts.map((id) => program.module(id))]
  }

  /** Every file of the packages that hold these files or an entry, and of those linked to them. */
  #survey(files: string[]): Surveyed[] | undefined {
    const isOwn = (file: string | undefined): file is string =>
      Boolean(file && !installedRoot(file))
    const roots = new Set([...files, ...this.#entries].filter(isOwn).map(projectRoot))
    const surveyed: Surveyed[] = []
    for (const root of roots) {
      if (!this.#surveys.has(root)) this.#surveys.set(root, survey(root))
      const found = this.#surveys.get(root)
      if (!found) return undefined
      surveyed.push(...found)
      const targets = new Set(found.flatMap(({ guesses }) => guesses))
      for (const each of targets)
        if (isOwn(each) && !each.startsWith(root)) roots.add(projectRoot(each))
    }
    return surveyed
  }
}
