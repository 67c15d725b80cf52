import { GENERATED } from '../plugin/specialiser.js'
import type { Builds } from './builds.js'

type Hooks = {
  readonly [Name in 'resolveId' | 'load']: {
    readonly order: 'pre'
    readonly filter: { readonly id: RegExp }
    readonly handler: Builds['current'][Name]
  }
}

/** The hooks that serve the modules which the compiler adds, in Rollup and in Rolldown. */
export function generatedModuleHooks(builds: Builds): Hooks {
  const first = { order: 'pre', filter: { id: GENERATED } } as const
  return {
    resolveId: {
      ...first,
      handler: (specifier, importer) => builds.current.resolveId(specifier, importer),
    },
    load: { ...first, handler: (id) => builds.current.load(id) },
  }
}
