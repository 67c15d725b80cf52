import type * as t from '@babel/types'
import * as b from '../syntax/build.js'
import { after, onlyTracks } from '../syntax/effects.js'
import { notes, sourceVariable } from '../syntax/notes.js'
import { isFunction, isWithin } from '../syntax/walk.js'
import { isStatic } from './classes.js'
import type { Field } from './constant-fields.js'
import { foldExpression } from './expressions.js'
import type { Frame } from './frame.js'
import { closureOf } from './functions.js'
import { escape } from './heap.js'
import { foldKey } from './literals.js'
import { define, newObject } from './objects.js'
import { foldBlock } from './statements.js'
import { UNDEFINED, UNKNOWN, type Folded, type ObjectValue } from './values.js'
import { declareVariable, openScope } from './variables.js'

/** A class in the user's own code: an object of its static members. Its code only tells of effects. */
export function foldOwnClass(frame: Frame, node: t.ClassExpression): Folded {
  const { run } = frame
  const base = node.superClass && foldExpression(frame, node.superClass)
  const isFollowed = base?.value.kind === 'object' && base.value.code
  if (base && !isFollowed) escape(run, base.value, node)
  const parent = base ? (isFollowed ? base.value : UNKNOWN) : undefined
  const value: ObjectValue = {
    ...newObject(frame, node, 'class'),
    code: closureOf(frame, node),
    parent,
  }
  const self = sourceVariable(node.id)
  if (self) run.selves.push([self, value])
  // The uses of its inner name are only searched for a class that a variable is declared with.
  const isDeclared =
    run.options.now.type === 'VariableDeclarator' && isWithin(node, run.options.now)
  let isLoose = Boolean(self?.references.length) && !isDeclared

  const effects: t.Node[] = base ? [base.code] : []
  const keys = node.body.body.map((member) => {
    if (member.type === 'StaticBlock') return undefined
    const { key } = member as Field
    if (key.type === 'PrivateName') return sourceVariable(key)
    const folded = foldKey(frame, member)
    if (folded.computed) effects.push(folded.code)
    isLoose ||=
      isStatic(member) && (folded.key === undefined || (member as t.ClassMethod).kind === 'set')
    return folded.key
  })
  const statics = node.body.body.flatMap((member, i) =>
    isStatic(member) ? [{ member, key: keys[i] }] : [],
  )
  for (const { member, key } of statics)
    if (isFunction(member) && key !== undefined)
      define(run, value, key, closureOf(frame, member), member).getter = member.kind === 'get'
  if (isLoose) escape(run, value, node)

  for (const { member, key } of statics) {
    if (isFunction(member)) continue
    const { receiver } = notes(member)
    const inner = receiver ? openScope(frame, member, [receiver]) : frame
    if (receiver) declareVariable(inner, receiver, value, member)
    if (member.type === 'StaticBlock') {
      const body: t.Statement[] = []
      foldBlock(inner, member, body)
      if (!onlyTracks(body)) effects.push(b.identifier('$effect'))
      continue
    }
    const { value: written } = member as Field
    const part = written ? foldExpression(inner, written) : undefined
    if (part) effects.push(part.code)
    // A closure or a loop may already have taken the key to be missing, or the old value to be final.
    const isSettled = value.keys.pin?.open || (key !== undefined && value.cells.has(key))
    // With some TypeScript settings, a field with no value does not hide the inherited one.
    const mayInherit = !written && parent && frame.module.language.startsWith('ts')
    if (isSettled || mayInherit) escape(run, value, member)
    if (value.escaped || key === undefined) escape(run, part?.value ?? UNDEFINED, member)
    else define(run, value, key, part?.value ?? UNDEFINED, member)
  }
  const stub: t.ClassExpression = { type: 'ClassExpression', body: { type: 'ClassBody', body: [] } }
  return {
    value,
    code: after(effects, b.noted(b.at(stub, node), { pure: !base || Boolean(isFollowed) })),
  }
}
