import type * as t from '@babel/types'
import * as b from '../syntax/build.js'
import { notes, type Variable } from '../syntax/notes.js'
import { mapChildren, walk } from '../syntax/walk.js'
import { weigh } from '../syntax/weigh.js'

/** From this many objects on, a short name for `Object.freeze` saves more than it costs. */
const MANY_OBJECTS = 3

/** What an arrow function's body grows by when it is no longer one expression. */
const BLOCK_BYTES = 12

/** Marks the results of constexprs as pure, and gives `Object.freeze` a short name in the large ones. */
export function shortenFreezing(node: t.Node): t.Node {
  if (!notes(node).frozen) return (mapChildren(node, shortenFreezing), node)
  const calls: t.CallExpression[] = []
  walk(node, (each) => {
    if (notes(each).frozen) calls.push(each as t.CallExpression)
    return notes(each).frozen || /^(Object(Expression|Property)|ArrayExpression)$/.test(each.type)
  })
  const isPlain = (each: t.Node): boolean =>
    !/^(Await|Yield|This)Expression$|^Super$/.test(each.type) &&
    notes(each).variable?.kind !== 'arguments'
  let canMove = true
  walk(node, (each) => void (canMove &&= isPlain(each)))
  if (calls.length < MANY_OBJECTS || !canMove) {
    for (const each of calls) notes(each).annotated = true
    return node
  }
  const freeze = b.temporary('freeze')
  const { callee } = calls[0]
  for (const each of calls) each.callee = b.reference(freeze)
  const named = b.arrow([b.reference(freeze, 'declare')], [b.returning(node as t.Expression)])
  poolLiterals(named.body as t.BlockStatement, BLOCK_BYTES)
  return b.noted(b.at(b.call(named, [callee as t.Expression]), node), { annotated: true })
}

/** Gives a variable to each long number or string that folding has written out several times. */
export function poolLiterals(body: t.BlockStatement, overhead = 0): void {
  const isValue = (
    node: t.Node,
    key: string,
    parent: t.Node,
  ): node is t.StringLiteral | t.NumericLiteral =>
    (node.type === 'StringLiteral' || node.type === 'NumericLiteral') &&
    (key !== 'key' || (parent as t.ObjectProperty).computed)
  const counts = new Map<unknown, number>()
  const pool = new Map<unknown, Variable>()
  const visit = (parent: t.Node, replaces: boolean): void =>
    mapChildren(parent, (node, key) => {
      if (!isValue(node, key, parent)) return (visit(node, replaces), node)
      if (!replaces) return (counts.set(node.value, (counts.get(node.value) ?? 0) + 1), node)
      const [count, bytes] = [counts.get(node.value)!, weigh(node)]
      if (bytes < 10 || count * (bytes - 1) <= bytes + 8 + overhead) return node
      if (!pool.has(node.value)) pool.set(node.value, { name: 'constant', kind: 'const' })
      return b.at(b.reference(pool.get(node.value)!), node)
    })
  visit(body, false)
  visit(body, true)
  body.body.unshift(...[...pool].map(([value, variable]) => b.declare(variable, b.literal(value))))
}
