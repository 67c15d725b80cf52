import { createRolldownPlugin } from 'unplugin'
import type { Plugin } from 'rolldown'
import { factory } from './plugin/factory.js'
import type { DiecastOptions } from './plugin/options.js'

export type { CallReport, DiecastOptions } from './plugin/options.js'

/**
 * The Diecast specialiser for Rolldown. It gives each `template` a copy for each set of constant
 * arguments, and runs constant calls of `constexpr` and `staticAssert` during the build.
 *
 * Put it before any plugin that compiles TypeScript, and after any that rewrites your source.
 *
 * @example
 * // rolldown.config.ts
 * import diecast from '@diecast/unplugin/rolldown'
 *
 * export default { input: 'src/main.ts', plugins: [diecast()] }
 */
export default function diecast(options?: DiecastOptions): Plugin {
  return createRolldownPlugin(factory)(options) as Plugin
}
