import type { Plugin } from 'rolldown'
import type { DiecastOptions } from '../plugin/options.js'
import { Builds } from '../rollup/builds.js'
import { generatedModuleHooks } from '../rollup/generated.js'
import { transformFilter } from './filter.js'

/** What Vite settles for a build that it hands to Rolldown. */
interface Placing {
  readonly root?: string
  readonly order?: 'post' | null
}

export function rolldownPlugin(
  options: DiecastOptions,
  { root: givenRoot, order = 'post' }: Placing = {},
): Plugin {
  const builds = new Builds(options)
  // Filled in by the options hook, after which Rolldown reads it.
  const filter = transformFilter([])

  return {
    name: 'diecast',
    options: {
      order: 'post',
      handler({ cwd, input, transform }) {
        const root = givenRoot ?? cwd ?? process.cwd()
        const entries = builds.begin({ root, input, define: transform?.define }) ?? []
        filter.splice(0, Infinity, ...transformFilter([root, ...entries]))
      },
    },
    buildStart: () => builds.current.forget(),
    watchChange: () => builds.current.forget(),
    ...generatedModuleHooks(builds),
    transform: {
      order,
      filter,
      handler(code, id, meta) {
        // Vite 7 builds with Rollup, which names no type.
        return builds.current.transform(this, { id, code, moduleType: meta?.moduleType ?? 'js' })
      },
    },
  }
}
