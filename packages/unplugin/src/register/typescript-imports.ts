import { dirname } from 'node:path'
import { entryFiles } from '../plugin/files.js'

export const TYPESCRIPT = /\.(m?ts|tsx)$/

/** Where a loader for TypeScript sends a relative import, if there is only one file that it could mean. */
export function soleTarget(specifier: string, importer: string): string | undefined {
  const paths = new Set([
    specifier,
    specifier.replace(/js(x?)$/, 'ts$1'),
    ...['.ts', '.tsx', '.js', '/index.ts', '/index.js'].map((ending) => specifier + ending),
  ])
  const files = [...paths].flatMap((path) => entryFiles(dirname(importer), [path]) ?? [])
  return files.length === 1 ? files[0] : undefined
}
