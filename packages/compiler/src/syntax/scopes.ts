import type * as t from '@babel/types'
import { targetsOf } from '../lower/bind.js'
import { isSource, notes, type Variable } from './notes.js'
import { forEachChild, isFunction } from './walk.js'

function variablesIn(patterns: readonly (t.Node | null | undefined)[]): Variable[] {
  return patterns
    .flatMap((each) => targetsOf(each ?? null))
    .flatMap((id) => notes(id).variable ?? [])
}

function declaredAmong(statements: readonly (t.Node | null | undefined)[]): Variable[] {
  return statements.flatMap((each) =>
    each?.type === 'VariableDeclaration' ? variablesIn(each.declarations.map(({ id }) => id)) : [],
  )
}

/** The variables of the scope that a residual node opens. */
export function declaredBy(node: t.Node): Variable[] {
  if (isFunction(node)) return variablesIn([(node as t.FunctionExpression).id, ...node.params])
  switch (node.type) {
    case 'BlockStatement':
    case 'StaticBlock':
      return declaredAmong(node.body)
    case 'ForStatement':
      return declaredAmong([node.init])
    case 'ForInStatement':
    case 'ForOfStatement':
      return declaredAmong([node.left])
    case 'SwitchStatement':
      return declaredAmong(node.cases.flatMap(({ consequent }) => consequent))
    case 'CatchClause':
      return variablesIn([node.param])
    case 'LabeledStatement':
      return variablesIn([node.label])
    case 'ClassExpression': {
      const keys = node.body.body.map((each) => (each as t.ClassPrivateMethod).key)
      return variablesIn([node.id, ...keys.filter((key) => key?.type === 'PrivateName')])
    }
    default:
      return []
  }
}

/** Whether code in a child of this node has a `this` of its own. */
export function bindsThis(node: t.Node, key: string): boolean {
  if (isFunction(node)) return node.type !== 'ArrowFunctionExpression' && key !== 'key'
  return node.type === 'StaticBlock' || (key === 'value' && node.type.startsWith('Class'))
}

/** The uses of residual variables that are not declared in `root`, or not around the use. */
export function unboundIn(root: t.Node): t.Node[] {
  const unbound: t.Node[] = []
  const inScope = new Set<Variable>()
  const visit = (node: t.Node, owner: t.Node | undefined): void => {
    const { variable } = notes(node)
    if (variable && !isSource(variable)) {
      const implicit = owner && [notes(owner).receiver, notes(owner).argumentList]
      if (!inScope.has(variable) && !implicit?.includes(variable as never)) unbound.push(node)
    }
    const declared = declaredBy(node)
    for (const each of declared) inScope.add(each)
    forEachChild(node, (child, key) => visit(child, bindsThis(node, key) ? node : owner))
    for (const each of declared) inScope.delete(each)
  }
  visit(root, undefined)
  return unbound
}
