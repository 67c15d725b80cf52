import type { WebpackPluginInstance } from 'webpack'
import { checkOptions, type DiecastOptions } from './plugin/options.js'
import { DiecastPlugin } from './webpack/plugin.js'

export type { CallReport, KeptTest } from '@diecast/compiler'
export type { DiecastOptions } from './plugin/options.js'

/**
 * The Diecast specialiser for webpack. It gives each `template` a copy for each set of constant
 * arguments, and runs constant calls of `constexpr` and `staticAssert` during the build.
 *
 * It runs after your loaders, so a copy is made from code that they have checked and compiled.
 *
 * @example
 * // webpack.config.js
 * import diecast from '@diecast/unplugin/webpack'
 *
 * export default { plugins: [diecast()] }
 */
export default function diecast(options?: DiecastOptions): WebpackPluginInstance {
  return new DiecastPlugin(checkOptions(options))
}
