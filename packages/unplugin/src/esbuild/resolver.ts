import type { PluginBuild } from 'esbuild'
import { lstatSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { SCRIPT } from '../plugin/files.js'
import { chosenLoader } from './settings.js'

/** Asks esbuild where imports lead. Each question is a round trip to its process, so few are asked. */
export class Resolver {
  /** What each plugin that resolved a file left for the one that loads it. */
  readonly pluginData = new Map<string, unknown>()
  readonly #answers = new Map<string, Promise<string | undefined>>()
  readonly #remaps = new Map<string, boolean>()

  constructor(private readonly build: PluginBuild) {}

  forget(): void {
    this.#answers.clear()
    this.#remaps.clear()
  }

  resolve(specifier: string, importer: string): Promise<string | undefined> {
    // Another plugin could answer differently for each importer.
    if (this.build.initialOptions.plugins?.length !== 1) return this.#ask(specifier, importer)
    const key = `${dirname(importer)}\0${specifier}`
    if (!this.#answers.has(key)) {
      const path = this.#plainPath(specifier, dirname(importer))
      this.#answers.set(key, path ? Promise.resolve(path) : this.#ask(specifier, importer))
    }
    return this.#answers.get(key)!
  }

  async #ask(specifier: string, importer: string): Promise<string | undefined> {
    const from = { importer, resolveDir: dirname(importer), kind: 'import-statement' } as const
    const found = await this.build.resolve(specifier, from)
    if (found.external || found.suffix || found.namespace !== 'file') return undefined
    this.pluginData.set(found.path, found.pluginData)
    // With another loader, its value is not what the JSON says.
    const loader =
      found.path.endsWith('.json') && chosenLoader(this.build.initialOptions, found.path)
    return loader && loader !== 'json' ? undefined : found.path
  }

  /** The script that a relative import names in full, where no setting or link could lead elsewhere. */
  #plainPath(specifier: string, folder: string): string | undefined {
    const { external = [] } = this.build.initialOptions
    if (
      !/^\.\.?\//.test(specifier) ||
      !SCRIPT.test(specifier) ||
      external.some((each) => /^[./]|\*|:/.test(each))
    )
      return undefined
    let path = folder
    for (const part of specifier.split('/')) {
      path = join(path, part)
      const stats =
        part.startsWith('.') && part.length <= 2
          ? undefined
          : (lstatSync(path, { throwIfNoEntry: false }) ?? null)
      if (stats === null || stats?.isSymbolicLink()) return undefined
    }
    return lstatSync(path).isFile() && !this.#isRemapped(dirname(path)) ? path : undefined
  }

  /** Whether a `browser` field could swap the files of a folder for others. */
  #isRemapped(folder: string): boolean {
    if (!this.#remaps.has(folder)) {
      const manifest = join(folder, 'package.json')
      const isOwn =
        lstatSync(manifest, { throwIfNoEntry: false }) &&
        readFileSync(manifest, 'utf8').includes('"browser"')
      this.#remaps.set(
        folder,
        isOwn || (folder !== dirname(folder) && this.#isRemapped(dirname(folder))),
      )
    }
    return this.#remaps.get(folder)!
  }
}
