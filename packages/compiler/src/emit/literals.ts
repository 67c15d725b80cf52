import type * as t from '@babel/types'
import * as b from '../syntax/build.js'
import { notes, type Variable } from '../syntax/notes.js'
import { mapChildren, staticKey, walk } from '../syntax/walk.js'
import { weigh } from '../syntax/weigh.js'

/** From this many objects on, a short name for `Object.freeze` saves more than it costs. */
const MANY_OBJECTS = 3

/** What it takes to put declarations in front of an expression. */
const BLOCK_BYTES = 16

/** A shorter literal is never given a variable. */
const LONG_BYTES = 10

/** Marks the results of constexprs as pure, and names `Object.freeze` and long numbers in large ones. */
export function shortenFreezing(node: t.Node): t.Node {
  const { frozen, pure, annotated } = notes(node)
  const isTypedArray = node.type === 'NewExpression' && pure && annotated
  if (!frozen && !isTypedArray) return (mapChildren(node, shortenFreezing), node)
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
  const names: t.Node[] = []
  const values: t.Expression[] = []
  if (calls.length >= MANY_OBJECTS && canMove) {
    const freeze = b.temporary('freeze')
    names.push(b.reference(freeze, 'declare'))
    values.push(calls[0].callee as t.Expression)
    for (const each of calls) each.callee = b.reference(freeze)
  } else for (const each of calls) notes(each).annotated = true
  const maker = b.arrow(names, [b.returning(node as t.Expression)])
  const isPooled = canMove && poolLiterals(maker.body as t.BlockStatement, BLOCK_BYTES)
  if (!isPooled && names.length === 0) return node
  return b.noted(b.at(b.call(maker, values), node), { annotated: true })
}

/** What tells a constant that is long enough to be worth a variable from the others. */
function identityOf(node: t.Node): unknown {
  if (node.type === 'StringLiteral' || node.type === 'NumericLiteral')
    return weigh(node) >= LONG_BYTES ? node.value : undefined
  const { object } = node as t.MemberExpression
  const isMath = notes(node).stable && (object as t.Identifier | undefined)?.name === 'Math'
  return isMath && staticKey(node) === 'PI' ? Math.PI : undefined
}

/** Gives a variable to each long number or string that is written out several times, if there is any. */
export function poolLiterals(body: t.BlockStatement, overhead = 0): boolean {
  const counts = new Map<unknown, number>()
  const pool = new Map<unknown, { variable: Variable; code: t.Node }>()
  const visit = (parent: t.Node, replaces: boolean): void =>
    mapChildren(parent, (node, key) => {
      const isName = key === 'key' && !(parent as t.ObjectProperty).computed
      const value = isName ? undefined : identityOf(node)
      if (value === undefined) return (visit(node, replaces), node)
      if (!replaces) return (counts.set(value, (counts.get(value) ?? 0) + 1), node)
      const [count, bytes] = [counts.get(value)!, weigh(node)]
      if (count * (bytes - 1) <= bytes + 8 + overhead) return node
      if (!pool.has(value))
        pool.set(value, { variable: { name: 'constant', kind: 'const' }, code: node })
      return b.at(b.reference(pool.get(value)!.variable), node)
    })
  visit(body, false)
  visit(body, true)
  for (const { variable, code } of [...pool.values()].reverse())
    body.body.unshift(b.declare(variable, code as t.Expression))
  return pool.size > 0
}
