import type * as t from '@babel/types'
import * as b from '../syntax/build.js'
import { effectsOf } from '../syntax/effects.js'
import { contains, isFunction, mapChildren } from '../syntax/walk.js'

/**
 * Takes out the jumps to the end of a list that are the last thing on their path, and turns
 * `if (a) jump; rest` into `if (a) {} else rest`. Calls `dropped` for each.
 */
export function dropTailJumps(
  list: t.Statement[],
  isJump: (node: t.Node) => boolean,
  dropped: (node: t.Node) => void,
): void {
  const endsInJump = (node: t.Statement | undefined): boolean =>
    node !== undefined &&
    (isJump(node) || (node.type === 'BlockStatement' && endsInJump(node.body.at(-1))))
  const guard = list.findIndex(
    (each) => each.type === 'IfStatement' && !each.alternate && endsInJump(each.consequent),
  )
  if (guard >= 0 && guard < list.length - 1) {
    const rest = list.slice(guard + 1)
    // A closure above may use a variable that is declared below.
    const isSeen =
      rest.some(({ type }) => type === 'VariableDeclaration') &&
      list.slice(0, guard + 1).some((each) => contains(each, isFunction))
    if (!isSeen) (list[guard] as t.IfStatement).alternate = b.block(list.splice(guard + 1))
  }
  const last = list.at(-1)
  if (last && isJump(last)) dropped(list.pop()!)
  else if (last?.type === 'BlockStatement') dropTailJumps(last.body, isJump, dropped)
  else if (last?.type === 'IfStatement')
    for (const side of [last.consequent, last.alternate])
      if (side) dropTailJumps((side as t.BlockStatement).body, isJump, dropped)
}

export function hasReturn(statements: readonly t.Node[]): boolean {
  return statements.some((each) =>
    contains(
      each,
      ({ type }) => type === 'ReturnStatement',
      (node) => !isFunction(node),
    ),
  )
}

/** Rewrites the body of a function whose result is not used, so that it returns less often. */
export function dropResults(body: t.BlockStatement, changed: () => void): void {
  const visit = (node: t.Node): t.Node => {
    if (isFunction(node)) return node
    if (node.type !== 'ReturnStatement' || !node.argument) return (mapChildren(node, visit), node)
    changed()
    return b.block([...effectsOf(node.argument).map(b.statement), b.returning()])
  }
  visit(body)
  dropTailJumps(body.body, ({ type }) => type === 'ReturnStatement', changed)
}

/** The value that a block only returns. */
export function onlyReturned(node: t.Node | null | undefined): t.Expression | undefined {
  if (node?.type === 'BlockStatement')
    return node.body.length === 1 ? onlyReturned(node.body[0]) : undefined
  return node?.type === 'ReturnStatement' ? (node.argument ?? undefined) : undefined
}
