import { createWebpackPlugin } from 'unplugin'
import type { WebpackPluginInstance } from 'webpack'
import { factory } from './plugin/factory.js'
import type { DiecastOptions } from './plugin/options.js'

export type { CallReport, DiecastOptions } from './plugin/options.js'

/**
 * The Diecast specialiser for webpack. It gives each `template` a copy for each set of constant
 * arguments, and runs constant calls of `constexpr` and `staticAssert` during the build.
 *
 * It reads imported files from disk, so use `DefinePlugin` in place of a plugin that rewrites them.
 *
 * @example
 * // webpack.config.js
 * import diecast from '@diecast/unplugin/webpack'
 *
 * export default { plugins: [diecast()] }
 */
export default function diecast(options?: DiecastOptions): WebpackPluginInstance {
  return createWebpackPlugin(factory)(options)
}
