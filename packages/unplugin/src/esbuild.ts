import { createEsbuildPlugin, type EsbuildPlugin } from 'unplugin'
import { factory } from './plugin/factory.js'
import type { Options } from './plugin/options.js'

export type { CallReport, Options } from './plugin/options.js'

/** The Diecast specialiser for esbuild. It needs no options. */
export default function diecast(options?: Options): EsbuildPlugin {
  // Builds may share a plugin and run at once, so each gets its own state.
  return { name: 'diecast', setup: (build) => createEsbuildPlugin(factory)(options).setup(build) }
}
