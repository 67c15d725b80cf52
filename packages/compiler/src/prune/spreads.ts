import type * as t from '@babel/types'
import { isLiteral } from '../syntax/build.js'
import { contains, staticKey } from '../syntax/walk.js'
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
