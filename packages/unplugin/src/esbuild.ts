import { createEsbuildPlugin } from 'unplugin'
import { factory } from './plugin/factory.js'

export type { CallReport, Options } from './plugin/options.js'

/** The Diecast specialiser for esbuild. It needs no options. */
export default /* @__PURE__ */ createEsbuildPlugin(factory)
