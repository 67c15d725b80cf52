import { fileURLToPath } from 'node:url'
import type { Compiler } from 'webpack'
import type { DiecastOptions } from '../plugin/options.js'
import { Loader } from './loader.js'

const LOADER_PATH = fileURLToPath(new URL('../../loader.cjs', import.meta.url))

export class DiecastPlugin {
  readonly #options: DiecastOptions

  constructor(options: DiecastOptions) {
    this.#options = options
  }

  apply(compiler: Compiler): void {
    if (isTestRun(compiler) && !this.#options.test) return
    const loader = new Loader(compiler, this.#options, LOADER_PATH)
    const options = { load: loader.load.bind(loader), pitch: loader.pitch.bind(loader) }
    // The first `post` loader is the last to run, and the first to pitch.
    compiler.options.module.rules.unshift({
      enforce: 'post',
      resource: (file) => loader.wants(file),
      use: [{ loader: LOADER_PATH, ident: 'diecast', options }],
    })
    compiler.hooks.thisCompilation.tap('diecast', () => loader.forget())
  }
}

/** Goes by the plugins that Rstest and Karma add. */
function isTestRun({ options }: Compiler): boolean {
  return options.plugins.some(
    (plugin) => plugin && /^(RstestPlugin|KW_WebpackPlugin)$/.test(plugin.constructor?.name),
  )
}
