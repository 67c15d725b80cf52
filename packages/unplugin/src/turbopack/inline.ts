import type { Host, Source } from '@diecast/compiler'
import { dirname } from 'node:path'
import { chainedMap } from '../plugin/chain.js'
import { isInstalled, languageByExtension, readOrNothing } from '../plugin/files.js'
import type { DiecastOptions } from '../plugin/options.js'
import { sourceOf, type GivenMap } from '../plugin/source.js'
import { Specialiser } from '../plugin/specialiser.js'

/** The part of webpack's loader interface that is used, all of which Turbopack has. */
export interface TurbopackContext {
  readonly resourcePath: string
  readonly rootContext: string
  getOptions(): unknown
  async(): (error: Error | null, code?: string, map?: unknown) => void
  getResolve(options: object): (folder: string, specifier: string) => Promise<string | false>
  addDependency(file: string): void
  emitWarning(warning: Error): void
}

/** React's directives, by which a module's exports become references on the other side. */
const BOUNDARY = /['"]use (client|server|cache)\b/

const specialisers = new Map<string, Specialiser>()
let queue: Promise<unknown> = Promise.resolve()

/** One file at a time, as each starts afresh: a loader is told of no build and no change. */
export function specialiseInline(
  ...args: Parameters<typeof specialise>
): ReturnType<typeof specialise> {
  const result = queue.then(() => specialise(...args))
  queue = result.catch(() => undefined)
  return result
}

async function specialise(
  context: TurbopackContext,
  code: string,
  map: unknown,
  options: DiecastOptions,
): Promise<Source | undefined> {
  const { resourcePath: file, rootContext } = context
  const specialiser = specialiserFor(options, rootContext)
  specialiser.forget()
  if (!specialiser.isSource(file)) return undefined

  const source = sourceOf(file, code, () => map as GivenMap | undefined)
  const { output, error, dependencies } = await specialiser.compile(file, source, hostOf(context))
  for (const dependency of dependencies) context.addDependency(dependency)
  if (error && 'code' in error && error.code === 'not-specialised') throw error
  // A loader cannot tell whether its file is ever run, so a failed check is left for run time.
  if (error) return void context.emitWarning(error)
  return output && { code: output.code, map: chainedMap(file, output, source) }
}

function specialiserFor(options: DiecastOptions, root: string): Specialiser {
  const key = JSON.stringify([options, root])
  const settings = { mode: 'inline', languageOf } as const
  if (!specialisers.has(key)) specialisers.set(key, new Specialiser(options, root, settings))
  return specialisers.get(key)!
}

/** Next.js allows JSX in any JavaScript file. */
function languageOf(file: string): ReturnType<typeof languageByExtension> {
  const language = languageByExtension(file)
  return language === 'js' ? 'jsx' : language
}

function hostOf(context: TurbopackContext): Host {
  const resolve = context.getResolve({})
  return {
    async resolve(specifier, importer) {
      const file = await resolve(dirname(importer), specifier).catch(() => undefined)
      // A loader is not told which packages are external. A copy would import a second instance.
      if (!file || isInstalled(file)) return undefined
      // Code that is copied across a boundary could take the server's secrets to the browser.
      if (!BOUNDARY.test(readOrNothing(file) ?? '')) return file
      context.addDependency(file)
      return undefined
    },
    pathOf() {
      throw new Error('Turbopack has no virtual modules.')
    },
  }
}
