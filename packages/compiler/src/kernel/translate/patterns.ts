import type * as t from '@babel/types'
import { notes, sourceVariable } from '../../syntax/notes.js'
import { staticKey } from '../../syntax/walk.js'
import { constantNumber } from '../numbers/number.js'
import { Refusal } from '../refusal.js'
import { translateExpression } from './expressions.js'
import { branch } from './flow.js'
import { declare, isSlot, located, scopeOf, type Frame } from './frame.js'
import { keyOf, readMember, writeMember, type Key } from './members.js'
import { asOptional, type Typed } from './values.js'

/** Something that can be read and set, with the parts of its syntax evaluated once. */
export interface Reference {
  read(): Typed
  write(value: Typed): void
}

export function referenceTo(frame: Frame, node: t.Node): Reference {
  if (node.type === 'MemberExpression') {
    const holder = sourceVariable(node.object)
    if (holder && !scopeOf(frame.scope, holder))
      throw new Refusal(`it changes ${holder.name}, which all elements share`, node)
    const object = translateExpression(frame, node.object)
    const key = keyOf(frame, node)
    return {
      read: () => readMember(frame, object, key, node),
      write: (value) => located(node, () => writeMember(frame, object, key, value, node)),
    }
  }
  if (node.type !== 'Identifier') throw new Refusal('it assigns to a pattern', node)
  const variable = sourceVariable(node)
  const slot = variable && scopeOf(frame.scope, variable)?.variables.get(variable)
  if (!slot || !isSlot(slot) || notes(node).blocked) {
    const hint = 'to add something up, return it and give the kernel { reduce }'
    throw new Refusal(`it sets ${node.name}, which all elements share; ${hint}`, node)
  }
  return {
    read: () => translateExpression(frame, node),
    write: (value) => void frame.run.state.values.set(slot, value),
  }
}

/** Declares or sets the targets of a pattern. */
export function bindPattern(frame: Frame, pattern: t.Node, value: Typed): void {
  const { run } = frame
  const bindPart = (part: t.Node, key: Key, at: t.Node): void =>
    bindPattern(
      frame,
      part,
      located(at, () => readMember(frame, value, key, at)),
    )
  switch (pattern.type) {
    case 'ObjectPattern':
      for (const each of pattern.properties) {
        if (each.type === 'RestElement') throw new Refusal('it makes an object', each)
        const key = staticKey(each) ?? translateExpression(frame, each.key as t.Expression)
        bindPart(each.value, key, each)
      }
      return
    case 'ArrayPattern':
      return pattern.elements.forEach((each, i) => {
        if (each) bindPart(each, constantNumber(run.graph, i), each)
      })
    case 'AssignmentPattern': {
      const given = asOptional(run.graph, value)
      const fallback = (): Typed => translateExpression(frame, pattern.right)
      const chosen = given ? branch(run, given.isSet, () => given.value!, fallback) : value
      return bindPattern(frame, pattern.left, chosen)
    }
    case 'RestElement':
      throw new Refusal('it makes an array', pattern)
    default:
      if (notes(pattern).role === 'declare') declare(frame, sourceVariable(pattern)!, value)
      else referenceTo(frame, pattern).write(value)
  }
}
