import type { BuildSettings, Compiled, GeneratedModule, Host, Source } from '@diecast/compiler'
import { dirname, resolve } from 'node:path'
import {
  COMPONENT,
  languageByExtension,
  SCRIPT,
  withoutQuery,
  type Language,
} from '../plugin/files.js'
import type { DiecastOptions } from '../plugin/options.js'
import { sourceOf, type GivenMap } from '../plugin/source.js'
import { Specialiser } from '../plugin/specialiser.js'

interface Resolution {
  readonly id: string
  readonly external?: boolean | string
}

/** What Rollup, Rolldown and Vite all give a transform hook. */
export interface Context {
  resolve(specifier: string, importer: string): Promise<Resolution | null>
  load(resolution: { id: string }): Promise<{ readonly code: string | null }>
  getModuleIds(): Iterable<string>
  getModuleInfo(id: string): { readonly isEntry: boolean } | null
  addWatchFile(file: string): void
  getCombinedSourcemap(): GivenMap
}

/** One module, as a transform hook is handed it. */
export interface Arrival {
  readonly id: string
  readonly code: string
  /** Rolldown's name for its syntax. */
  readonly moduleType: string
  /** Whether `getCombinedSourcemap` still answers after the hook has returned. */
  readonly keepsMap?: boolean
}

/** Takes a file through the plugins, and returns its text if the bundler tells it. */
export type Preload = (resolution: Resolution) => Promise<string | null | undefined>

/** The ids that may be worth a transform hook's call. */
export const CANDIDATE = /\.([cm]?[jt]sx?|vue|svelte|astro)(\?|$)/

/** The virtual modules that Vite and its plugins add to an app: their helpers, and style sheets. */
const HELPER =
  /^(\0|\\0)?(plugin-vue:export-helper|vite\/(preload-helper|modulepreload-polyfill)|@oxc-project\+runtime)|\.css($|\?)/

/** The specialiser behind the hooks that Rollup, Rolldown and Vite share. */
export class Transformer {
  readonly #specialiser: Specialiser
  /** Each text as it reached us. What the bundler keeps has our own changes in it. */
  readonly #sources = new Map<string, Source>()
  readonly #languages = new Map<string, Language | undefined>()
  /** A module takes `sideEffects` and the like from the resolution with which it is first loaded. */
  readonly #resolutions = new Map<string, Resolution>()
  readonly #compiling = new Set<string>()
  readonly #dependencies = new Map<string, readonly string[]>()
  /** The modules that rely on no file of the build changing some exported object. */
  readonly #searched = new Set<string>()

  constructor(options: DiecastOptions, root: string, settings: BuildSettings) {
    const languageOf = (id: string): Language | undefined =>
      this.#languages.has(id) ? this.#languages.get(id) : expectedLanguage(id)
    this.#specialiser = new Specialiser(options, root, { ...settings, languageOf })
  }

  forget(): void {
    this.#specialiser.forget()
  }

  /** Whether a module must come by again, though a cache has it and its files are as they were. */
  awaits(id: string): boolean {
    return this.#searched.has(id) || (!this.#sources.has(id) && this.#specialiser.isSource(id))
  }

  /** The modules whose compiled text depends on a file. */
  dependentsOf(file: string): string[] {
    const readers = [...this.#dependencies].filter(([, files]) => files.includes(file))
    return [...readers.map(([id]) => id), ...(CANDIDATE.test(file) ? this.#searched : [])]
  }

  resolveId(specifier: string, importer: string | undefined): string | undefined {
    const isRelative = importer !== undefined && specifier.startsWith('.')
    const path = isRelative ? resolve(dirname(withoutQuery(importer)), specifier) : specifier
    const module = this.#specialiser.generated(slashed(path))
    if (!module) return undefined
    // Without the usual NUL, for which Rollup would leave a copy out of the source map.
    return isRelative ? slashed(withoutQuery(path)) : pathOf(module)
  }

  load(id: string): Source | undefined {
    const module = this.#specialiser.generated(id)
    return module && { code: module.code, map: module.map }
  }

  async transform(
    context: Context,
    { id, code, moduleType, keepsMap }: Arrival,
    preload: Preload = async (resolution) => (await context.load(resolution)).code,
  ): Promise<Source | undefined> {
    if (!expectedLanguage(id)) return undefined
    this.#languages.set(id, languageByExtension(`.${moduleType}`))
    if (!this.#specialiser.isSource(id)) return undefined
    const source = sourceOf(id, code, () => context.getCombinedSourcemap(), !keepsMap)
    this.#sources.set(id, source)

    let compiled: Compiled
    this.#compiling.add(id)
    try {
      compiled = await this.#specialiser.compile(id, source, this.#hostOf(context, preload))
    } finally {
      this.#compiling.delete(id)
    }
    const { output, error, dependencies, searched } = compiled
    if (searched) this.#searched.add(id)
    else this.#searched.delete(id)
    // After a failure too, so that mending a config builds again.
    this.#dependencies.set(id, dependencies)
    for (const file of dependencies) context.addWatchFile(file)
    if (error) throw error
    // Read now, before the bundler adds our own map to it.
    if (output && keepsMap) void source.map
    return output && { code: output.code, map: output.map }
  }

  #hostOf(context: Context, preload: Preload): Host {
    return {
      pathOf,
      importsNothing: (id) => HELPER.test(id),
      entries: () => [...context.getModuleIds()].filter((id) => context.getModuleInfo(id)?.isEntry),
      resolve: async (specifier, importer) => {
        // The bundler will report an import that it cannot resolve.
        const resolution = await context.resolve(specifier, importer).catch(() => null)
        if (!resolution || resolution.external) return undefined
        this.#resolutions.set(resolution.id, resolution)
        return resolution.id
      },
      load: async (id) => {
        if (!this.#specialiser.isSource(id)) return undefined
        // To wait for a module that may be waiting for this one would never end.
        if (this.#compiling.has(id)) return this.#sources.get(id)
        const resolution = this.#resolutions.get(id) ?? (await context.resolve(id, id)) ?? { id }
        const code = await preload(resolution).catch(() => undefined)
        const filteredOut =
          typeof code === 'string' ? sourceOf(id, code, () => undefined) : undefined
        return this.#sources.get(id) ?? filteredOut
      },
    }
  }
}

/** A module's syntax, until the bundler has said. */
function expectedLanguage(id: string): Language | undefined {
  if (COMPONENT.test(withoutQuery(id)))
    return /[?&](type=style|raw|url)\b/.test(id) ? undefined : 'js'
  return SCRIPT.test(id) ? languageByExtension(id) : undefined
}

/** In the folder of its source, so that imports and filters by path treat the two alike. */
function pathOf({ beside, name, language }: Omit<GeneratedModule, keyof Source>): string {
  return `${slashed(dirname(withoutQuery(beside)))}/${name}.${language}`
}

function slashed(path: string): string {
  return process.platform === 'win32' ? path.replaceAll('\\', '/') : path
}
