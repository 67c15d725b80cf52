import * as t from '@babel/types'
import type { Analysis } from '../fold/analysis.js'
import { walk } from '../fold/syntax.js'
import { exportsOf } from '../resolve/exports.js'
import type { Module } from '../resolve/module.js'
import { CORE } from '../resolve/packages.js'
import { sharedBindings } from './hidden-exports.js'
import { exportNameNode, pathSpecifier, print } from './print.js'
import { digest } from './references.js'
import { PREFIX, type VirtualModules } from './virtual.js'

/**
 * Sends each import of a whole namespace through a module that has only the original exports, so
 * that `Object.keys` and `export *` never meet the hidden ones. Returns whether it changed any.
 */
export function hideBehindFacades(
  analysis: Analysis,
  folded: t.Program,
  virtual: VirtualModules,
): boolean {
  const { program, caller } = analysis
  const facadeFor = (
    importer: Module,
    specifier: string,
    seen: Module[],
  ): t.StringLiteral | undefined => {
    const file = specifier === CORE ? undefined : program.imports(importer.id).get(specifier)
    const module =
      file === undefined || program.graph.isUnrelated(file) ? undefined : program.loaded(file)
    if (!module || seen.includes(module) || sharedBindings(analysis, module).size === 0)
      return undefined

    const { named, stars } = exportsOf(module)
    const names = [...named.keys()].map(exportNameNode)
    const starSource = (star: string): t.StringLiteral => {
      const target = program.imported(module, star)
      return (
        facadeFor(module, star, [...seen, module]) ??
        (target ? pathSpecifier(target) : t.stringLiteral(star))
      )
    }
    const body = [
      t.exportNamedDeclaration(
        null,
        names.map((name) => t.exportSpecifier(name as t.Identifier, name)),
        pathSpecifier(module),
      ),
      ...stars.map((star) => t.exportAllDeclaration(starSource(star))),
    ]
    const { code } = print(program, t.program(body, [], 'module'), module.id)
    const id = `${PREFIX}facade-${digest(code)}.js`
    virtual.set(id, { code })
    return t.stringLiteral(id)
  }

  let changed = false
  walk(folded, (node) => {
    const { source, specifiers, importKind, exportKind } = node as t.ImportDeclaration & {
      exportKind?: string
    }
    const whole =
      t.isExportAllDeclaration(node) ||
      t.isImportExpression(node) ||
      specifiers?.some(({ type }) => type.includes('Namespace'))
    if (!whole || !t.isStringLiteral(source) || importKind === 'type' || exportKind === 'type')
      return
    const facade = facadeFor(caller, source.value, [])
    if (facade) Object.assign(node, { source: facade })
    changed ||= facade !== undefined
  })
  return changed
}
