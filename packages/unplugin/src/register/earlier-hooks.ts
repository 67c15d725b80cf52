import type { LoadFnOutput, LoadHook, ResolveFnOutput, ResolveHook } from 'node:module'
import { dirname } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { Queue } from './queue.js'

export type NextResolve = Parameters<ResolveHook>[2]
export type NextLoad = Parameters<LoadHook>[2]

/** The path at a URL. With a query or a fragment it is another instance of the module, and has none. */
export function fileAt(url: string | undefined): string | undefined {
  return url?.startsWith('file:') && !/[?#]/.test(url) ? fileURLToPath(url) : undefined
}

export function textOf({ source }: LoadFnOutput): string {
  return typeof source === 'string' ? source : new TextDecoder().decode(source)
}

/**
 * Asks Node, and the hooks that were registered before ours, about files that it has not come to yet.
 * The only way to them is the `next` of a call that is over. All uses of one share a context, which
 * Node overwrites, so they must take turns.
 */
export class EarlierHooks {
  readonly #queue = new Queue()
  readonly #files = new Map<string, Promise<string | undefined>>()
  #resolve?: { readonly next: NextResolve; readonly conditions: string[] }
  #load?: NextLoad

  keepResolve(next: NextResolve, conditions: string[]): void {
    if (conditions.includes('import')) this.#resolve ??= { next, conditions }
  }

  keepLoad(next: NextLoad): void {
    this.#load ??= next
  }

  /** The file that an import leads to, if it is of one. */
  resolve(specifier: string, importer: string): Promise<string | undefined> {
    const key = `${dirname(importer)}\0${specifier}`
    if (!this.#files.has(key)) {
      const found = this.#queue.run(() => this.#ask(specifier, pathToFileURL(importer).href))
      // Node reports a bad import if it ever gets there.
      this.#files.set(
        key,
        found.then(({ url }) => fileAt(url)).catch(() => undefined),
      )
    }
    return this.#files.get(key)!
  }

  load(file: string): Promise<LoadFnOutput | undefined> {
    const { href } = pathToFileURL(file)
    const loading = this.#queue.run(async () => {
      const { format } = await this.#ask(href, href)
      const { conditions } = this.#resolve!
      return this.#load!(href, { format, conditions, importAttributes: {} })
    })
    return loading.catch(() => undefined)
  }

  async #ask(specifier: string, parentURL: string): Promise<ResolveFnOutput> {
    const { next, conditions } = this.#resolve!
    return next(specifier, { parentURL, conditions, importAttributes: {} })
  }
}
