import type { BuildOptions, OnLoadArgs, OnLoadResult, Plugin, PluginBuild } from 'esbuild'

type Result = OnLoadResult | null | undefined

interface Callback {
  readonly filter: RegExp
  /** Runs at most once for a file in each build, whether we or esbuild ask first. */
  readonly load: (args: OnLoadArgs) => Promise<Result>
  readonly results: Map<string, Promise<Result>>
}

const callbacksByBuild = new WeakMap<BuildOptions, Callback[]>()
const observed = new WeakSet<Plugin>()

/**
 * The `onLoad` callbacks of the plugins after ours. esbuild lets only one plugin load a file, so a
 * file that we change would miss their work unless we ran them first.
 */
export class LaterPlugins {
  readonly #callbacks: Callback[] = []

  constructor({ initialOptions }: PluginBuild, ours: Plugin) {
    const { plugins = [] } = initialOptions
    callbacksByBuild.set(initialOptions, this.#callbacks)
    if (plugins.includes(ours)) plugins.slice(plugins.indexOf(ours) + 1).forEach(observe)
  }

  get isEmpty(): boolean {
    return this.#callbacks.length === 0
  }

  forget(): void {
    for (const { results } of this.#callbacks) results.clear()
  }

  /** What the first of them to claim a file makes of it. */
  async load(args: OnLoadArgs): Promise<OnLoadResult | undefined> {
    for (const { filter, load } of this.#callbacks) {
      if (args.path.search(filter) < 0) continue
      // esbuild will report a failure, under that plugin's name.
      const result = await load(args).catch(() => ({}))
      if (result) return result
    }
    return undefined
  }
}

/** esbuild has no way to list callbacks. In a build without Diecast, the plugin is as it was. */
function observe(plugin: Plugin): void {
  if (observed.has(plugin) || typeof plugin?.setup !== 'function') return
  observed.add(plugin)
  const { setup } = plugin
  Reflect.set(plugin, 'setup', (build: PluginBuild) => {
    const callbacks = callbacksByBuild.get(build.initialOptions)
    return setup(callbacks ? { ...build, onLoad: recorder(build, callbacks) } : build)
  })
}

function recorder(build: PluginBuild, callbacks: Callback[]): PluginBuild['onLoad'] {
  return (options, callback) => {
    if (options.namespace && options.namespace !== 'file') return build.onLoad(options, callback)
    const results = new Map<string, Promise<Result>>()
    const load = (args: OnLoadArgs): Promise<Result> => {
      const key = JSON.stringify([args.namespace, args.path, args.suffix, args.with ?? {}])
      if (!results.has(key)) results.set(key, Promise.resolve(args).then(callback))
      return results.get(key)!
    }
    build.onLoad(options, load)
    callbacks.push({ filter: options.filter, load, results })
  }
}
