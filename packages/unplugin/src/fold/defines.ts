import * as t from '@babel/types'
import type { Known } from '../evaluate/values.js'
import { unwrap, variables } from '../resolve/module.js'
import type { Analysis } from './analysis.js'

/** The value that the bundler's `define` gives a global, or a path such as `process.env.MODE`. */
export function definedValue({ defines }: Analysis, node: t.Node): Known | undefined {
  const path = defines.size > 0 ? pathOf(node) : undefined
  return path !== undefined && defines.has(path) ? { value: defines.get(path) } : undefined
}

function pathOf(node: t.Node): string | undefined {
  if (t.isIdentifier(node)) return variables.get(node) === null ? node.name : undefined
  if (t.isMetaProperty(node)) return `${node.meta.name}.${node.property.name}`
  if (!t.isMemberExpression(node) || node.computed || !t.isIdentifier(node.property))
    return undefined
  const object = pathOf(unwrap(node.object))
  return object && `${object}.${node.property.name}`
}
