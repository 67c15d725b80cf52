import { extname } from 'node:path'
import type { UnpluginFactory, UnpluginOptions } from 'unplugin'
import { PREFIX, type VirtualModules } from '../emit/virtual.js'
import { Arrivals } from '../resolve/arrivals.js'
import { Graph } from '../resolve/graph.js'
import { SOURCE_FILE } from '../resolve/packages.js'
import type { ParseCache } from '../resolve/program.js'
import { addDefines, addViteDefines, addWebpackDefines, type WebpackOptions } from './defines.js'
import type { DiecastOptions } from './options.js'
import { printReport } from './report.js'
import { preloaderOf, resolverOf } from './resolvers.js'

const VIRTUAL = new RegExp(PREFIX)

export const factory: UnpluginFactory<DiecastOptions | undefined, false> = (
  options = {},
  { framework },
) => {
  const graph = new Graph()
  const arrivals = new Arrivals()
  /** esbuild's, by extension. */
  let loaders: Record<string, string> = {}
  const languageOf = (id: string): string =>
    loaders[extname(id)] ?? extname(id).replace(/^\.[cm]?/, '')
  const parsed: ParseCache = new Map()
  // Never emptied: a bundler's cache may ask for a copy without transforming its caller again.
  const virtual: VirtualModules = new Map()
  /** Those of the present build. The next one to use this plugin may have others. */
  const defines = new Map<string, unknown>()
  /** The files whose constants are folded into each transformed file. */
  const sources = new Map<string, Set<string>>()
  const report = options.report === true ? printReport : options.report || undefined
  const forWebpack = ({ options }: { options: WebpackOptions }): void =>
    addWebpackDefines(defines, options)

  const plugin: UnpluginOptions = {
    name: 'diecast',
    // Before TypeScript is compiled, which erases `as const`.
    enforce: 'pre',
    buildStart: () => graph.forget(),
    watchChange: () => graph.forget(),

    resolveId: {
      filter: { id: VIRTUAL },
      // Without the usual NUL, for which Rollup would leave a copy out of the source map.
      handler(id) {
        const name = id.slice(id.indexOf(PREFIX))
        const folder = virtual.get(name)?.folder
        // Beside its template, so that later plugins which filter by path treat the two alike.
        if (folder && /^(rollup|rolldown|vite)$/.test(framework))
          return `${folder.replaceAll('\\', '/')}/${name}`
        return virtual.has(name) ? name : undefined
      },
    },
    load: {
      filter: { id: VIRTUAL },
      handler: (id) => virtual.get(id.slice(id.indexOf(PREFIX))),
    },

    transformInclude: (id) =>
      graph.isSource(id) && !id.includes(PREFIX) && /^[jt]sx?$/.test(languageOf(id)),
    async transform(code, file) {
      const resolve = resolverOf(this)
      graph.setCode(file, code)
      if (!(await graph.reachesCore(file, resolve))) return undefined
      const imports = await graph.imports(file, resolve)
      arrivals.record(file, code, imports)
      await Promise.all([...imports.values()].map((target) => graph.reachesCore(target, resolve)))

      // Loaded only now, so that a build with no markers does not pay for the parser.
      const { Program, transform } = await import('../transform.js')
      const program = new Program(graph, parsed, resolve, preloaderOf(this))
      try {
        const { output, reports } = await transform({
          program,
          file,
          defines,
          virtual,
          strict: options.strict === true && arrivals.isOwn(file),
          isSure: () => arrivals.isSure(file),
        })
        if (report) reports.forEach((call) => report(call))
        const native = this.getNativeBuildContext?.()
        // The copies are only in this process, so a cache on disk must not stand in for us.
        if (native && 'loaderContext' in native && output?.code.includes(PREFIX))
          native.loaderContext?.cacheable(false)
        return output
      } catch (error) {
        // Unlike a throw, this lets esbuild keep the files to watch.
        if (framework === 'esbuild' && error instanceof Error) return this.error(error.message)
        throw error
      } finally {
        // After a failure too, so that mending a config builds again.
        program.files.delete(file)
        sources.set(file, program.files)
        for (const source of program.files) this.addWatchFile(source)
      }
    },

    esbuild: {
      onResolveFilter: VIRTUAL,
      onLoadFilter: SOURCE_FILE,
      loader: (_code, id) => (id.includes(PREFIX) ? 'js' : languageOf(id)) as 'js',
      config({ bundle = false, define, loader = {} }) {
        loaders = loader
        graph.bundles = bundle
        addDefines(defines, define)
      },
    },
    rollup: { shouldTransformCachedModule: ({ code }) => code.includes(PREFIX) || undefined },
    rolldown: {
      options({ transform }) {
        defines.clear()
        addDefines(defines, transform?.define)
      },
    },
    webpack: forWebpack,
    rspack: forWebpack,
    vite: {
      configResolved(config) {
        graph.readsInstalled = config.command === 'build'
        defines.clear()
        addViteDefines(defines, config)
      },
      configureServer({ watcher, environments }) {
        // Vite would only refresh the imports of a changed file's importers, and keep their code.
        watcher.on('change', (changed) => {
          graph.forget()
          const stale = [...sources].filter(([, files]) => files.has(changed)).map(([file]) => file)
          for (const { moduleGraph } of Object.values(environments)) {
            for (const file of stale)
              moduleGraph
                .getModulesByFile(file)
                ?.forEach((each) => moduleGraph.invalidateModule(each))
          }
        })
      },
    },
  }
  return plugin
}
