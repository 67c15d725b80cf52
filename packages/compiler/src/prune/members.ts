import type * as t from '@babel/types'
import * as b from '../syntax/build.js'
import { isPure } from '../syntax/effects.js'
import { notes } from '../syntax/notes.js'
import { isConstructor } from '../syntax/walk.js'
import { isDiscarded } from './objects.js'
import { parentOf, type Usages } from './usage.js'

/** Drops the private members that nothing uses, and the values of constant fields that nothing reads. */
export function prunePrivateMembers(usages: Usages): void {
  for (const [variable, { id, mentions }] of usages.entries()) {
    if (variable.kind !== 'private' || !id) continue
    const member = parentOf(id) as t.ClassPrivateProperty | t.ClassPrivateMethod
    const body = parentOf(member) as t.ClassBody
    const accesses = mentions.map(parentOf)
    const assignments = accesses.filter((each) => notes(each).role === 'write').map(parentOf)
    const isFirstWrite = (each: t.Node): each is t.AssignmentExpression =>
      each.type === 'AssignmentExpression' &&
      parentOf(each).type === 'ExpressionStatement' &&
      (each.left as t.MemberExpression).object.type === 'ThisExpression' &&
      isConstructor(parentOf(parentOf(parentOf(each))))
    const isUnread = accesses.every(
      (each) => notes(each).role === 'write' || (notes(each).check && isDiscarded(each)),
    )
    if (!isUnread || !assignments.every(isFirstWrite)) continue

    const isField = member.type === 'ClassPrivateProperty'
    if (isField && member.value && !isPure(member.value)) continue
    if (isField && !member.static) {
      for (const each of assignments)
        (parentOf(each) as t.ExpressionStatement).expression = each.right
      usages.changed ||= assignments.length > 0 || Boolean(member.value)
      member.value = null
    }
    if (mentions.length > 0) continue
    // On an object that a base class gives back twice, adding a private member throws.
    const isKept = (parentOf(body) as t.ClassExpression).superClass && !member.static
    if (!isKept)
      body.body = body.body.filter(
        (each) => notes((each as t.ClassPrivateMethod).key ?? each).variable !== variable,
      )
    else if (
      isField ||
      member.body.body.length + member.params.length === 0 ||
      member.kind !== 'method'
    )
      continue
    else Object.assign(member, { params: [], body: b.block([]) })
    usages.changed = true
  }
}
