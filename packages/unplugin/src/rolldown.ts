import { createRolldownPlugin } from 'unplugin'
import { factory } from './plugin/factory.js'

export type { CallReport, Options } from './plugin/options.js'

/** The Diecast specialiser for Rolldown. It needs no options. */
export default /* @__PURE__ */ createRolldownPlugin(factory)
