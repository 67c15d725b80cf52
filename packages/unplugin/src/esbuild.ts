import type { Plugin } from 'esbuild'
import { createEsbuildPlugin } from 'unplugin'
import { factory } from './plugin/factory.js'
import type { DiecastOptions } from './plugin/options.js'

export type { CallReport, DiecastOptions } from './plugin/options.js'

/**
 * The Diecast specialiser for esbuild. It gives each `template` a copy for each set of constant
 * arguments, and runs constant calls of `constexpr` and `staticAssert` during the build.
 *
 * Put it before any plugin that compiles TypeScript. Without `bundle`, only the calls of a file's own
 * templates are specialised.
 *
 * @example
 * import diecast from '@diecast/unplugin/esbuild'
 * import { build } from 'esbuild'
 *
 * await build({ entryPoints: ['src/main.ts'], outdir: 'dist', bundle: true, plugins: [diecast()] })
 */
export default function diecast(options?: DiecastOptions): Plugin {
  // Builds may share a plugin and run at once, so each gets its own state.
  return { name: 'diecast', setup: (build) => createEsbuildPlugin(factory)(options).setup(build) }
}
