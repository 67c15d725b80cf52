import type * as t from '@babel/types'
import type { Module } from '../lower/module.js'
import { Needs } from '../modules/program.js'
import { coreName } from '../specialise/built-ins.js'
import { foldExpression, foldTest } from '../specialise/expressions.js'
import { attempt, Findings, Unsupported } from '../specialise/frame.js'
import { truthOf } from '../specialise/operators.js'
import { markerOf, type Value } from '../specialise/values.js'
import { declarationOf, type World } from '../specialise/world.js'
import { notes, sourceVariable, type SourceVariable } from '../syntax/notes.js'
import { isCall, isFunction, isMember, mayJump, staticKey, type Call } from '../syntax/walk.js'

/** Evaluates an expression of the user's for its value alone, and changes nothing. */
export function peek(
  world: World,
  module: Module,
  node: t.Expression,
  fold = foldExpression,
): Value | undefined {
  try {
    return attempt(
      world,
      module,
      new Findings(),
      { now: node, canName: () => true },
      (frame) => fold(frame, node).value,
    )
  } catch (error) {
    if (error instanceof Unsupported) return undefined
    throw error
  }
}

/** The marker, template or constexpr that a call is of, if it is of one. */
export function markedCallee(world: World, module: Module, call: Call): Value | undefined {
  if (isInside(call, (each) => notes(each).sealed) || !mayBeMarked(world, call.callee, new Set()))
    return undefined
  // What was read on the way only matters if the call turns out to be one of ours.
  const needs = new Needs()
  const value = world.program.noting(needs, () => peek(world, module, call.callee as t.Expression))
  const isMarked = value && (markerOf(value) || coreName(value))
  if (isMarked) world.program.needs.others.add(needs)
  else
    for (const { files } of needs.all())
      for (const file of files) world.program.needs.files.add(file)
  return isMarked ? value : undefined
}

/** Rules most calls out by their syntax, as evaluating every callee could take long. */
function mayBeMarked(world: World, node: t.Node, seen: Set<SourceVariable>): boolean {
  if (isMember(node)) return staticKey(node) !== undefined && mayBeMarked(world, node.object, seen)
  if (node.type === 'ObjectExpression')
    return node.properties.some(
      (each) =>
        each.type !== 'ObjectMethod' &&
        mayBeMarked(world, each.type === 'SpreadElement' ? each.argument : each.value, seen),
    )
  if (node.type === 'ClassExpression')
    return node.body.body.some(
      (each) =>
        each.type === 'ClassProperty' &&
        each.static &&
        each.value &&
        mayBeMarked(world, each.value, seen),
    )
  if (isCall(node)) {
    const isFreeze =
      isMember(node.callee) && staticKey(node.callee) === 'freeze' && node.arguments.length === 1
    return isFreeze
      ? mayBeMarked(world, node.arguments[0], seen)
      : node.arguments.length === 1 && /^(template|constexpr)$/.test(world.markerCalled(node) ?? '')
  }
  const variable = node.type === 'Identifier' ? sourceVariable(node) : undefined
  return variable !== undefined && mayHoldMarked(world, variable, seen)
}

function mayHoldMarked(world: World, variable: SourceVariable, seen: Set<SourceVariable>): boolean {
  if (seen.has(variable)) return false
  seen.add(variable)
  const imported = variable.module.imports.get(variable)
  if (!imported) {
    const declaration = declarationOf(variable)
    const init =
      (declaration as t.VariableDeclarator | undefined)?.init ??
      world.forwardedIn(variable.module, declaration)?.callee
    return init ? mayBeMarked(world, init, seen) : false
  }
  const file = world.program.imports(variable.module.id).files.get(imported.specifier)
  if (file && !imported.specifier.startsWith('@diecast/') && !world.program.reachesMarker(file))
    return false
  const target = world.targetOf(variable)
  return (
    target !== undefined &&
    !('json' in target) &&
    (!('variable' in target) || mayHoldMarked(world, target.variable, seen))
  )
}

export function isInside(node: t.Node, test: (ancestor: t.Node) => unknown): boolean {
  const { parent } = notes(node)
  return parent !== undefined && (Boolean(test(parent)) || isInside(parent, test))
}

/** Nodes all of whose children run when they do. */
const UNCONDITIONAL =
  /^((Expression|Return|Throw)Statement|Export\w+|Variable\w+|SpreadElement|ObjectProperty|TemplateLiteral|(New|Call|Await|Member|Object|Array|Unary|Binary|Sequence)Expression)$/

/** Whether code is sure to run when its module does, with nothing to catch what it throws. */
export function isSureToRun(
  world: World,
  module: Module,
  node: t.Node,
  seen = new Set<t.Node>(),
): boolean {
  const parent = notes(node).parent!
  const above = (): boolean => isSureToRun(world, module, parent, seen)
  switch (parent.type) {
    case 'Program':
      return true
    case 'BlockStatement': {
      return (
        !parent.body
          .slice(0, parent.body.indexOf(node as t.Statement))
          .some((each) => !isFunction(each) && mayJump(each)) && above()
      )
    }
    case 'FunctionDeclaration': {
      const variable = sourceVariable(parent.id)!
      if (
        parent.body !== node ||
        parent.async ||
        parent.generator ||
        variable.reassigned ||
        seen.has(parent)
      )
        return false
      seen.add(parent)
      const isCalled = (use: t.Node): boolean =>
        notes(use).parent!.type === 'CallExpression' &&
        (notes(use).parent as t.CallExpression).callee === use
      return variable.references.some(
        (use) => isCalled(use) && isSureToRun(world, module, use, seen),
      )
    }
    case 'IfStatement':
    case 'ConditionalExpression': {
      if (parent.test === node) return above()
      const test = above() && peek(world, module, parent.test, foldTest)
      return Boolean(test) && truthOf(test as Value) === (parent.consequent === node)
    }
    case 'LogicalExpression':
      return parent.left === node && above()
    case 'AssignmentExpression':
      return parent.operator === '=' && above()
    default:
      return UNCONDITIONAL.test(parent.type) && above()
  }
}
