import type { Imported, Module } from '../lower/module.js'
import type { SourceVariable } from '../syntax/notes.js'
import { CORE } from './packages.js'
import type { Program } from './program.js'

/** What an import comes to in the end. */
export type Target =
  | { readonly variable: SourceVariable }
  | { readonly namespace: Module }
  /** An export of Diecast's core, or with `*` all of it. */
  | { readonly core: string }
  /** A key of a JSON file, which some bundlers export by name. */
  | { readonly json: SourceVariable; readonly key: string }

/** The exports of Diecast's core that the compiler has rules for. */
export const MARKERS =
  /^(template|constexpr|staticAssert|checkEarly|hostClass|kernel|compileKernels|DiecastError)$/

export function followImport(
  program: Program,
  importer: Module,
  { specifier, name }: Imported,
  seen = new Set<string>(),
): Target | undefined {
  if (specifier === CORE && (name === '*' || MARKERS.test(name))) return { core: name }
  const module = program.imported(importer, specifier)
  if (!module) return undefined
  return name === '*' ? { namespace: module } : followExport(program, module, name, seen)
}

export function followExport(
  program: Program,
  module: Module,
  name: string,
  seen = new Set<string>(),
): Target | undefined {
  const step = `${module.id}\0${name}`
  if (seen.has(step)) return undefined
  seen.add(step)
  const entry = module.exports.get(name)
  const imported = entry && ('specifier' in entry ? entry : module.imports.get(entry))
  if (imported) return followImport(program, module, imported, seen)
  if (entry) return { variable: entry as SourceVariable }
  if (module.id.endsWith('.json'))
    return { json: module.exports.get('default') as SourceVariable, key: name }
  if (name === 'default') return undefined
  for (const specifier of module.stars) {
    const target = followImport(program, module, { specifier, name }, seen)
    if (target) return target
  }
  return undefined
}
