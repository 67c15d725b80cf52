import * as t from '@babel/types'
import { dirname } from 'node:path'
import type { Copy } from '../fold/copies.js'
import { walk } from '../fold/syntax.js'
import type { Module } from '../resolve/module.js'
import type { Program } from '../resolve/program.js'
import { exportNameNode, pathSpecifier, print } from './print.js'
import { links } from './references.js'
import { PREFIX, type VirtualModules } from './virtual.js'

/**
 * Gives a module's code what its new names need. A copy that uses the caller's own variables is
 * written into it; any other becomes a module of its own, shared by all who call it.
 */
export class Linker {
  readonly #inCaller = new Map<Copy, boolean>()

  constructor(
    private readonly program: Program,
    private readonly caller: Module,
    private readonly virtual: VirtualModules,
  ) {}

  /** The imports and the copies to add after `root`. */
  link(root: t.Node, self?: Copy): t.Statement[] {
    const added = new Map<string, t.Statement>()
    const roots = [root]
    for (const each of roots) {
      walk(each, (node) => {
        const link = links.get(node)
        const { name } = node as t.Identifier
        if (!link || link === 'caller' || added.has(name) || name === self?.name) return
        if ('module' in link)
          added.set(name, importAs(name, link.exported, pathSpecifier(link.module)))
        else if (!this.#belongsInCaller(link.copy))
          added.set(name, importAs(name, name, this.#publish(link.copy)))
        else {
          added.set(name, link.copy.declaration!)
          roots.push(link.copy.declaration!)
        }
      })
    }
    return [...added.values()]
  }

  #belongsInCaller(copy: Copy): boolean {
    if (!this.#inCaller.has(copy)) {
      let needed = copy.template.module === this.caller
      walk(copy.declaration!, (node) => {
        const link = links.get(node)
        needed ||=
          link === 'caller' ||
          Boolean(link && 'copy' in link && link.copy !== copy && this.#belongsInCaller(link.copy))
      })
      this.#inCaller.set(copy, needed)
    }
    return this.#inCaller.get(copy)!
  }

  #publish(copy: Copy): t.StringLiteral {
    const specifier = `${PREFIX}${copy.name.replaceAll('$', '-')}.js`
    const body = [...this.link(copy.declaration!, copy), t.exportNamedDeclaration(copy.declaration)]
    const { id } = copy.template.module
    const printed = print(this.program, t.program(body, [], 'module'), id)
    this.virtual.set(specifier, { ...printed, folder: dirname(id) })
    return t.stringLiteral(specifier)
  }
}

function importAs(local: string, exported: string, source: t.StringLiteral): t.Statement {
  const specifier = t.importSpecifier(t.identifier(local), exportNameNode(exported))
  return t.importDeclaration([specifier], source)
}
