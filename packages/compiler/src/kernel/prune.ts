import { isConstant } from './graph.js'
import type { Block, Node, Place, Result, Statement, Store } from './ir.js'

/** The nodes that give a place's addresses. */
function addressOf({ packed, start }: Place): Node {
  return packed?.base ?? start
}

/** The nodes that a statement itself takes. */
export function operandsOf(statement: Statement): readonly Node[] {
  switch (statement.kind) {
    case 'node':
      if (statement.operation === 'input') return []
      return statement.place ? [addressOf(statement.place)] : statement.operands
    case 'block':
      return statement.repeat ? [statement.condition, statement.repeat] : [statement.condition]
    case 'check':
      return [statement.mask]
    case 'store':
      return [addressOf(statement.place), statement.value, statement.mask ?? []].flat()
  }
}

/** Some statements, with those in their blocks, and the blocks' variables. */
export function allIn(body: readonly Statement[]): Statement[] {
  return body.flatMap((each) =>
    each.kind === 'block' ? [each, ...each.carried, ...allIn(each.body)] : each,
  )
}

/** Drops from a block all that has no part in a store, a check or the result. Returns what is left. */
export function prune(root: Block, stores: readonly Store[], result?: Result): Set<Statement> {
  const holders = new Map<Statement, Block>()
  const live = new Set<Statement>([...stores, ...(result ? [result.value, result.mask] : [])])
  for (const block of [root, ...allIn(root.body)].filter((each) => each.kind === 'block')) {
    for (const each of [...block.carried, ...block.body]) {
      if (block !== root) holders.set(each, block)
      const acts = each.kind === 'check' || each.kind === 'store'
      if (acts && !isConstant(each.mask!, false)) live.add(each)
    }
  }
  for (const statement of live) {
    for (const each of operandsOf(statement)) live.add(each)
    if (holders.has(statement)) live.add(holders.get(statement)!)
  }
  for (const block of [root, ...live].filter((each) => each.kind === 'block')) {
    block.carried = block.carried.filter((each) => live.has(each))
    block.body = block.body.filter((each) => live.has(each))
  }
  return live
}
