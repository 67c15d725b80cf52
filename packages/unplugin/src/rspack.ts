import { createRspackPlugin } from 'unplugin'
import type { RspackPluginInstance } from '@rspack/core'
import { factory } from './plugin/factory.js'
import type { DiecastOptions } from './plugin/options.js'

export type { CallReport, DiecastOptions } from './plugin/options.js'

/**
 * The Diecast specialiser for Rspack. It gives each `template` a copy for each set of constant
 * arguments, and runs constant calls of `constexpr` and `staticAssert` during the build.
 *
 * It reads imported files from disk, so use `DefinePlugin` in place of a plugin that rewrites them.
 *
 * @example
 * // rspack.config.js
 * import diecast from '@diecast/unplugin/rspack'
 *
 * export default { plugins: [diecast()] }
 */
export default function diecast(options?: DiecastOptions): RspackPluginInstance {
  return createRspackPlugin(factory)(options)
}
