import type { Plugin } from 'vite'
import { checkOptions, type DiecastOptions } from './plugin/options.js'
import { vitePlugin } from './vite/plugin.js'

export type { CallReport, KeptTest } from '@diecast/compiler'
export type { DiecastOptions } from './plugin/options.js'

/**
 * The Diecast specialiser for Vite. It gives each `template` a copy for each set of constant
 * arguments, and runs constant calls of `constexpr` and `staticAssert` during the build.
 *
 * The dev server bundles installed packages apart, so there only your own templates are specialised.
 *
 * @example
 * // vite.config.ts
 * import diecast from '@diecast/unplugin/vite'
 *
 * export default { plugins: [diecast()] }
 */
export default function diecast(options?: DiecastOptions): Plugin {
  return vitePlugin(checkOptions(options))
}
