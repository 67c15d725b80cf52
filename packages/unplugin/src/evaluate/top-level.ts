import type { Binding } from '@babel/traverse'
import * as t from '@babel/types'
import type { Analysis } from '../fold/analysis.js'
import { bindPattern, foldExpression } from '../fold/fold.js'
import { topFrame } from '../fold/frame.js'
import { exportsOf, importedBy, type Imported } from '../resolve/exports.js'
import { isStable, type Module } from '../resolve/module.js'
import { CORE } from '../resolve/packages.js'
import { initialisedAt } from '../resolve/timing.js'
import { coreExports, lazyFunction } from './sandbox.js'
import { Namespace, originOf, type Known, type SourceFunction } from './values.js'

/** The constant that a top-level variable holds, for code that runs from `now` in the caller. */
export function topLevelValue(
  analysis: Analysis,
  module: Module,
  binding: Binding,
  now = Infinity,
): Known | undefined {
  // Other modules have run to their end by then.
  if (module === analysis.caller && initialisedAt(binding) > now) return undefined
  return once(analysis, binding, () =>
    isStable(binding) ? declaredValue(analysis, module, binding) : undefined,
  )
}

/** While `compute` runs the answer is "not constant", which ends any cycle. */
function once(
  analysis: Analysis,
  key: object,
  compute: () => Known | undefined,
): Known | undefined {
  if (!analysis.topLevel.has(key)) {
    analysis.topLevel.set(key, undefined)
    analysis.topLevel.set(key, compute())
  }
  return analysis.topLevel.get(key)
}

function declaredValue(analysis: Analysis, module: Module, binding: Binding): Known | undefined {
  const imported = importedBy(binding)
  if (isPatched(binding)) return undefined
  if (imported) return importedValue(analysis, module, imported)

  const { node, parentPath } = binding.path
  let known: Known | undefined
  if (t.isFunctionDeclaration(node) || t.isClassDeclaration(node)) {
    known = { value: lazyFunction({ kind: 'plain', module, node }) }
  } else if (t.isVariableDeclarator(node) && node.init) {
    // A `var` in a block or a loop may never be set.
    const statement = parentPath!.parent
    if (!t.isProgram(statement) && !t.isExportNamedDeclaration(statement)) return undefined
    const frame = topFrame(analysis, module, 'probe')
    const whole = once(analysis, node, () => foldExpression(frame, node.init!).known)
    bindPattern(frame, node.id, whole)
    known = frame.locals.get(binding)
  }

  const origin = originOf(known?.value) as SourceFunction | undefined
  if (!origin?.node) return known
  origin.home ??= { module, binding }
  return known
}

/** Whether the module touches the prototype of a function or class, which it might then patch. */
function isPatched({ referencePaths }: Binding): boolean {
  return referencePaths.some(
    ({ parent }) =>
      t.isMemberExpression(parent) && t.isIdentifier(parent.property, { name: 'prototype' }),
  )
}

function importedValue(
  analysis: Analysis,
  importer: Module,
  { specifier, name }: Imported,
): Known | undefined {
  const module = specifier === CORE ? undefined : analysis.program.imported(importer, specifier)
  if (!module && specifier !== CORE) return undefined
  const namespace = new Namespace(module)
  return name === '*' ? { value: namespace } : exportedValue(analysis, namespace, name)
}

export function exportedValue(
  analysis: Analysis,
  { module }: Namespace,
  name: string,
): Known | undefined {
  if (!module) return Object.hasOwn(coreExports, name) ? { value: coreExports[name] } : undefined
  const owner = ownerOf(analysis, module, name, new Set())
  if (!owner?.module) return owner && exportedValue(analysis, owner, name)
  const source = owner.module
  const entry = exportsOf(source).named.get(name)!
  // The caller may be reached again through a cycle, and has not run to its end.
  if (source === analysis.caller && analysis.foldsCaller) return undefined
  if ('binding' in entry) return topLevelValue(analysis, source, entry.binding)
  return once(analysis, entry, () => {
    if ('specifier' in entry) return importedValue(analysis, source, entry)
    if (!t.isExpression(entry.expression)) return undefined
    return foldExpression(topFrame(analysis, source, 'probe'), entry.expression).known
  })
}

/** The module that names an export itself, looking through `export *`. */
function ownerOf(
  analysis: Analysis,
  module: Module,
  name: string,
  seen: Set<Module>,
): Namespace | undefined {
  const { named, stars } = exportsOf(module)
  if (named.has(name)) return new Namespace(module)
  if (name === 'default' || seen.has(module)) return undefined
  seen.add(module)
  for (const specifier of stars) {
    if (specifier === CORE && Object.hasOwn(coreExports, name)) return new Namespace()
    const next = specifier === CORE ? undefined : analysis.program.imported(module, specifier)
    const owner = next && ownerOf(analysis, next, name, seen)
    if (owner) return owner
  }
  return undefined
}
