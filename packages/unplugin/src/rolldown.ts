import type { Plugin } from 'rolldown'
import { checkOptions, type DiecastOptions } from './plugin/options.js'
import { rolldownPlugin } from './rolldown/plugin.js'

export type { CallReport, KeptTest } from '@diecast/compiler'
export type { DiecastOptions } from './plugin/options.js'

/**
 * The Diecast specialiser for Rolldown. It gives each `template` a copy for each set of constant
 * arguments, and runs constant calls of `constexpr` and `staticAssert` during the build.
 *
 * It runs after your other plugins, wherever it is in the list.
 *
 * @example
 * // rolldown.config.ts
 * import diecast from '@diecast/unplugin/rolldown'
 *
 * export default { input: 'src/main.ts', plugins: [diecast()] }
 */
export default function diecast(options?: DiecastOptions): Plugin {
  return rolldownPlugin(checkOptions(options))
}
