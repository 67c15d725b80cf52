import { readDefines, withWildcards } from '../plugin/defines.js'
import { entryFiles } from '../plugin/files.js'
import type { DiecastOptions } from '../plugin/options.js'
import { Transformer } from './transformer.js'

/** What the specialiser needs of a build's input options. */
export interface Build {
  readonly root: string
  readonly input: unknown
  readonly define?: Record<string, string>
}

/** The builds that use one plugin in turn. Rebuilds share a transformer, as they share a cache. */
export class Builds {
  readonly #options: DiecastOptions
  #last?: { readonly key: string; readonly transformer: Transformer }

  constructor(options: DiecastOptions) {
    this.#options = options
  }

  get current(): Transformer {
    return this.#last!.transformer
  }

  /** Returns the build's entries, if all are files. */
  begin({ root, input = [], define }: Build): string[] | undefined {
    const entries = entryFiles(root, typeof input === 'string' ? [input] : Object.values(input!))
    const key = JSON.stringify([root, entries, define])
    if (key !== this.#last?.key) {
      const settings = { entries, define: withWildcards(readDefines(define)) }
      this.#last = { key, transformer: new Transformer(this.#options, root, settings) }
    }
    return entries
  }
}
