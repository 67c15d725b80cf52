import type { Host } from '@diecast/compiler'
import { readOrNothing } from '../plugin/files.js'

const STATIC_IMPORT = /\b(?:from|import)\s*['"]([^'"\n]+)['"]/g

/** A file, and those that Node loads along with it. The search goes through those that `enters` allows. */
export async function loadedWith(
  start: string,
  host: Host,
  enters: (file: string) => boolean,
): Promise<Set<string>> {
  const files = new Set([start])
  for (const file of files) {
    const code = enters(file) ? (readOrNothing(file) ?? '') : ''
    for (const [, specifier] of code.matchAll(STATIC_IMPORT)) {
      const target = await host.resolve(specifier, file)
      if (target) files.add(target)
    }
  }
  return files
}
