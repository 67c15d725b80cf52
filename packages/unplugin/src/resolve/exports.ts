import type { Binding } from '@babel/traverse'
import * as t from '@babel/types'
import type { Module } from './module.js'

/** A name in another module. `*` is its namespace. */
export interface Imported {
  readonly specifier: string
  readonly name: string
}

/** What stands behind an export: a binding, another module's export, or a default expression. */
export type Export = { binding: Binding } | Imported | { expression: t.Node }

export interface Exports {
  readonly named: ReadonlyMap<string, Export>
  /** The specifiers of `export * from`. */
  readonly stars: readonly string[]
}

const cache = new WeakMap<Module, Exports>()

const nameOf = (node: t.Identifier | t.StringLiteral): string =>
  t.isIdentifier(node) ? node.name : node.value

/** A module's exports that exist at run time. */
export function exportsOf(module: Module): Exports {
  if (cache.has(module)) return cache.get(module)!
  const named = new Map<string, Export>()
  const stars: string[] = []
  const addLocal = (exported: string, local: string): void => {
    const binding = module.scope.getOwnBinding(local)
    if (binding && !isTypeImport(binding)) named.set(exported, { binding })
  }

  for (const node of module.ast.program.body) {
    if (!t.isExportDeclaration(node) || node.exportKind === 'type') continue
    if (t.isExportAllDeclaration(node)) stars.push(node.source.value)
    else if (t.isExportDefaultDeclaration(node)) {
      const { declaration } = node
      const id = t.isDeclaration(declaration)
        ? (declaration as t.FunctionDeclaration).id
        : undefined
      if (id) addLocal('default', id.name)
      else named.set('default', { expression: declaration })
    } else if (node.declaration) {
      const { id } = node.declaration as t.TSEnumDeclaration
      const names = id ? [id.name] : Object.keys(t.getOuterBindingIdentifiers(node.declaration))
      for (const name of names) addLocal(name, name)
    } else {
      for (const each of node.specifiers) {
        if (t.isExportSpecifier(each) && each.exportKind === 'type') continue
        const name = t.isExportSpecifier(each) ? nameOf(each.local) : '*'
        if (node.source) named.set(nameOf(each.exported), { specifier: node.source.value, name })
        else addLocal(nameOf(each.exported), name)
      }
    }
  }
  cache.set(module, { named, stars })
  return { named, stars }
}

function isTypeImport({ path }: Binding): boolean {
  return [path.node, path.parent].some((node) => (node as t.ImportSpecifier).importKind === 'type')
}

/** The name under which a module exports one of its bindings, if it does. */
export function exportedName(module: Module, binding: Binding): string | undefined {
  for (const [name, entry] of exportsOf(module).named) {
    if ('binding' in entry && entry.binding === binding) return name
  }
  return undefined
}

/** What a binding imports, if it is an import. */
export function importedBy({ path: { node, parent } }: Binding): Imported | undefined {
  if (!t.isImportDeclaration(parent)) return undefined
  const whole = t.isImportDefaultSpecifier(node) ? 'default' : '*'
  return {
    specifier: parent.source.value,
    name: t.isImportSpecifier(node) ? nameOf(node.imported) : whole,
  }
}
