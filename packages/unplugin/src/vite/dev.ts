import { posix } from 'node:path'
import type { DevEnvironment, Plugin } from 'vite'
import { readDefines } from '../plugin/defines.js'
import type { DiecastOptions } from '../plugin/options.js'
import { GENERATED } from '../plugin/specialiser.js'
import { CANDIDATE, Transformer, type Preload } from '../rollup/transformer.js'

const transformers = new WeakMap<Plugin, Transformer>()

/** The plugin for one environment of a dev server. */
export function devPlugin(options: DiecastOptions, root: string, define: object = {}): Plugin {
  // An object here is JSON, and not a table of more code. Tests may change `import.meta.env`.
  const constants = Object.entries(define).filter(
    ([name, value]) => typeof value !== 'object' && !name.startsWith('import.meta.env'),
  )
  const defines = readDefines(Object.fromEntries(constants))
  const transformer = new Transformer(options, root, {
    mode: 'serve',
    define: (path) => defines.get(path),
  })

  const plugin: Plugin = {
    name: 'diecast',
    resolveId: {
      order: 'pre',
      filter: { id: GENERATED },
      handler: (specifier, importer) => transformer.resolveId(specifier, importer),
    },
    load: { order: 'pre', filter: { id: GENERATED }, handler: (id) => transformer.load(id) },
    transform: {
      filter: { id: CANDIDATE },
      handler(code, id, meta) {
        const arrival = { id, code, moduleType: meta?.moduleType ?? 'js' }
        return transformer.transform(this, arrival, preloadIn(this.environment as DevEnvironment))
      },
    },
  }
  transformers.set(plugin, transformer)
  return plugin
}

export function transformerOf({ plugins }: DevEnvironment): Transformer | undefined {
  return plugins.map((plugin) => transformers.get(plugin)).find(Boolean)
}

/** In a dev server, `this.load` does not read files. */
function preloadIn(environment: DevEnvironment): Preload {
  return async ({ id }) => {
    // A module keeps the first URL that it is asked for by, so this must be the browser's.
    const root = posix.join(environment.config.root, '/')
    const url = id.startsWith(root) ? id.slice(root.length - 1) : posix.join('/@fs', id)
    await environment.transformRequest(url)
    return undefined
  }
}
