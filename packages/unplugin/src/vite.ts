import { createVitePlugin } from 'unplugin'
import type { Plugin } from 'vite'
import { factory } from './plugin/factory.js'
import type { DiecastOptions } from './plugin/options.js'

export type { CallReport, DiecastOptions } from './plugin/options.js'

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
  return createVitePlugin(factory)(options) as Plugin
}
