import type * as t from '@babel/types'
import { sourceVariable, type SourceVariable } from '../syntax/notes.js'
import { isFunction } from '../syntax/walk.js'

/**
 * The call in `function name(a, ...b) { return other(a, ...b) }`, where `other` is set to a marked
 * function with as many parameters. A package can so give a template overloads, or a declaration.
 */
export function forwardedCall(node: t.Node | undefined): t.CallExpression | undefined {
  if (node?.type !== 'FunctionDeclaration' || node.async || node.generator) return undefined
  const [only, ...more] = node.body.body
  const call = only?.type === 'ReturnStatement' && more.length === 0 ? only.argument : undefined
  if (call?.type !== 'CallExpression') return undefined
  const { init } = (sourceVariable(call.callee)?.declaration ?? {}) as { init?: t.CallExpression }
  const inner = init?.arguments?.[0]
  if (
    !isFunction(inner) ||
    [inner.params, call.arguments].some(({ length }) => length !== node.params.length)
  )
    return undefined
  const isForwarded = (param: t.Node, i: number): boolean => {
    const [given, isRest] = [call.arguments[i], param.type === 'RestElement']
    const variable = variableIn(param)
    return (
      variable !== undefined &&
      variable === variableIn(given) &&
      isRest === (given.type === 'SpreadElement') &&
      isRest === (inner.params[i].type === 'RestElement')
    )
  }
  return node.params.every(isForwarded) ? call : undefined
}

function variableIn(node: t.Node): SourceVariable | undefined {
  const isSpread = node.type === 'RestElement' || node.type === 'SpreadElement'
  return sourceVariable(isSpread ? node.argument : node)
}
