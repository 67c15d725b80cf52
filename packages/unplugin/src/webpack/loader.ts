import type { Host, Source } from '@diecast/compiler'
import type { Compiler, LoaderContext } from 'webpack'
import { chainedMap } from '../plugin/chain.js'
import { COMPONENT, SCRIPT, withoutQuery } from '../plugin/files.js'
import type { DiecastOptions } from '../plugin/options.js'
import { sourceOf, type GivenMap } from '../plugin/source.js'
import { GENERATED, Specialiser } from '../plugin/specialiser.js'
import { resolverOf } from './resolver.js'
import { mayHaveLoaders } from './rules.js'
import { settingsOf } from './settings.js'

type Context = LoaderContext<unknown>
type Result = Parameters<Context['callback']>

/** Asks for a file's text as the other loaders leave it, in place of its exports. */
const TEXT_QUERY = '?diecast-text'

interface Text {
  readonly code: string
  readonly map?: GivenMap
}

/** What the plugin's loader does for one webpack or Rspack compiler. */
export class Loader {
  readonly #compiler: Compiler
  readonly #options: DiecastOptions
  readonly #path: string
  /** Layers see different texts of one file, as Next.js's server and client do. */
  readonly #layers = new Map<string, Specialiser>()
  readonly #loaded = new Set<string>()

  constructor(compiler: Compiler, options: DiecastOptions, path: string) {
    this.#compiler = compiler
    this.#options = options
    this.#path = path
  }

  wants(file: string): boolean {
    return (SCRIPT.test(file) || COMPONENT.test(file)) && this.#in().isSource(file)
  }

  forget(): void {
    for (const specialiser of this.#layers.values()) specialiser.forget()
  }

  /** Serves a generated module. No other loader sees it, as its code has been through them. */
  pitch(context: Context): void {
    if (!GENERATED.test(context.resourceQuery)) return
    // A rule may have put it in another layer than its caller's.
    const layers = [this.#in(context), ...this.#layers.values()]
    const module = layers.map((layer) => layer.generated(context.resource)).find(Boolean)
    if (module) context.callback(null, module.code, module.map as Result[2])
    else context.callback(new Error(`Diecast did not make ${context.resource} in this build.`))
  }

  load(context: Context, code: string, map?: Result[2], meta?: Result[3]): void {
    const done = context.async()
    const text = { code, map: (typeof map === 'string' ? JSON.parse(map) : map) as GivenMap }
    this.#process(context, text).then(
      // Another loader's syntax tree is in `meta`, and holds only for the text that it gave.
      (output) =>
        output ? done(null, output.code, output.map as Result[2]) : done(null, code, map, meta),
      (error: Error) => done(error),
    )
  }

  async #process(context: Context, text: Text): Promise<Source | undefined> {
    // vue-loader repeats the loaders of a request, and a config may have the plugin twice.
    if (context.loaders.findIndex(({ path }) => path === this.#path) < context.loaderIndex) return
    if (context.resourceQuery === TEXT_QUERY) {
      // The file's own module has the same ones.
      context._module?.clearWarningsAndErrors?.()
      return { code: exportOf(context, text) }
    }
    const id = idOf(context)
    const specialiser = this.#in(context)
    if (!id || !specialiser.isSource(id)) return undefined

    this.#loaded.add(id)
    const pending: Promise<unknown>[] = []
    const host: Host = {
      resolve: resolverOf(context, this.#compiler),
      pathOf: ({ beside, name }) => `${withoutQuery(beside)}?${name}`,
      load: (file) => {
        const source = this.#textOf(context, file)
        pending.push(source)
        return source
      },
    }
    const source = sourceOf(id, text.code, () => text.map)
    const { output, error, dependencies, searched } = await specialiser.compile(id, source, host)
    // The compiler may have had a text from elsewhere, but a loader must outlast its requests.
    await Promise.all(pending)

    // After a failure too, so that mending a config builds again.
    for (const file of dependencies) context.addDependency(file)
    if (error) throw error
    // It rests on what no file does, so an edit of any could make it untrue.
    if (searched) context.cacheable(false)
    // The copies are only in this process, so a cache on disk must not stand in for us.
    if (output && GENERATED.test(output.code)) context.cacheable(false)
    return (
      output && {
        code: output.code,
        map: context.sourceMap ? chainedMap(id, output, source) : undefined,
      }
    )
  }

  /** A module of its own holds the text, so this waits for no other compile. */
  async #textOf(context: Context, file: string): Promise<Source | undefined> {
    if (!SCRIPT.test(file) || !mayHaveLoaders(this.#compiler, file)) return undefined
    try {
      const request = file.replaceAll('#', '\0#') + TEXT_QUERY
      const exported = await context.importModule<{ text: string }>(request, {
        layer: layerOf(context),
      })
      const { code, map } = JSON.parse(exported.text) as Text
      this.#loaded.add(file)
      return sourceOf(file, code, () => map)
    } catch {
      // What is on disk is not what the build runs, so the compiler must know nothing of the file.
      return { code: '' }
    }
  }

  /** Made at first use, when the options have their defaults. */
  #in(context?: Context): Specialiser {
    // A child compiler, as for a service worker, has the same loaders but entries of its own.
    const child = context?._compiler?.isChild() ? (context._compiler.name ?? '') : undefined
    const key = JSON.stringify([context && layerOf(context), child])
    if (!this.#layers.has(key)) {
      const usual = settingsOf(this.#compiler, this.#loaded)
      const settings = child === undefined ? usual : { ...usual, entries: undefined }
      this.#layers.set(key, new Specialiser(this.#options, this.#compiler.context, settings))
    }
    return this.#layers.get(key)!
  }
}

function layerOf(context: Context): string | undefined {
  return context._module?.layer ?? undefined
}

/** The compiler's id for a module, unless it is a view of a file, such as its text or its URL. */
function idOf({ _module, resource, resourcePath, resourceQuery }: Context): string | undefined {
  if (_module && !_module.type.startsWith('javascript/')) return undefined
  if (COMPONENT.test(resourcePath)) return resource
  return resourceQuery || _module?.rawRequest?.includes('!') ? undefined : resourcePath
}

function exportOf({ _module }: Context, text: Text): string {
  const target = _module?.type === 'javascript/dynamic' ? 'exports.text' : 'export var text'
  return `${target} = ${JSON.stringify(JSON.stringify(text))}`
}
