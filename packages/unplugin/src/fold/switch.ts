import * as t from '@babel/types'
import { applyBinary } from '../evaluate/operators.js'
import { foldBlock } from './blocks.js'
import { foldExpression } from './fold.js'
import { isConstant } from './folded.js'
import { maybe, type Frame } from './frame.js'
import { breaksOut, hoistedVars } from './syntax.js'

/** The statements that a switch on a constant runs, or `undefined` if it has to stay. */
export function pruneSwitch(frame: Frame, node: t.SwitchStatement): t.Statement | undefined {
  const first = matchingCase(frame, node)
  if (first === undefined) return undefined
  const onward = first < 0 ? [] : node.cases.slice(first).flatMap(({ consequent }) => consequent)
  const all = node.cases.flatMap(({ consequent }) => consequent)
  // The cases share one scope, so what a skipped one declares is still there.
  if (all.some((each) => t.isBlockScoped(each) && !onward.includes(each))) return undefined

  const block = foldBlock(frame, t.blockStatement(onward))
  const vars = hoistedVars(all.filter((each) => !onward.includes(each)))
  const trimmed = withoutFinalBreak(block)
  if (!breaksOut(trimmed)) return t.blockStatement([...vars, trimmed])
  return t.switchStatement(t.numericLiteral(0), [t.switchCase(null, [...vars, block])])
}

/** The case at which the switch is entered, or −1 for none. */
function matchingCase(
  frame: Frame,
  { discriminant, cases }: t.SwitchStatement,
): number | undefined {
  const subject = foldExpression(maybe(frame), discriminant)
  if (!isConstant(subject)) return undefined
  for (const [i, { test }] of cases.entries()) {
    if (!test) continue
    const label = foldExpression(maybe(frame), test)
    const matches = isConstant(label)
      ? applyBinary('===', subject.known.value, label.known.value)
      : undefined
    if (!matches) return undefined
    if (matches.value) return i
  }
  return cases.findIndex(({ test }) => !test)
}

function withoutFinalBreak(block: t.BlockStatement): t.BlockStatement {
  const last = block.body.at(-1)
  const rest = block.body.slice(0, -1)
  if (t.isBlockStatement(last)) return { ...block, body: [...rest, withoutFinalBreak(last)] }
  return t.isBreakStatement(last) && !last.label ? { ...block, body: rest } : block
}
