import type { Plugin } from 'rollup'
import { checkOptions, type DiecastOptions } from './plugin/options.js'
import { rollupPlugin } from './rollup/plugin.js'

export type { CallReport, KeptTest } from '@diecast/compiler'
export type { DiecastOptions } from './plugin/options.js'

/**
 * The Diecast specialiser for Rollup. It gives each `template` a copy for each set of constant
 * arguments, and runs constant calls of `constexpr` and `staticAssert` during the build.
 *
 * It runs after your other plugins, wherever it is in the list.
 *
 * @example
 * // rollup.config.js
 * import diecast from '@diecast/unplugin/rollup'
 *
 * export default { input: 'src/main.js', plugins: [diecast()] }
 */
export default function diecast(options?: DiecastOptions): Plugin {
  return rollupPlugin(checkOptions(options))
}
