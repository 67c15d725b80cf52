import type { Kernels } from '@diecast/core'

/** A set of vector instructions. */
export type NativeLevel = 'avx512' | 'avx2' | 'sse' | 'neon'

/** The kernels as their handlers in native/ take their arguments. */
export type Routines = Record<keyof Kernels, (...args: unknown[]) => unknown>

/** The levels that this processor can run, the best first; or why there are none. */
export type Addon = Partial<Record<NativeLevel, Routines>> | string

let loaded: Addon | undefined

export function addon(): Addon {
  return (loaded ??= load())
}

/** Node's modules are asked for here, not imported, so that a browser's bundler sees none. */
function load(): Addon {
  const node = (globalThis as { process?: NodeJS.Process }).process
  if (!node?.dlopen || !node.getBuiltinModule) return 'it needs Node 20.16 or later'
  const { existsSync, readFileSync } = node.getBuiltinModule('node:fs')
  const path = node.getBuiltinModule('node:path')
  const self = import.meta.url as string | undefined
  const root =
    self?.startsWith('file:') &&
    path.join(node.getBuiltinModule('node:url').fileURLToPath(self), '../..')
  if (!root || !existsSync(path.join(root, 'native/addon.c')))
    return 'it was bundled; mark @diecast/simd-native as external'

  const platform = `${node.platform}-${node.arch}`
  const files = ['build', 'prebuilds'].map((folder) => path.join(root, folder, `${platform}.node`))
  let refusal: string | undefined
  for (const file of files.filter((each) => existsSync(each))) {
    try {
      const module = { exports: {} }
      node.dlopen(module, file)
      return module.exports
    } catch (error) {
      refusal ??= `its binary does not load (${(error as Error).message})`
    }
  }
  const failure = path.join(root, 'build/failure.txt')
  const reason = existsSync(failure)
    ? `it was not built, as ${readFileSync(failure, 'utf8')}`
    : (refusal ?? `it has no binary for ${platform}, and its install script has not run`)
  return `${reason}; with a C compiler at hand, run "npm rebuild @diecast/simd-native"`
}
