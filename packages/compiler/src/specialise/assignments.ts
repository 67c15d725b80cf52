import type * as t from '@babel/types'
import * as b from '../syntax/build.js'
import { after, isPure } from '../syntax/effects.js'
import { notes } from '../syntax/notes.js'
import { isMember } from '../syntax/walk.js'
import { foldExpression, foldLogical } from './expressions.js'
import type { Frame } from './frame.js'
import { escape, use } from './heap.js'
import { again } from './literals.js'
import { foldAccess, propertyOf, type Access } from './members.js'
import { store } from './objects.js'
import { applyBinary, compute, folded, isObjectLike } from './operators.js'
import { foldTargets, letLoose } from './patterns.js'
import { noteAccess, writePrivate } from './private-members.js'
import { isGiven, primitive, UNKNOWN, type Folded, type Value } from './values.js'
import { readVariable, writeVariable } from './variables.js'

/** The target of an assignment, once its object and key have been folded. */
export interface Place {
  /** What it holds. The code is only for telling whether reading it has an effect. */
  read(frame: Frame): Folded
  write(
    frame: Frame,
    value: Value,
    role: 'write' | 'update',
  ): { target: t.Expression; tracked: boolean }
}

export function foldPlace(frame: Frame, node: t.Node): Place {
  if (node.type === 'Identifier') {
    return {
      read: (inner) =>
        notes(node).global ? { value: UNKNOWN, code: node } : readVariable(inner, node),
      write: (inner, value, role) => writeVariable(inner, node, value, role),
    }
  }
  const access = foldAccess(frame, node as t.MemberExpression) as Access
  const { object, key, code } = access
  return {
    read(inner) {
      if (typeof key === 'object') noteAccess(inner, code)
      const { value, pure, getter } = propertyOf(inner, object.value, key, node)
      if (getter) escape(inner.run, object.value, node)
      // With no way to read it twice, the assignment stays as it was written.
      if (pure && !getter && isPure(object.code) && (!code.computed || isPure(code.property)))
        return {
          value,
          code: b.noted({ ...code, object: again(object.code) ?? b.identifier('') }, { pure }),
        }
      escape(inner.run, value, node)
      return { value: UNKNOWN, code }
    },
    write(inner, value, role) {
      if (object.code.type === 'ThisExpression' && typeof key === 'string' && isGiven(value))
        inner.run.looseFields.set(key, node)
      const isOwn = typeof key === 'object' && object.value.kind !== 'object'
      const tracked = isOwn
        ? writePrivate(inner, access, value, node)
        : store(inner.run, object.value, key, value, node)
      return { target: b.noted(code, { role }), tracked }
    },
  }
}

function assigned(frame: Frame, node: t.Node, place: Place, right: Folded): Folded {
  const { target, tracked } = place.write(frame, right.value, 'write')
  const code = b.noted(b.at(b.assign(target, right.code), node), { tracked })
  return { value: right.value, code }
}

export function foldAssignment(frame: Frame, node: t.AssignmentExpression): Folded {
  const { left, operator } = node
  if (left.type === 'ObjectPattern' || left.type === 'ArrayPattern') {
    const right = foldExpression(frame, node.right)
    letLoose(frame, left, right.value)
    return { value: right.value, code: b.at(b.assign(foldTargets(frame, left), right.code), node) }
  }
  const place = foldPlace(frame, left)
  if (operator === '=') return assigned(frame, node, place, foldExpression(frame, node.right))

  const old = place.read(frame)
  const isPlain = old.value.kind === 'primitive' && isPure(old.code)
  const inner = operator.slice(0, -1)
  if (inner === '&&' || inner === '||' || inner === '??') {
    if (isPlain) {
      const known = {
        value: old.value,
        code: b.literal(old.value.kind === 'primitive' && old.value.value),
      }
      return foldLogical(frame, node, inner, known, () =>
        assigned(frame, node, place, foldExpression(frame, node.right)),
      )
    }
    const isKept =
      inner !== '&&' && isObjectLike(old.value) && isPure(old.code) && left.type === 'Identifier'
    if (isKept) return old
    escape(frame.run, old.value, node)
    let code!: t.Expression
    foldLogical(frame, node, inner, { value: UNKNOWN, code: old.code }, (maybe) => {
      const right = foldExpression(maybe, node.right)
      const value = use(maybe, right, node)
      code = b.at(b.assign(place.write(maybe, UNKNOWN, 'update').target, value, operator), node)
      return right
    })
    return { value: UNKNOWN, code }
  }

  const right = foldExpression(frame, node.right)
  const { value } = applyBinary(frame, node, inner, old, right)
  if (isPlain && value.kind === 'primitive')
    return assigned(
      frame,
      node,
      place,
      folded(value.value, node, [{ ...old, code: b.literal(0) }, right]),
    )
  const { target } = place.write(frame, value.kind === 'unknown' ? value : UNKNOWN, 'update')
  return { value: UNKNOWN, code: b.at(b.assign(target, right.code, operator), node) }
}

export function foldUpdate(frame: Frame, node: t.UpdateExpression): Folded {
  const { operator, prefix } = node
  const place = foldPlace(frame, node.argument)
  const old = place.read(frame)
  const number = old.value.kind === 'primitive' && isPure(old.code) ? old.value.value : undefined
  const next = typeof number === 'number' && compute(() => number + (operator === '++' ? 1 : -1))
  if (next) {
    const given = isGiven(old.value)
    const { code } = assigned(frame, node, place, {
      value: primitive(next.value, given),
      code: b.literal(next.value),
    })
    const result = prefix ? next.value : number
    return { value: primitive(result, given), code: after([code], b.literal(result)) }
  }
  escape(frame.run, old.value, node)
  const argument = place.write(frame, UNKNOWN, 'update').target
  return {
    value: UNKNOWN,
    code: b.at({ type: 'UpdateExpression', operator, prefix, argument }, node),
  }
}

export function foldDelete(frame: Frame, node: t.UnaryExpression): Folded {
  const access = isMember(node.argument)
    ? foldAccess(frame, node.argument)
    : foldExpression(frame, node.argument)
  if (!('object' in access)) return folded(true, node, [access])
  store(frame.run, access.object.value, undefined, UNKNOWN, node)
  return {
    value: UNKNOWN,
    code: b.at(b.unary('delete', b.noted(access.code, { role: 'update' })), node),
  }
}
