import type * as t from '@babel/types'
import * as b from '../syntax/build.js'
import { notes, sourceVariable, type SourceVariable } from '../syntax/notes.js'
import { bindAssumed, canAssume } from './assumptions.js'
import type { Frame, Run } from './frame.js'
import { repeat } from './heap.js'
import { foldTargets } from './patterns.js'
import { foldBlock } from './statements.js'
import { SOME_OBJECT, UNKNOWN, type Closure, type Folded } from './values.js'
import { declareVariable, findCell, openScope } from './variables.js'

export function closureOf(
  { scope, site, module, calls, origin }: Frame,
  node: Closure['node'],
): Closure {
  return { kind: 'closure', node, frame: { scope, site, module, calls, origin } }
}

/**
 * A function's value, and an empty function as its code. That only gets a body if run-time code
 * can reach it, so a closure whose every call is folded in costs nothing and lets nothing loose.
 */
export function makeClosure(frame: Frame, node: t.Function): Folded & { value: Closure } {
  const isDeclaration = node.type === 'FunctionDeclaration'
  const { kind, static: isStatic } = node as t.ClassMethod
  const type = isDeclaration ? 'FunctionExpression' : node.type
  const slot = b.at({ ...b.functionOf([], []), type, kind, static: isStatic } as t.Function, node)
  b.noted(slot, { named: isDeclaration || notes(node).named, fixed: notes(node).fixed })
  const value = closureOf(frame, node)
  // The user's own functions are there at run time, and what they do is found by `World.verify`.
  if (frame.scope) {
    value.slot = slot
    frame.run.closures.push(value)
  }
  return { value, code: slot as t.Expression }
}

/** Gives a closure its body, folded for any arguments at any later time. */
export function realise(run: Run, closure: Closure): void {
  const { slot } = closure
  if (!slot) return
  closure.slot = undefined
  const node = closure.node as t.Function
  const frame: Frame = {
    ...closure.frame,
    run,
    site: closure.frame.site.child(node),
    targets: [],
    path: {},
  }
  if (canAssume(closure)) notes(slot).source = node
  repeat(frame, true, (later) => {
    const inner = openFunction(later, node, slot)
    const { body } = slot.body as t.BlockStatement
    const passed = run.options.assumptions?.get(node)
    slot.params = passed
      ? bindAssumed(inner, node, passed, body)
      : node.params.map((param) => foldParameter(inner, param))
    foldBlock(inner, node.body as t.BlockStatement, body)
  })
}

/** Enters a function, or a class member, that stays one: with its own name, `this` and `arguments`. */
export function openFunction(outer: Frame, node: t.Node, residual: t.Node): Frame {
  const { id, async, generator } = node as t.FunctionExpression
  const { receiver, argumentList, declares = [], blocked } = notes(node)
  const self = node.type === 'FunctionExpression' ? sourceVariable(id) : undefined
  const implicit = [self, receiver, argumentList].filter(
    (each): each is SourceVariable => each !== undefined,
  )
  const frame = openScope(outer, node, [...implicit, ...declares])
  for (const variable of implicit)
    declareVariable(frame, variable, variable === receiver ? UNKNOWN : SOME_OBJECT, node)
  const residualOf = (variable?: SourceVariable): SourceVariable | undefined =>
    variable && (findCell(frame.scope, variable)!.variable as SourceVariable)
  b.noted(residual, { receiver: residualOf(receiver), argumentList: residualOf(argumentList) })
  if (blocked) b.noted(residual, { blocked, origin: outer.origin })
  if (self) Object.assign(residual, { id: b.reference(residualOf(self)!, 'declare') })
  if ('params' in node) Object.assign(residual, { async, generator })
  return frame
}

export function foldParameter(frame: Frame, param: t.Node): t.Identifier {
  return b.noted(foldTargets(frame, param), { isField: notes(param).isField }) as t.Identifier
}
