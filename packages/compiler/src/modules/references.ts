import type * as t from '@babel/types'
import { exportedName, type Module } from '../lower/module.js'
import { Signal } from '../signal.js'
import { notes, type SourceVariable } from '../syntax/notes.js'
import { isMember, staticKey } from '../syntax/walk.js'
import type { Census } from './census.js'
import type { Program } from './program.js'

export interface Use {
  /** An identifier, or a member of a namespace. */
  readonly node: t.Node
  readonly module: Module
}

/** Thrown where a variable reaches code that cannot be searched. */
class Unseen extends Signal {
  constructor(readonly at: t.Node) {
    super()
  }
}

/**
 * Every use of a variable in the build, under whatever name it is imported, or else the place
 * where it gets out of sight. With `trusted`, those who import the build's entries are left out.
 */
export function usesOf(
  program: Program,
  census: Census,
  caller: Module,
  start: SourceVariable,
  trusted = false,
): Use[] | t.Node {
  const uses: Use[] = []
  const seen = new Set<string>()

  /** `path` leads from the variable, through namespaces, to the value. */
  const followVariable = (variable: SourceVariable, path: string[]): void => {
    const { module } = variable
    if (module.problem || mayBeJsxFactory(variable)) throw new Unseen(variable.declaration!)
    for (const reference of variable.references) {
      const node = descend(reference, path)
      if (node) uses.push({ node, module })
    }
    for (const [name, entry] of module.exports)
      if (entry === variable) followExport(module, [name, ...path])
  }

  const followExport = (module: Module, path: string[]): void => {
    const step = [module.id, ...path].join('\0')
    if (seen.has(step)) return
    seen.add(step)
    const importers = path.length < 8 ? census.importersOf(module, caller) : undefined
    if (!importers || (!trusted && program.isEntry(module.id))) throw new Unseen(start.declaration!)
    for (const importer of importers) {
      const { files } = program.imports(importer.id)
      const isIt = (specifier: string): boolean => files.get(specifier) === module.id
      const below = (name: string): string[] | undefined => {
        if (name === '*') return path
        // The keys of a JSON file are exported by name too.
        if (module.id.endsWith('.json')) return []
        return name === path[0] ? path.slice(1) : undefined
      }
      for (const source of importer.wholeImports)
        if (isIt(source.value) && notes(source).parent?.type === 'ImportExpression')
          throw new Unseen(source)
      for (const [variable, { specifier, name }] of importer.imports) {
        const rest = isIt(specifier) && below(name)
        if (rest) followVariable(variable, rest)
      }
      for (const [exported, entry] of importer.exports) {
        const rest = 'specifier' in entry && isIt(entry.specifier) && below(entry.name)
        if (rest) followExport(importer, [exported, ...rest])
      }
      if (importer.stars.some(isIt)) followExport(importer, path)
    }
  }

  try {
    followVariable(start, [])
    return uses
  } catch (error) {
    if (error instanceof Unseen) return error.at
    throw error
  }
}

/** JSX calls a factory that it does not name. A setting may name any, which then looks unused. */
function mayBeJsxFactory(variable: SourceVariable): boolean {
  const { module, name, references } = variable
  if (!module.hasJsx) return false
  const pragmas = Array.from(
    module.source.code.matchAll(/@jsx(?:Frag)?\s+([\w$]+)/g),
    ([, id]) => id,
  )
  const looksUnused = references.length === 0 && exportedName(variable) === undefined
  return looksUnused || ['React', 'h', ...pragmas].includes(name)
}

/** The member that a use of a namespace reads, if it is the one at the end of `path`. */
function descend(use: t.Node, path: string[]): t.Node | undefined {
  let node = use
  for (const key of path) {
    const { parent } = notes(node)
    if (!isMember(parent) || parent.object !== node || staticKey(parent) === undefined)
      throw new Unseen(node)
    if (staticKey(parent) !== key) return undefined
    node = parent
  }
  return node
}
