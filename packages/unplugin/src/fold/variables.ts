import * as t from '@babel/types'
import { freeVariable } from '../emit/references.js'
import { globalValue } from '../evaluate/globals.js'
import { readProperty } from '../evaluate/operators.js'
import { exportedValue, topLevelValue } from '../evaluate/top-level.js'
import { isPrimitive, Namespace, originOf, type Known } from '../evaluate/values.js'
import { isTopLevel, targets, variables } from '../resolve/module.js'
import { isInitialised } from '../resolve/timing.js'
import { definedValue } from './defines.js'
import { foldExpression, rebuildIn } from './fold.js'
import { isConstant, settle, stoppedChain, writtenValue, type Folded } from './folded.js'
import { maybe, type Frame } from './frame.js'
import { at } from './syntax.js'

export function foldVariable(frame: Frame, node: t.Identifier): Folded {
  const binding = variables.get(node) ?? null
  const known = frame.wanted && !targets.has(node) ? variableValue(frame, node) : undefined
  const written = known && frame.mode === 'copy' && writtenValue(frame, known.value)
  // A top-level function may be known by one name and be reachable from here only by another.
  if (written) return { node: at(written, node), known, pure: true }

  const isFree = frame.mode === 'copy' && (!binding || isTopLevel(binding))
  const copy = rebuildIn(frame, node, (child) => child)
  variables.set(copy, binding)
  const residual = isFree ? freeVariable(frame, copy, binding) : copy
  if (known) return settle(frame, residual, known, true)
  const ready =
    binding && !isTopLevel(binding) && isInitialised(binding, frame.module.paths.get(node)!)
  return { node: residual, pure: Boolean(ready) }
}

function variableValue(frame: Frame, node: t.Identifier): Known | undefined {
  const { analysis, module } = frame
  const binding = variables.get(node)
  if (!binding) return definedValue(analysis, node) ?? globalValue(node.name)
  if (isTopLevel(binding)) return topLevelValue(analysis, module, binding, frame.now(node))
  const known = frame.locals.get(binding)
  return known && isInitialised(binding, module.paths.get(node)!) ? known : undefined
}

export interface FoldedMember extends Folded {
  /** The member as written, but for its parts. A method call needs this, for its `this`. */
  readonly access?: t.Expression
  readonly object?: Folded
  /** The property's name, if that is constant and finding it has no effects. */
  readonly key?: string
}

export function foldMember(
  frame: Frame,
  node: t.MemberExpression | t.OptionalMemberExpression,
): FoldedMember {
  const { analysis } = frame
  const defined = targets.has(node) ? undefined : definedValue(analysis, node)
  if (defined) return settle(frame, node, defined, true)

  const object = foldExpression(frame, node.object)
  const inChain = t.isOptionalMemberExpression(node)
  const stops =
    inChain &&
    (object.stopped || (node.optional && isConstant(object) && object.known.value == null))
  if (stops && frame.mode === 'copy' && !targets.has(node)) return stoppedChain(node)

  const property = node.computed
    ? foldExpression(inChain ? maybe(frame) : frame, node.property as t.Expression)
    : undefined
  const access = rebuildIn(frame, node, (child, key) =>
    key === 'object' ? object.node : (property?.node ?? child),
  )
  if (targets.has(node)) return { node: access, pure: false }
  if (stops) return { node: access, known: { value: undefined }, pure: true, stopped: true }

  const name = property
    ? property.known
    : t.isIdentifier(node.property)
      ? { value: node.property.name }
      : undefined
  const key = name && isPrimitive(name.value) ? String(name.value) : undefined
  const owner = object.known?.value
  let known: Known | undefined
  if (object.known && key !== undefined) {
    known =
      owner instanceof Namespace ? exportedValue(analysis, owner, key) : readProperty(owner, key)
    if (known) analysis.relyOn(owner, false)
  }
  const pure = object.pure && (property?.pure ?? true)
  const parts = { access, object, key: pure ? key : undefined }
  // `Math.PI` is as short and as fast as its digits.
  if (known && originOf(owner)?.kind === 'global' && String(known.value).length > 8) {
    return { node: access, known, pure, ...parts }
  }
  return { ...settle(frame, access, known, pure), ...parts }
}
