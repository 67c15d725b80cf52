import type { Plugin } from 'esbuild'
import { setup } from './esbuild/setup.js'
import { checkOptions, type DiecastOptions } from './plugin/options.js'

export type { CallReport, KeptTest } from '@diecast/compiler'
export type { DiecastOptions } from './plugin/options.js'

/**
 * The Diecast specialiser for esbuild. It gives each `template` a copy for each set of constant
 * arguments, and runs constant calls of `constexpr` and `staticAssert` during the build.
 *
 * List it first: it then works on what the other plugins load. Without `bundle`, only the calls of a
 * file's own templates are specialised.
 *
 * @example
 * import diecast from '@diecast/unplugin/esbuild'
 * import { build } from 'esbuild'
 *
 * await build({ entryPoints: ['src/main.ts'], outdir: 'dist', bundle: true, plugins: [diecast()] })
 */
export default function diecast(options?: DiecastOptions): Plugin {
  const checked = checkOptions(options)
  // Builds may share a plugin and run at once, so each gets its own state.
  const plugin: Plugin = { name: 'diecast', setup: (build) => setup(build, plugin, checked) }
  return plugin
}
