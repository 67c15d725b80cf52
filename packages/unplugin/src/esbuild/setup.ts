import { GENERATED_PREFIX, type Compiled, type Host, type Source } from '@diecast/compiler'
import type { OnLoadArgs, OnLoadResult, Plugin, PluginBuild } from 'esbuild'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { chainedMap } from '../plugin/chain.js'
import {
  COMPONENT,
  isInstalled,
  languageByExtension,
  SCRIPT,
  type Language,
} from '../plugin/files.js'
import type { DiecastOptions } from '../plugin/options.js'
import { sourceOf } from '../plugin/source.js'
import { Specialiser } from '../plugin/specialiser.js'
import { inlineMapOf, withInlineMap } from './inline-maps.js'
import { LaterPlugins } from './later-plugins.js'
import { Resolver } from './resolver.js'
import { languageOf, settingsOf } from './settings.js'

/** Adds the specialiser to one build. */
export function setup(build: PluginBuild, plugin: Plugin, options: DiecastOptions): void {
  const { initialOptions } = build
  const later = new LaterPlugins(build, plugin)
  /** The syntax of the files that later plugins have loaded. */
  const languages = new Map<string, Language | undefined>()
  const resolver = new Resolver(build)
  let specialiser: Specialiser

  const languageNow = (file: string): Language | undefined =>
    languages.has(file) ? languages.get(file) : languageOf(initialOptions, file)

  const host: Host = {
    resolve: (specifier, importer) => resolver.resolve(specifier, importer),
    // Without it the compiler reads from disk, and need not wait.
    get load() {
      return later.isEmpty ? undefined : loadThroughLater
    },
    // esbuild finds the real file, and so applies its tsconfig.json and package.json.
    pathOf: ({ beside, name }) => `${beside}?${name}`,
  }

  async function loadThroughLater(path: string): Promise<Source | undefined> {
    const args = { path, namespace: 'file', suffix: '', with: {} }
    const loaded = await later.load({ ...args, pluginData: resolver.pluginData.get(path) })
    return loaded && sourceFrom(path, loaded)
  }

  /** What is not a script comes out empty, so that the compiler knows nothing of it. */
  function sourceFrom(path: string, { contents, loader = 'js' }: OnLoadResult): Source {
    if (loader !== 'default') languages.set(path, languageByExtension(`.${loader}`))
    const code = contents && languageNow(path) ? Buffer.from(contents).toString() : ''
    return sourceOf(path, code, () => inlineMapOf(code))
  }

  // Any result, even one with no contents, would keep the file from the plugins after this one.
  async function loadScript(args: OnLoadArgs): Promise<OnLoadResult | undefined> {
    const { path, suffix } = args
    const { sourcemap } = initialOptions
    const generated = suffix && specialiser.generated(path + suffix)
    if (generated) {
      const contents = sourcemap ? withInlineMap(generated) : generated.code
      return { contents, loader: generated.language }
    }
    if (suffix || args.with?.type || !specialiser.isSource(path)) return undefined

    const loaded = await later.load(args)
    const source = loaded ? sourceFrom(path, loaded) : { code: readFileSync(path, 'utf8') }
    const compiled = await specialiser.compile(path, source, host)
    const { output, dependencies } = compiled
    if (!output || compiled.error) return failureOf(path, compiled)
    const map = sourcemap ? chainedMap(path, output, source) : undefined
    return {
      ...loaded,
      contents: withInlineMap({ code: output.code, map }),
      loader: languageNow(path),
      watchFiles: [...dependencies, ...(loaded?.watchFiles ?? [])],
    }
  }

  async function inspectComponent({ path, suffix }: OnLoadArgs): Promise<OnLoadResult | undefined> {
    if (suffix || isInstalled(path)) return undefined
    return failureOf(path, await specialiser.inspect(path, host))
  }

  // Made only now, as a later plugin's setup may still change the options.
  build.onStart(() => {
    const root = initialOptions.absWorkingDir ?? process.cwd()
    specialiser ??= new Specialiser(options, root, {
      ...settingsOf(initialOptions, root),
      languageOf: languageNow,
    })
    specialiser.forget()
    later.forget()
    resolver.forget()
    languages.clear()
  })
  // esbuild would take all from the first `#` for the suffix.
  build.onResolve({ filter: new RegExp(`#.*\\?${GENERATED_PREFIX}`) }, ({ path, resolveDir }) => {
    const query = path.lastIndexOf('?')
    return { path: join(resolveDir, path.slice(0, query)), suffix: path.slice(query) }
  })
  build.onLoad({ filter: SCRIPT, namespace: 'file' }, loadScript)
  if (options.report || options.strict)
    build.onLoad({ filter: COMPONENT, namespace: 'file' }, inspectComponent)
}

/** Unlike a throw, this lets esbuild keep the files to watch. */
function failureOf(path: string, { error, dependencies }: Compiled): OnLoadResult | undefined {
  const watchFiles = [path, ...dependencies]
  return error && { errors: [{ text: error.message, detail: error }], watchFiles }
}
