import type * as t from '@babel/types'
import * as b from '../syntax/build.js'
import { isPure } from '../syntax/effects.js'
import { isSource, notes, type Variable } from '../syntax/notes.js'
import { contains, isUsing, mapChildren, withChildren } from '../syntax/walk.js'
import { calledAtOnce, isShared, pairedCount, parentOf, type Usage, type Usages } from './usage.js'

/** What a variable is given where it is declared: its initialiser, or its argument. */
export function sourceOf({ id }: Usage, crossesShared = false): t.Node | null | undefined {
  const parent = id && parentOf(id)
  if (parent?.type === 'VariableDeclarator')
    return parent.id === id && !isUsing(parentOf(parent)) ? parent.init : undefined
  const call = parent && (notes(parent).parent as t.CallExpression | undefined)
  if (!call || calledAtOnce(call) !== parent) return undefined
  const index = (parent as t.Function).params.indexOf(id as t.Identifier)
  const argument = index >= 0 && index < pairedCount(call) ? call.arguments[index] : undefined
  const variable = argument && notes(argument).variable
  return !crossesShared && isShared(parent) && variable && !isSource(variable)
    ? undefined
    : argument
}

function clone(node: t.Node): t.Node {
  return withChildren(node, clone)
}

/** Writes a constant, or another variable, in place of each variable that only stands for it. */
export function replaceAliases(root: t.Node, usages: Usages): void {
  const aliases = new Map<Variable, t.Node>()
  for (const [variable, usage] of usages.entries()) {
    const source = usage.reads > 0 && usage.writes === 0 && !variable.early && sourceOf(usage)
    if (!source) continue
    const isThis =
      source.type === 'ThisExpression' &&
      !usage.crossesThis &&
      isPure(source) &&
      parentOf(usage.id!).type === 'VariableDeclarator'
    if (isThis || usages.isAtom(source)) aliases.set(variable, source)
  }
  if (aliases.size === 0) return
  usages.changed = true
  const visit = (node: t.Node): t.Node => {
    const { variable, role, origin } = notes(node)
    let alias = variable && !role ? aliases.get(variable) : undefined
    if (!alias) return (mapChildren(node, visit), node)
    // Not on to a `this`, which is only known to be right for the variable next to it.
    for (let next; (next = aliases.get(notes(alias).variable!)) && next.type !== 'ThisExpression';)
      alias = next
    const copy = b.at(clone(alias), node)
    return notes(copy).blocked ? copy : b.noted(copy, { origin: origin ?? notes(copy).origin })
  }
  visit(root)
}

/** Moves a variable's declaration down to its first assignment, where nothing comes before that. */
export function sinkDeclarations(usages: Usages): void {
  for (const [variable, { id, mentions }] of usages.entries()) {
    const [first] = mentions
    if (!id || variable.early || !first || notes(first).role !== 'write') continue
    const declarator = parentOf(id)
    const assignment = parentOf(first)
    if (declarator.type !== 'VariableDeclarator' || assignment.type !== 'AssignmentExpression')
      continue
    const [declaration, statement] = [parentOf(declarator), parentOf(assignment)]
    const block = parentOf(declaration)
    if (
      block.type !== 'BlockStatement' ||
      statement.type !== 'ExpressionStatement' ||
      parentOf(statement) !== block
    )
      continue
    if (
      (declarator.init && !isPure(declarator.init)) ||
      contains(assignment.right, (each) => notes(each).variable === variable)
    )
      continue
    const [from, to] = [
      block.body.indexOf(declaration as t.Statement),
      block.body.indexOf(statement),
    ]
    if (from < 0 || to < from) continue
    block.body[to] = b.at(b.declare(variable, assignment.right), statement)
    block.body.splice(from, 1)
    usages.changed = true
  }
}
