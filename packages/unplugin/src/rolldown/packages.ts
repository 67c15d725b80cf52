import { existsSync, realpathSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { isInstalled, readOrNothing } from '../plugin/files.js'

const FIELDS = ['dependencies', 'peerDependencies', 'optionalDependencies', 'devDependencies']

/**
 * The names of the installed packages whose manifests name Diecast, among the dependencies of the
 * packages that hold these paths. The search goes on through those, and through linked packages.
 */
export function packagesUsingDiecast(startingPaths: readonly string[]): string[] {
  const names = new Set<string>()
  const manifests = new Set(startingPaths.map((path) => findUp(path, 'package.json')))
  for (const manifest of manifests) {
    if (!manifest) continue
    for (const name of dependenciesOf(manifest)) {
      const found = findUp(dirname(manifest), join('node_modules', name, 'package.json'))
      if (!found) continue
      const isLinked = !isInstalled(found)
      if (!isLinked && !readOrNothing(found)?.includes('@diecast/')) continue
      if (!isLinked) names.add(name)
      manifests.add(found)
    }
  }
  return [...names]
}

function dependenciesOf(manifest: string): string[] {
  try {
    const fields = JSON.parse(readOrNothing(manifest) ?? '') as Record<string, object | undefined>
    const used = isInstalled(manifest) ? FIELDS.slice(0, -1) : FIELDS
    const names = used.flatMap((field) => Object.keys(fields[field] ?? {}))
    return names.filter((name) => /^[\w@./-]+$/.test(name) && !name.startsWith('@diecast/'))
  } catch {
    // The bundler will report a broken manifest, if it matters.
    return []
  }
}

/** The real path of the nearest file at a relative path, from a folder or one above it. */
function findUp(start: string, path: string): string | undefined {
  for (let folder = start; ; folder = dirname(folder)) {
    if (existsSync(join(folder, path))) return realpathSync.native(join(folder, path))
    if (folder === dirname(folder)) return undefined
  }
}
