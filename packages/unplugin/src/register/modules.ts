import type { Language, Source } from '@diecast/compiler'
import { writeSync } from 'node:fs'
import type { LoadFnOutput } from 'node:module'
import { languageByExtension, readOrNothing } from '../plugin/files.js'
import { sourceOf } from '../plugin/source.js'
import { textOf, type EarlierHooks } from './earlier-hooks.js'
import { loaderMapOf } from './source-maps.js'

/** The formats of ES modules. Node strips the types of the second itself. */
const LANGUAGES: Record<string, Language | undefined> = { module: 'js', 'module-typescript': 'ts' }

/** Which files the hooks can change, and their texts as other loaders leave them. */
export class Modules {
  readonly #languages = new Map<string, Language | undefined>()
  readonly #texts = new Map<string, string>()
  #getsTypeScript = false
  #hasWarned = false

  constructor(
    private readonly earlier: EarlierHooks,
    private readonly mayHaveLaterLoader: boolean,
  ) {}

  /** Until a file is loaded, this goes by its name. */
  languageOf(file: string): Language | undefined {
    return this.#languages.has(file)
      ? this.#languages.get(file)
      : (languageByExtension(file) ?? 'js')
  }

  /** Keeps the compiler from changing a file or copying from it. */
  exclude(file: string): void {
    this.#languages.set(file, undefined)
  }

  /** A file's text, if it has been loaded and no loader has changed it. */
  asOnDisk(file: string): string | undefined {
    const text = this.#texts.get(file)
    return text === readOrNothing(file) ? text : undefined
  }

  /** Loads a file before Node does. */
  async preview(file: string): Promise<Source | undefined> {
    if (!this.languageOf(file)) return undefined
    const loaded = await this.earlier.load(file)
    // A later loader might read such files itself, and never pass them to us.
    const mayPassBy = this.mayHaveLaterLoader && !this.#getsTypeScript
    return this.#record(
      file,
      mayPassBy && LANGUAGES[loaded?.format ?? ''] === 'ts' ? undefined : loaded,
    )
  }

  /** Takes what Node is loading. */
  async arrive(file: string, loaded: LoadFnOutput): Promise<Source | undefined> {
    if (!/\.(m?ts|[jt]sx)$/.test(file)) return this.#record(file, loaded)
    this.#getsTypeScript = true
    if (loaded.format !== 'module' || textOf(loaded) !== readOrNothing(file))
      return this.#record(file, loaded)
    // A later loader may have claimed it. It counts only as what a preview would make of it.
    const previewed = await this.earlier.load(file)
    if (!previewed) this.#warn(file)
    return this.#record(file, previewed)
  }

  #record(file: string, loaded: LoadFnOutput | undefined): Source | undefined {
    const language = this.languageOf(file) && LANGUAGES[loaded?.format ?? '']
    this.#languages.set(file, language)
    if (!language) return undefined
    const code = textOf(loaded!)
    this.#texts.set(file, code)
    return sourceOf(file, code, () => loaderMapOf(code))
  }

  #warn(file: string): void {
    if (this.#hasWarned) return
    this.#hasWarned = true
    const advice = 'put --import @diecast/unplugin/register after the loader that compiles it'
    writeSync(2, `[diecast] ${file} is not specialised; ${advice}\n`)
  }
}
