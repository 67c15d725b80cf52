import type * as t from '@babel/types'
import { isLiteral } from '../syntax/build.js'
import { contains, staticKey } from '../syntax/walk.js'
import { isInert } from './slots.js'
import type { Usages } from './usage.js'

type Property = t.ObjectExpression['properties'][number]

/** Whether a property means the same in the object that its own is spread into. */
function canMove(property: Property): boolean {
  if (property.type === 'SpreadElement') return true
  if (staticKey(property) === '__proto__') return false
  if (property.type === 'ObjectProperty') return true
  return property.kind === 'method' && !contains(property, ({ type }) => type === 'Super')
}

function propertiesOf(property: Property): Property[] | undefined {
  if (property.type !== 'SpreadElement') return undefined
  const { argument } = property
  if (isLiteral(argument) && argument.type !== 'StringLiteral') return []
  return argument.type === 'ObjectExpression' && argument.properties.every(canMove)
    ? argument.properties
    : undefined
}

/** `{ a, ...{ b, c } }` is `{ a, b, c }`. */
export function flattenSpreads(usages: Usages, object: t.ObjectExpression): void {
  object.properties = object.properties.flatMap((each) => {
    const parts = propertiesOf(each)
    usages.changed ||= parts !== undefined
    return parts ?? [each]
  })
}

/** `{ a, b, a: c }` is `{ a: c, b }`. Bundlers warn of the first form, which a spread can leave. */
export function dropOverwritten(usages: Usages, { properties }: t.ObjectExpression): void {
  const isPlain = (each: Property): each is t.ObjectProperty =>
    each.type === 'ObjectProperty' && (staticKey(each) ?? '__proto__') !== '__proto__'
  for (let i = 1; i < properties.length; i++) {
    const later = properties[i]
    const first = properties.findIndex((each) => staticKey(each) === staticKey(later))
    if (first === i || !properties.slice(first, i + 1).every(isPlain)) continue
    const values = properties.slice(first, i).map((each) => (each as t.ObjectProperty).value)
    if (!values.every((each) => isInert(usages, each))) continue
    usages.replace(values[0])
    properties[first] = later
    properties.splice(i--, 1)
  }
}
