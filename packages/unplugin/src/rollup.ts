import { createRollupPlugin } from 'unplugin'
import type { Plugin } from 'rollup'
import { factory } from './plugin/factory.js'
import type { DiecastOptions } from './plugin/options.js'

export type { CallReport, DiecastOptions } from './plugin/options.js'

/**
 * The Diecast specialiser for Rollup. It gives each `template` a copy for each set of constant
 * arguments, and runs constant calls of `constexpr` and `staticAssert` during the build.
 *
 * Put it before any plugin that compiles TypeScript, and after any that rewrites your source.
 *
 * @example
 * // rollup.config.js
 * import diecast from '@diecast/unplugin/rollup'
 *
 * export default { input: 'src/main.js', plugins: [diecast()] }
 */
export default function diecast(options?: DiecastOptions): Plugin {
  return createRollupPlugin(factory)(options) as Plugin
}
