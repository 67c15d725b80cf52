import * as t from '@babel/types'
import { exportedValue } from '../evaluate/top-level.js'
import { Namespace, sitesIn, type Site } from '../evaluate/values.js'
import { exportsOf } from '../resolve/exports.js'
import { importersOf } from '../resolve/importers.js'
import type { Module } from '../resolve/module.js'
import type { Analysis } from './analysis.js'
import { foldBlock } from './blocks.js'
import { findEscapes } from './escapes.js'
import { topFrame } from './frame.js'

/** Rewrites the caller's marked calls, and checks each object that this took to be constant. */
export function foldCaller(analysis: Analysis): t.Program {
  const folded = foldAndCheck(analysis, analysis.caller)
  analysis.foldsCaller = false
  const checked = new Set([analysis.caller])
  const searched = new Set<Module>()
  // This also visits what the other modules come to rely on.
  for (const site of analysis.relied.values()) {
    if (analysis.mistaken) break
    if (analysis.findings.escaped.has(site.node)) analysis.mistaken = true
    if (!site.shared) continue
    const exported = exportedSites(analysis, site.module).includes(site.node)
    const users =
      exported && !searched.has(site.module)
        ? importersOf(analysis.program, site.module, analysis.caller)
        : []
    if (exported && (!users || !isAsConst(site))) analysis.escapeSite(site.node, site.node)
    if (exported) searched.add(site.module)
    for (const module of [site.module, ...(users ?? [])]) {
      if (!checked.has(module)) foldAndCheck(analysis, module)
      checked.add(module)
    }
  }
  return folded
}

function foldAndCheck(analysis: Analysis, module: Module): t.Program {
  const first = analysis.copies.length
  const folded = foldBlock(topFrame(analysis, module, 'module'), module.ast.program)
  if (analysis.relied.size > 0) {
    findEscapes(analysis, module, folded, analysis.variables)
    for (const { template, declaration, variables } of analysis.copies.slice(first))
      findEscapes(analysis, template.module, declaration!, variables)
  }
  return folded
}

function exportedSites(analysis: Analysis, module: Module): t.Node[] {
  const values = [...exportsOf(module).named.keys()].map((name) =>
    exportedValue(analysis, new Namespace(module), name),
  )
  return values.flatMap((known) => sitesIn(known?.value)).map(({ node }) => node)
}

/** Code beyond the search could import it too, so an export also needs its author's word. */
function isAsConst({ node, module }: Site): boolean {
  let found = false
  t.traverseFast(module.ast, (each) => {
    if (!t.isTSAsExpression(each) || each.start! > node.start! || each.end! < node.end!) return
    found ||=
      t.isTSTypeReference(each.typeAnnotation) &&
      t.isIdentifier(each.typeAnnotation.typeName, { name: 'const' })
  })
  return found
}
