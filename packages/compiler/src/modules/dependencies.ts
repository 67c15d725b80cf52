import { join } from 'node:path'
import { guessTarget, installedRoot, projectRoot, readOrNothing } from './packages.js'

type Manifest = Partial<
  Record<'dependencies' | 'optionalDependencies' | 'peerDependencies', Record<string, string>>
>

function manifestIn(root: string): Manifest {
  try {
    return Object(JSON.parse(String(readOrNothing(join(root, 'package.json'))))) as Manifest
  } catch {
    return {}
  }
}

export function packageOf(file: string): string {
  return installedRoot(file) ?? projectRoot(file)
}

/** The folders of some files' packages, and of all that those depend on by their manifests. */
export function packagesBehind(files: readonly string[]): Set<string> {
  const roots = new Set(files.map(packageOf))
  for (const root of roots) {
    const { dependencies, optionalDependencies, peerDependencies } = manifestIn(root)
    for (const name in { ...dependencies, ...optionalDependencies, ...peerDependencies }) {
      const target = guessTarget(name, join(root, 'package.json'))
      if (target) roots.add(packageOf(target))
    }
  }
  return roots
}

/** A likely file for each package that some code loads with `require`. */
export function requiredBy(code: string, file: string): string[] {
  const names = Array.from(code.matchAll(/\brequire\(\s*['"`]([@\w][^'"`]*)/g), ([, name]) => name)
  return names.flatMap((name) => guessTarget(name, file) ?? [])
}
