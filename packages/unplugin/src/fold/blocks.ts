import * as t from '@babel/types'
import { dropUnused, removable } from './dead-code.js'
import { fold, foldStatement } from './fold.js'
import { maybe, type Frame } from './frame.js'
import { contains, hoistedVars, withoutTypes } from './syntax.js'

/** Folds statements in order. A copy also loses those that are unreachable or unused. */
export function foldBlock<Block extends t.BlockStatement | t.Program>(
  frame: Frame,
  block: Block,
): Block {
  if (frame.mode !== 'copy') {
    const body = block.body.map((statement) => {
      const folded = foldStatement(frame, statement)
      if (mayLeave(folded)) frame = maybe(frame)
      return folded
    })
    return { ...block, body }
  }

  const body: t.Statement[] = []
  let unreachable = false
  for (const statement of withoutTypes(block.body)) {
    // Past a return, only declarations still have an effect: closures can see them.
    if (unreachable && !t.isDeclaration(statement)) {
      body.push(...hoistedVars([statement]))
      continue
    }
    const folded = unreachable
      ? unreachableDeclaration(frame, statement)
      : foldStatement(frame, statement)
    const opened = t.isBlockStatement(folded) && !folded.body.some((each) => t.isBlockScoped(each))
    body.push(...(opened ? folded.body : [folded]))
    unreachable ||= alwaysLeaves(folded)
    if (mayLeave(folded)) frame = maybe(frame)
  }
  return { ...block, body: dropUnused(body) }
}

/** A declaration that never runs keeps only its names, which stay uninitialised. */
function unreachableDeclaration(frame: Frame, node: t.Statement): t.Statement {
  if (!t.isVariableDeclaration(node)) return foldStatement(frame, node)
  if (node.kind === 'var') return t.blockStatement(hoistedVars([node]))
  const names = Object.values(t.getBindingIdentifiers(node)).map((id) =>
    t.variableDeclarator(fold(frame, id) as t.Identifier),
  )
  names.forEach((each) => removable.add(each))
  return t.variableDeclaration('let', names)
}

function alwaysLeaves(node: t.Statement): boolean {
  if (t.isBlockStatement(node)) return node.body.some(alwaysLeaves)
  if (t.isIfStatement(node))
    return alwaysLeaves(node.consequent) && Boolean(node.alternate && alwaysLeaves(node.alternate))
  return t.isCompletionStatement(node)
}

/** Whether the statements after this one might not be reached. */
export function mayLeave(node: t.Statement): boolean {
  return contains(
    node,
    (each) =>
      t.isCompletionStatement(each) || t.isWhile(each) || (t.isForStatement(each) && !each.test),
  )
}
