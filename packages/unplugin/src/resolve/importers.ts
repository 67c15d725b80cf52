import * as t from '@babel/types'
import { basename, dirname, extname } from 'node:path'
import { exportsOf } from './exports.js'
import type { Module } from './module.js'
import { installedRoot, projectRoot } from './packages.js'
import type { Program } from './program.js'

/**
 * The modules that can see `module`'s exports, in its own package and in the caller's. `undefined`
 * if there is one whose use of them cannot be followed.
 */
export function importersOf(
  program: Program,
  module: Module,
  caller: Module,
): Module[] | undefined {
  const roots = new Set([module.id, caller.id].filter((id) => !installedRoot(id)).map(projectRoot))
  const surveys = [...roots].map((root) => program.graph.survey(root))
  if (!surveys.every((survey) => survey !== undefined)) return undefined
  const files = surveys.flat()

  const exporters = new Set([module])
  const importers = new Set<Module>()
  for (const exporter of exporters) {
    const { id } = exporter
    const stem = basename(id, extname(id))
    if (files.some(({ loads }) => loads.some((text) => text.includes('*') || text.includes(stem))))
      return undefined
    // A guess at a package is the index beside its manifest, whatever file the import names.
    const mayBeIt = (guess: string | undefined): boolean =>
      guess === undefined ||
      guess === id ||
      (basename(guess) === 'index.js' && id.startsWith(dirname(guess)))
    const candidates = files.filter(({ guesses }) => guesses.some(mayBeIt)).map(({ path }) => path)

    for (const [file, imports] of program.importsOfAll(candidates)) {
      const specifiers = [...imports].filter(([, target]) => target === id).map(([name]) => name)
      if (specifiers.length === 0) continue
      const importer = program.graph.isSource(file) ? program.module(file) : undefined
      if (!importer || importsLater(importer, specifiers)) return undefined
      importers.add(importer)
      if (reexports(importer, specifiers)) exporters.add(importer)
    }
  }
  return [...importers]
}

function importsLater({ ast }: Module, specifiers: string[]): boolean {
  let found = false
  t.traverseFast(ast, (node) => {
    found ||=
      t.isImportExpression(node) &&
      t.isStringLiteral(node.source) &&
      specifiers.includes(node.source.value)
  })
  return found
}

function reexports(module: Module, specifiers: string[]): boolean {
  const { named, stars } = exportsOf(module)
  const passesOn = [...named.values()].some((entry) => {
    if ('specifier' in entry) return specifiers.includes(entry.specifier)
    return 'binding' in entry ? entry.binding.kind === 'module' : !t.isFunction(entry.expression)
  })
  return passesOn || stars.some((star) => specifiers.includes(star))
}
