import * as t from '@babel/types'
import { relative } from 'node:path'
import type { SourceFunction } from '../evaluate/values.js'
import { isTopLevel, unwrap, variables } from '../resolve/module.js'
import type { CallSite } from './calls.js'
import { isConstant } from './folded.js'
import type { Frame } from './frame.js'
import { walk } from './syntax.js'

/** Fails the build at the user's call, if this code is sure to run. */
export function fail(frame: Frame, call: t.Node, message: string): void {
  if (frame.sure) frame.analysis.failures.push({ message, call: frame.root?.call ?? call })
}

function placeOf({ loc }: t.Node): string {
  return loc
    ? `${relative(process.cwd(), loc.filename)}:${loc.start.line}:${loc.start.column + 1}`
    : 'a copy'
}

/** Records a call that is written in the module being transformed. */
export function report(
  frame: Frame,
  { original }: CallSite,
  fn: SourceFunction,
  folded: string[],
  reason?: string,
): void {
  const { analysis, mode, module, generic } = frame
  if (mode !== 'module' || module !== analysis.caller || !analysis.foldsCaller) return
  const { line, column } = original.loc!.start
  analysis.reports.push({
    file: module.id,
    line,
    column: column + 1,
    kind: fn.kind === 'template' ? 'template' : 'constexpr',
    name:
      fn.home?.binding.identifier.name ??
      module.code.slice(original.callee.start!, original.callee.end!).slice(0, 40),
    folded,
    reason,
    nested: generic,
  })
}

/**
 * Tells the user's call of a constexpr that its copy has to make at run time only because of
 * top-level variables. Their author most likely took them for constants.
 */
export function noteVariableInCopy(
  { root }: Frame,
  { original, args = [] }: CallSite,
  fn: SourceFunction,
): void {
  if (!root) return
  const unknown = original.arguments.filter((_, i) => args[i] && !isConstant(args[i]))
  const bindings = unknown.map((arg) => variables.get(unwrap(arg)))
  if (!bindings.every((each) => each && isTopLevel(each))) return
  const name = fn.home?.binding.identifier.name ?? 'a constexpr'
  for (const binding of bindings)
    root.notes.add(`it still calls ${name}, as ${binding!.identifier.name} is not constant`)
}

/** Says which arguments are not constant, and where any that might have been gets away. */
export function whyNotConstant(
  { analysis }: Frame,
  { original, args }: CallSite,
  skip: number[] = [],
): string {
  if (!args) return 'its arguments are spread'
  const reasons = args.flatMap(({ known, pure }, i) => {
    if (skip.includes(i)) return []
    const written = unwrap(original.arguments[i])
    const declaration = variables.get(written)?.path.node
    let escape: t.Node | undefined
    walk(t.isVariableDeclarator(declaration) ? declaration : written, (node) => {
      escape ??= analysis.findings.escaped.get(node)
    })
    if (escape && !known) return [`argument ${i + 1} could be changed at ${placeOf(escape)}`]
    if (!known) return [`argument ${i + 1} is not constant`]
    return pure ? [] : [`argument ${i + 1} has side effects`]
  })
  return reasons.join('; ')
}
