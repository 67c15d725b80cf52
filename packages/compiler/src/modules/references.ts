import type * as t from '@babel/types'
import { exportedName, type Module } from '../lower/module.js'
import { Signal } from '../signal.js'
import { notes, sourceVariable, type SourceVariable } from '../syntax/notes.js'
import { isCall, isMember, staticKey } from '../syntax/walk.js'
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

interface Search {
  /** Whether to leave out those who import the build's entries. */
  readonly trusted?: boolean
  /**
   * Is given each variable that takes the value, as in `const { a } = namespace`, or a namespace with
   * it. Without this, such a declaration and any `import()` put the value out of sight.
   */
  readonly onAlias?: (alias: SourceVariable, isNamespace: boolean) => void
}

/**
 * Every use of a variable in the build, under whatever name it is imported, or else the place
 * where it gets out of sight.
 */
export function usesOf(
  program: Program,
  census: Census,
  caller: Module,
  start: SourceVariable,
  { trusted, onAlias }: Search = {},
): Use[] | t.Node {
  const uses: Use[] = []
  const seen = new Set<string>()

  /** `path` leads from the variable, through namespaces, to the value. */
  const followVariable = (variable: SourceVariable, path: string[]): void => {
    const { module } = variable
    if (module.problem || mayBeJsxFactory(variable)) throw new Unseen(variable.declaration!)
    for (const reference of variable.references) followValue(reference, path, module)
    for (const [name, entry] of module.exports)
      if (entry === variable) followExport(module, [name, ...path])
  }

  const followValue = (node: t.Node, path: string[], module: Module): void => {
    if (path.length === 0) return void uses.push({ node, module })
    const parent = notes(node).parent!
    if (isMember(parent) && parent.object === node && staticKey(parent) !== undefined) {
      if (staticKey(parent) === path[0]) followValue(parent, path.slice(1), module)
    } else if (onAlias && parent.type === 'VariableDeclarator') followPattern(parent.id, path)
    else if (parent.type !== 'ExpressionStatement') throw new Unseen(node)
  }

  const followPattern = (pattern: t.Node, path: string[]): void => {
    const variable = sourceVariable(pattern)
    if (variable && !variable.reassigned) {
      onAlias!(variable, path.length > 0)
      return path.length > 0 ? followVariable(variable, path) : undefined
    }
    if (pattern.type !== 'ObjectPattern' || path.length === 0) throw new Unseen(pattern)
    for (const each of pattern.properties) {
      if (each.type !== 'ObjectProperty' || staticKey(each) === undefined) throw new Unseen(each)
      if (staticKey(each) === path[0]) followPattern(each.value, path.slice(1))
    }
  }

  /** Follows `await import(…)` and `import(…).then((namespace) => …)`. */
  const followImport = (promise: t.Node, path: string[], module: Module): void => {
    const parent = notes(promise).parent!
    if (parent.type === 'ExpressionStatement') return
    if (parent.type === 'AwaitExpression') return followValue(parent, path, module)
    const call = isMember(parent) && staticKey(parent) === 'then' && notes(parent).parent
    const callback = call && isCall(call) && call.callee === parent && call.arguments[0]
    if (!callback || callback.type !== 'ArrowFunctionExpression') throw new Unseen(promise)
    if (callback.params.length > 0) followPattern(callback.params[0], path)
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
      for (const source of importer.wholeImports) {
        const { parent } = notes(source)
        if (!isIt(source.value) || parent?.type !== 'ImportExpression') continue
        if (!onAlias || module.id.endsWith('.json')) throw new Unseen(source)
        followImport(parent, path, importer)
      }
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
