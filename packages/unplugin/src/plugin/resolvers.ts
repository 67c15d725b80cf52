import { dirname } from 'node:path'
import type { UnpluginBuildContext } from 'unplugin'
import type { Resolver } from '../resolve/graph.js'

interface RollupContext {
  resolve(specifier: string, importer: string): Promise<{ id: string; external?: unknown } | null>
}

interface LoaderContext {
  getResolve(
    options: object,
  ): (folder: string, specifier: string) => Promise<string | false | undefined>
}

/** The bundler's own resolver, so that aliases, conditions and externals are honoured. */
export function resolverOf(context: UnpluginBuildContext): Resolver {
  const native = context.getNativeBuildContext?.()
  if (native?.framework === 'esbuild') {
    return async (specifier, importer) => {
      const options = { importer, resolveDir: dirname(importer), kind: 'import-statement' } as const
      const { path, external, namespace, suffix } = await native.build.resolve(specifier, options)
      return !external && !suffix && namespace === 'file' ? path : undefined
    }
  }
  if (native?.framework === 'webpack' || native?.framework === 'rspack') {
    const resolve = (native.loaderContext as unknown as LoaderContext).getResolve({
      dependencyType: 'esm',
    })
    const { externals } = native.compiler.options
    return async (specifier, importer) =>
      mayBeExternal(externals, specifier)
        ? undefined
        : (await resolve(dirname(importer), specifier)) || undefined
  }
  return async (specifier, importer) => {
    const resolved = await (context as unknown as RollupContext).resolve(specifier, importer)
    return resolved && !resolved.external ? resolved.id : undefined
  }
}

/** webpack's resolver knows nothing of `externals`. A function there could claim any package. */
function mayBeExternal(externals: unknown, specifier: string): boolean {
  if (Array.isArray(externals)) return externals.some((each) => mayBeExternal(each, specifier))
  if (externals instanceof RegExp) return specifier.search(externals) >= 0
  if (typeof externals === 'function') return !specifier.startsWith('.')
  return typeof externals === 'string'
    ? externals === specifier
    : Object.hasOwn(externals ?? {}, specifier)
}

/** Rollup and its kin can run a file through the plugins on request. The others cannot. */
export function preloaderOf(
  context: UnpluginBuildContext,
): ((file: string) => Promise<unknown>) | undefined {
  const { load } = context as { load?: (options: { id: string }) => Promise<unknown> }
  return load && (async (id) => load.call(context, { id }))
}
