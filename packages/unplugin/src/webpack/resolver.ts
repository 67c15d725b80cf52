import type { Host } from '@diecast/compiler'
import { dirname } from 'node:path'
import type { Compiler, LoaderContext } from 'webpack'
import { isExternal } from './externals.js'
import { argumentsOf } from './settings.js'

/** The bundler's own resolver, with what it knows nothing of: externals and replaced modules. */
export function resolverOf(context: LoaderContext<unknown>, compiler: Compiler): Host['resolve'] {
  const isReplaced = (request: string): boolean =>
    argumentsOf(compiler, 'NormalModuleReplacementPlugin', 'resourceRegExp').some(
      (pattern) => request.search(pattern as RegExp) >= 0,
    )

  return async (request, issuer) => {
    const folder = dirname(issuer)
    try {
      const external = await isExternal(compiler.options.externals, {
        context: folder,
        request,
        dependencyType: 'esm',
        contextInfo: { issuer, issuerLayer: context._module?.layer ?? null },
        getResolve: (options) => context.getResolve({ dependencyType: 'esm', ...options }),
      })
      if (external || isReplaced(request)) return undefined
      const path = await context.getResolve({ dependencyType: 'esm' })(folder, request)
      return path && !isReplaced(path) ? path.replaceAll('\0#', '#') : undefined
    } catch {
      // The bundler will report an import that it cannot resolve.
      return undefined
    }
  }
}
