import type * as t from '@babel/types'
import { notes, sourceVariable, type SourceVariable } from '../syntax/notes.js'
import { contains, isCall, isConstructor, isFunction, isMember, staticKey } from '../syntax/walk.js'
import type { Value } from './values.js'

export type Field = t.ClassProperty | t.ClassPrivateProperty | t.ClassAccessorProperty

/** Whether a private name is only used on the `this` of its class's own instance members. */
export function isOnlyOnThis({ references }: SourceVariable, node: t.ClassExpression): boolean {
  return references.every((use) => {
    const { parent } = notes(use)
    const owner =
      isMember(parent) && parent.object.type === 'ThisExpression'
        ? sourceVariable(parent.object)?.block
        : undefined
    return (
      owner !== undefined && notes(owner).parent === node.body && (owner as Field).static === false
    )
  })
}

/** Whether a base class, if there is one, only uses a new instance to set its properties. */
function isDiscreet(base: Value | undefined): boolean {
  if (!base) return true
  if (base.kind !== 'object' || !base.code) return false
  const { body } = (base.code.node as t.ClassExpression).body
  const isOnlySet = (use: t.Node): boolean =>
    notes(notes(use).parent!).role === 'write' ||
    (use.type === 'Super' && isCall(notes(use).parent))
  const runsOnNew = (each: t.Node): boolean => !isFunction(each) || isConstructor(each)
  const isQuiet = (each: t.Node): boolean =>
    (each as t.ClassMethod).kind !== 'set' &&
    (!runsOnNew(each) ||
      ((notes(each).receiver?.references.every(isOnlySet) ?? true) &&
        !contains(each, ({ type }) => type === 'ReturnStatement')))
  return body.every(isQuiet) && isDiscreet(base.parent)
}

/**
 * The private fields that are set once, before any other code can see the instance. With `isExact`,
 * the class is known to have no subclass.
 */
export function constantFields(
  node: t.ClassExpression,
  base: Value | undefined,
  isExact: boolean,
): Set<SourceVariable> {
  const members = node.body.body.filter((each) => each.type !== 'StaticBlock' && !each.static)
  const constructor = members.find(isConstructor)
  const hasSetters = members.some((each) => (each as t.ClassMethod).kind === 'set')
  const declared = new Set(members.filter((each) => each.type === 'ClassProperty').map(staticKey))

  const showsInstance = (each: t.Node): boolean => {
    const { parent } = notes(each)
    if (each.type === 'ReturnStatement') return true
    if (each.type === 'Super') return !isCall(parent)
    // The base class may have handed the instance to anyone.
    if (isCall(each))
      return !isDiscreet(base) && each.callee.type !== 'Super' && !notes(each.callee).global
    if (each.type !== 'ThisExpression') return false
    if (!isMember(parent) || parent.object !== each) return true
    if ((notes(parent).parent as t.CallExpression).callee === parent) return true
    const field = sourceVariable(parent.property)
    if (parent.property.type === 'PrivateName')
      return field?.declaration?.type !== 'ClassPrivateProperty'
    return (
      hasSetters ||
      !(
        declared.has(staticKey(parent)) ||
        (isExact && !node.superClass && notes(parent).role === 'write')
      )
    )
  }
  const leaks = (part: t.Node): boolean =>
    !isFunction(part) &&
    contains(
      part,
      showsInstance,
      (each) =>
        !isFunction(each) ||
        contains(each, ({ type }) => type === 'ThisExpression' || type === 'Super'),
    )

  const constants = new Set<SourceVariable>()
  const offer = (key: t.Node, writes: number): void => {
    const variable = key.type === 'PrivateName' ? sourceVariable(key)! : undefined
    const field = variable?.declaration
    if (
      field?.type !== 'ClassPrivateProperty' ||
      field.static ||
      Boolean(field.value) === writes > 0
    )
      return
    const written = variable!.references.filter((use) => notes(notes(use).parent!).role)
    if (written.length === writes && variable!.block === node && isOnlyOnThis(variable!, node))
      constants.add(variable!)
  }
  for (const each of members) {
    const { key, value } = each as Field
    if (isFunction(each) || !value) continue
    if (leaks(value)) return constants
    offer(key, 0)
  }
  if (constructor?.params.some(leaks)) return constants
  for (const statement of constructor?.body.body ?? []) {
    if (leaks(statement)) break
    const { expression } = statement as t.ExpressionStatement
    // A minifier joins the assignments with commas.
    for (const part of expression?.type === 'SequenceExpression'
      ? expression.expressions
      : [expression])
      if (part?.type === 'AssignmentExpression' && part.operator === '=' && isMember(part.left))
        offer(part.left.property, 1)
  }
  return constants
}
