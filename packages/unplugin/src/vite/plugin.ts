import type { Plugin, ResolvedConfig } from 'vite'
import type { DiecastOptions } from '../plugin/options.js'
import { rolldownPlugin } from '../rolldown/plugin.js'
import { devPlugin } from './dev.js'
import { followChanges } from './hot.js'

const NAME = 'diecast'

export function vitePlugin(options: DiecastOptions): Plugin {
  return {
    name: NAME,
    enforce: 'post',
    // A build bundles each worker apart, with only these plugins.
    config: () => ({ worker: { plugins: () => [vitePlugin(options)] } }),
    configResolved: ({ plugins }) => moveLast(plugins as Plugin[]),
    // Environments see different texts of one file, so each gets its own compiler.
    applyToEnvironment(environment) {
      const { command, root, plugins } = environment.getTopLevelConfig()
      if (isVitest(plugins) && !options.test) return false
      if (command === 'serve' && !environment.config.isBundled)
        return devPlugin(options, root, environment.config.define)
      return rolldownPlugin(options, { root, order: null }) as Plugin
    },
    configureServer: followChanges,
  }
}

/**
 * Leaves one Diecast plugin, after the user's last. Svelte compiles runes in a `post` plugin too, and
 * a hook's own `order: 'post'` would be too late: Vite has by then rewritten the imports.
 */
function moveLast(plugins: Plugin[]): void {
  const ours = plugins.find(({ name }) => name === NAME)
  if (!ours) return
  const last = plugins.findLastIndex(({ enforce }) => enforce === 'post')
  const earlier = plugins.slice(0, last + 1).filter(({ name }) => name !== NAME)
  plugins.splice(0, last + 1, ...earlier, ours)
}

/** Not by `process.env.VITEST`, which a build that a test starts would see too. */
function isVitest(plugins: ResolvedConfig['plugins']): boolean {
  return plugins.some(({ name }) => name === 'vitest' || name.startsWith('vitest:'))
}
