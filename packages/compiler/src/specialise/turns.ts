import type * as t from '@babel/types'
import { notes, sourceVariable } from '../syntax/notes.js'
import { contains, isCall, isWithin, walk } from '../syntax/walk.js'
import { weigh } from '../syntax/weigh.js'
import type { Test } from './frame.js'
import { truthOf } from './operators.js'
import { isSame, UNKNOWN, type Value } from './values.js'
import { findCell } from './variables.js'

/** What it is worth to have one test less at run time. */
const TEST_BYTES = 8

/** The values of the variables that a test reads. Any that a loop sets count as different each time. */
function inputsOf({ node, decided }: Test, loop: t.Node): Value[] {
  const inputs: Value[] = []
  walk(node.type === 'LogicalExpression' ? node.left : node, (each) => {
    const variable = sourceVariable(each)
    const cell = variable && findCell(decided!.frame.scope, variable)
    if (!cell?.value) return
    const isOuter = !isWithin(variable!.block, loop) && cell.lost !== undefined
    inputs.push(variable!.reassigned && !isOuter ? { ...UNKNOWN } : cell.value)
  })
  return inputs
}

/** The code that a test keeps from running, or nothing if it is of a kind that does not say. */
function ruledOutBy({ node, decided }: Test): t.Node[] | undefined {
  const holds = truthOf(decided!.value)
  const { test, consequent, alternate } = notes(node).parent as t.IfStatement
  if (test === node && consequent) return [holds ? alternate : consequent].filter((each) => !!each)
  if (node.type !== 'LogicalExpression') return undefined
  return node.operator === '??' || holds === (node.operator === '||') ? [node.right] : []
}

/**
 * How many bytes it is worth to have decided these tests on the turns of a loop. One that the loop
 * would decide anyway is worth none, and one that goes both ways drops no code.
 */
export function worthOfTests(tests: readonly Test[], loop: t.Node): number {
  const groups = new Map<object, Test[]>()
  for (const test of tests) {
    const place = test.decided?.frame.site.child(test.node)
    if (place) groups.set(place, [...(groups.get(place) ?? []), test])
  }
  let worth = 0
  for (const group of groups.values()) {
    const [first, ...others] = group.map((each) => inputsOf(each, loop))
    if (others.every((each) => each.every((value, i) => isSame(value, first[i])))) continue
    worth += TEST_BYTES * group.length
    const outcome = truthOf(group[0].decided!.value)
    if (group.some(({ decided }) => truthOf(decided!.value) !== outcome)) continue
    const dead = ruledOutBy(group[0])
    // A call may be all that keeps a whole module in the bundle.
    if (!dead || dead.some((each) => contains(each, isCall))) return Infinity
    for (const each of dead) worth += weigh(each)
  }
  return worth
}
