import type { UnpluginFactory, UnpluginOptions } from 'unplugin'
import { PREFIX, type VirtualModules } from '../emit/virtual.js'
import { Graph } from '../resolve/graph.js'
import { SOURCE_FILE } from '../resolve/packages.js'
import type { ParseCache } from '../resolve/program.js'
import { addDefines, definePluginTables } from './defines.js'
import type { Options } from './options.js'
import { printReport } from './report.js'
import { resolverOf } from './resolvers.js'

const VIRTUAL = new RegExp(PREFIX)

export const factory: UnpluginFactory<Options | undefined, false> = (
  options = {},
  { framework },
) => {
  const graph = new Graph()
  const parsed: ParseCache = new Map()
  // Never emptied: a bundler's cache may ask for a copy without transforming its caller again.
  const virtual: VirtualModules = new Map()
  const defines = new Map<string, unknown>()
  /** The files whose constants are folded into each transformed file. */
  const sources = new Map<string, Set<string>>()
  const report = options.report === true ? printReport : options.report || undefined
  const forWebpack = ({ options }: { options: { plugins: unknown[] } }): void =>
    definePluginTables(options.plugins).forEach((table) => addDefines(defines, table))

  const plugin: UnpluginOptions = {
    name: 'diecast',
    // Before TypeScript is compiled, which erases `as const`.
    enforce: 'pre',
    buildStart: () => graph.forget(),
    watchChange: () => graph.forget(),

    resolveId: {
      filter: { id: VIRTUAL },
      // Without the usual NUL, for which Rollup would leave a copy out of the source map.
      handler: (id) => (virtual.has(id) ? id : undefined),
    },
    load: {
      filter: { id: VIRTUAL },
      handler: (id) => virtual.get(id.slice(id.indexOf(PREFIX))),
    },

    transformInclude: (id) => graph.isSource(id),
    async transform(code, file) {
      const resolve = resolverOf(this)
      graph.setCode(file, code)
      if (!(await graph.reachesCore(file, resolve))) return undefined
      const imports = await graph.imports(file, resolve)
      await Promise.all([...imports.values()].map((target) => graph.reachesCore(target, resolve)))

      // Loaded only now, so that a build with no markers does not pay for the parser.
      const { Program, transform } = await import('../transform.js')
      const program = new Program(graph, parsed, resolve)
      try {
        const { output, reports } = await transform({
          program,
          file,
          defines,
          virtual,
          strict: options.strict ?? false,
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
      config({ bundle = false, define }) {
        graph.bundles = bundle
        addDefines(defines, define)
      },
    },
    rollup: { shouldTransformCachedModule: ({ code }) => code.includes(PREFIX) || undefined },
    rolldown: { options: ({ transform }) => addDefines(defines, transform?.define) },
    webpack: forWebpack,
    rspack: forWebpack,
    vite: {
      configResolved({ command, define, env }) {
        graph.readsInstalled = command === 'build'
        // In a dev server it is an object that tests may change.
        const fixed = command === 'build' ? Object.entries<unknown>(env) : []
        for (const [name, value] of fixed) defines.set(`import.meta.env.${name}`, value)
        // An object in Vite's table is JSON, not a table of more code.
        addDefines(
          defines,
          Object.fromEntries(
            Object.entries(define ?? {}).filter(([, value]) => typeof value !== 'object'),
          ),
        )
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
