import { createVitePlugin } from 'unplugin'
import { factory } from './plugin/factory.js'

export type { CallReport, Options } from './plugin/options.js'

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
const diecast = /* @__PURE__ */ createVitePlugin(factory)

export default diecast
