import type { Host, Source } from '@diecast/compiler'
import type { LoadFnOutput } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { receiveMessageOnPort, type MessagePort } from 'node:worker_threads'
import { chainedMap } from '../plugin/chain.js'
import { Specialiser } from '../plugin/specialiser.js'
import { fileAt, type EarlierHooks } from './earlier-hooks.js'
import { Modules } from './modules.js'
import { parseOptions } from './options.js'
import { Queue } from './queue.js'
import { withFullMap } from './source-maps.js'
import { loadedWith } from './static-imports.js'
import { soleTarget, TYPESCRIPT } from './typescript-imports.js'

/** What the program's thread hands to the hooks. */
export interface HookData {
  readonly options: string
  readonly root: string
  readonly hasMainFile: boolean
  readonly mayHaveLaterLoader: boolean
  /** The URLs of what was loaded before the hooks. */
  readonly loaded: readonly string[]
  /** Is sent the path of each script that `require` loads. */
  readonly required: MessagePort
}

const RELATIVE_IMPORT = /(?:\bfrom\s*|\bimport\s*\(?\s*)("\.\.?\/(?:[^"\\\n]|\\.)*")/g

/** Specialises the modules of one thread, as they come. */
export class Loader {
  /** The file that Node was told to run. */
  entry?: string
  readonly #specialiser: Specialiser
  readonly #modules: Modules
  readonly #host: Host
  readonly #required: MessagePort
  readonly #queue = new Queue()
  readonly #served = new Set<string>()
  /** For each module, the specifiers that the compiler wrote, in quotes. They are paths, not URLs. */
  readonly #written = new Map<string, Set<string>>()

  constructor(data: HookData, earlier: EarlierHooks) {
    const { options, root, hasMainFile, mayHaveLaterLoader, loaded, required } = data
    const modules = (this.#modules = new Modules(earlier, mayHaveLaterLoader))
    // A later loader may send any import to any file, and we would not see it.
    const isOpen = !hasMainFile || mayHaveLaterLoader
    const languageOf = modules.languageOf.bind(modules)
    this.#specialiser = new Specialiser(parseOptions(options), root, {
      mode: 'run',
      isOpen,
      languageOf,
    })
    this.#required = required
    this.#host = {
      resolve: async (specifier, importer) =>
        mayHaveLaterLoader && specifier.startsWith('.') && TYPESCRIPT.test(importer)
          ? soleTarget(specifier, importer)
          : earlier.resolve(specifier, importer),
      load: (file) => modules.preview(file),
      pathOf: ({ beside, name, language }) => join(dirname(beside), `${name}.m${language}`),
    }
    for (const file of loaded.map(fileAt)) if (file) modules.exclude(file)
  }

  /** The URL for an import that the compiler wrote. */
  urlFor(specifier: string, parentURL: string | undefined): string | undefined {
    const parent = fileAt(parentURL)
    if (!parent || !this.#written.get(parent)?.has(JSON.stringify(specifier))) return undefined
    return pathToFileURL(resolve(dirname(parent), specifier)).href
  }

  isGenerated(url: string): boolean {
    return this.#specialiser.generated(url) !== undefined
  }

  loadGenerated(file: string): LoadFnOutput | undefined {
    const module = this.#specialiser.generated(file)
    if (!module) return undefined
    const format = module.language === 'ts' ? 'module-typescript' : 'module'
    return { format, source: this.#finish(file, module, ''), shortCircuit: true }
  }

  /** The new text of a file that Node is loading, if it has one. */
  async specialise(file: string, loaded: LoadFnOutput): Promise<string | undefined> {
    const source = this.#specialiser.isSource(file) && (await this.#modules.arrive(file, loaded))
    if (!source) return undefined
    // In turn, as what is known of the program may have to be dropped between two files.
    return this.#queue.run(async () => {
      await this.#excludeRequired()
      this.#served.add(file)
      const { output, error } = await this.#specialiser.compile(file, source, this.#host)
      if (error && (await this.#mustFail(file, error))) throw error
      if (!output) return undefined
      return this.#finish(
        file,
        { code: output.code, map: chainedMap(file, output, source) },
        source.code,
      )
    })
  }

  #finish(file: string, output: Source, before: string): string {
    const quoted = Array.from(output.code.matchAll(RELATIVE_IMPORT), ([, text]) => text)
    this.#written.set(file, new Set(quoted.filter((text) => !before.includes(text))))
    return withFullMap(output, (source) => this.#modules.asOnDisk(source))
  }

  /** What `require` has loaded has no hidden exports, so no copy may rely on them. */
  async #excludeRequired(): Promise<void> {
    const isNew = (file: string): boolean =>
      !this.#served.has(file) && this.#specialiser.isSource(file)
    for (let next; (next = receiveMessageOnPort(this.#required));) {
      const files = [...(await loadedWith(next.message as string, this.#host, isNew))].filter(isNew)
      for (const file of files) this.#modules.exclude(file)
      if (files.length > 0) this.#specialiser.forget()
    }
  }

  /** A check in a module that is imported later is left to throw, as the program may catch it. */
  async #mustFail(file: string, error: Error): Promise<boolean> {
    if (!('code' in error) || error.code !== 'static-assert') return true
    const isSource = (each: string): boolean => this.#specialiser.isSource(each)
    return (
      this.entry !== undefined && (await loadedWith(this.entry, this.#host, isSource)).has(file)
    )
  }
}
