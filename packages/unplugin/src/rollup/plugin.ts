import type { Plugin } from 'rollup'
import type { DiecastOptions } from '../plugin/options.js'
import { GENERATED } from '../plugin/specialiser.js'
import { Builds } from './builds.js'
import { generatedModuleHooks } from './generated.js'
import { CANDIDATE, type Context } from './transformer.js'

export function rollupPlugin(options: DiecastOptions): Plugin {
  const builds = new Builds(options)
  let moduleType = 'js'
  let isReadingMap = false

  return {
    name: 'diecast',
    buildStart({ input, jsx }) {
      builds.begin({ root: process.cwd(), input })
      builds.current.forget()
      // Rollup parses what the last transform leaves, so that cannot be TypeScript.
      moduleType = jsx ? 'jsx' : 'js'
    },
    ...generatedModuleHooks(builds),
    transform: {
      order: 'post',
      filter: { id: CANDIDATE },
      handler(code, id) {
        const context: Context = {
          resolve: (specifier, importer) => this.resolve(specifier, importer),
          load: (resolution) => this.load(resolution),
          getModuleIds: () => this.getModuleIds(),
          getModuleInfo: (module) => this.getModuleInfo(module),
          addWatchFile: (file) => this.addWatchFile(file),
          getCombinedSourcemap: () => {
            isReadingMap = true
            try {
              return this.getCombinedSourcemap()
            } finally {
              isReadingMap = false
            }
          },
        }
        return builds.current.transform(context, { id, code, moduleType, keepsMap: true })
      },
    },
    // Rollup would warn of another plugin's missing map, in a build that wants no maps.
    onLog: (_level, { code }) => (isReadingMap && code === 'SOURCEMAP_BROKEN' ? false : undefined),
    // A cache from another process has neither the copies nor the texts that they are made from.
    shouldTransformCachedModule: ({ id, code }) =>
      GENERATED.test(code) || builds.current.awaits(id) || undefined,
  }
}
