import * as t from '@babel/types'
import { isTopLevel, variables } from '../resolve/module.js'
import { foldBlock } from './blocks.js'
import { removable } from './dead-code.js'
import { bindPattern, foldChildren, foldExpression, foldStatement, rebuildIn } from './fold.js'
import { isConstant } from './folded.js'
import { maybe, type Frame } from './frame.js'
import { unrollCounted, unrollForOf } from './loops.js'
import { pruneSwitch } from './switch.js'
import { at, hoistedVars } from './syntax.js'

/** Folds a statement by the rule for its kind. */
export function statementRule(frame: Frame, node: t.Statement): t.Statement {
  if (t.isBlockStatement(node)) return foldBlock(frame, node)
  if (t.isVariableDeclaration(node)) return foldDeclaration(frame, node)
  if (t.isIfStatement(node)) return foldIf(frame, node)
  if (frame.mode !== 'copy') return foldChildren(frame, node)

  switch (node.type) {
    case 'ExpressionStatement': {
      const { node: expression, pure } = foldExpression(frame, node.expression)
      return pure ? t.blockStatement([]) : { ...node, expression }
    }
    case 'FunctionDeclaration': {
      const folded = foldChildren(frame, node)
      removable.add(folded)
      return folded
    }
    case 'SwitchStatement':
      return pruneSwitch(frame, node) ?? foldChildren(frame, node)
    case 'ForStatement':
      return unrollCounted(frame, node) ?? foldChildren(frame, node)
    case 'ForOfStatement':
      return unrollForOf(frame, node) ?? foldChildren(frame, node)
    case 'WhileStatement': {
      const test = foldExpression(maybe(frame), node.test)
      if (isConstant(test) && !test.known.value) return t.blockStatement(hoistedVars([node.body]))
      return { ...node, test: test.node, body: foldStatement(maybe(frame), node.body) }
    }
    case 'LabeledStatement':
      // `continue` needs the loop that its label is on.
      return {
        ...node,
        body: t.isLoop(node.body)
          ? foldChildren(frame, node.body)
          : foldStatement(maybe(frame), node.body),
      }
    default:
      return foldChildren(frame, node)
  }
}

function foldDeclaration(frame: Frame, node: t.VariableDeclaration): t.Statement {
  return rebuildIn(frame, node, (child) => {
    const declarator = child as t.VariableDeclarator
    const [binding] = Object.values(t.getBindingIdentifiers(declarator.id)).map((id) =>
      variables.get(id),
    )
    // Top-level variables are looked up when they are needed, and a `var` can be read too early.
    const tracked = /^(const|let)$/.test(node.kind) && !(binding && isTopLevel(binding))
    if (!declarator.init) return foldChildren(frame, declarator)

    const inner = { ...frame, wanted: tracked || frame.mode === 'copy' }
    const init = foldExpression(inner, declarator.init)
    const id = bindPattern(inner, declarator.id, tracked ? init.known : undefined)
    if (tracked && init.known && id.followed) frame.analysis.followed.add(init.node)
    const folded = rebuildIn(frame, declarator, (_, key) => (key === 'id' ? id.node : init.node))
    if (tracked && init.pure && id.pure) removable.add(folded)
    return folded
  })
}

function foldIf(frame: Frame, node: t.IfStatement): t.Statement {
  // Even in a module, a constant test decides whether a check below it is sure to be reached.
  const test = foldExpression({ ...frame, wanted: frame.wanted || frame.sure }, node.test)
  const { consequent, alternate } = node
  const [live, dead] = test.known?.value ? [consequent, alternate] : [alternate, consequent]
  if (isConstant(test) && frame.mode === 'copy') {
    const folded = live && foldStatement(frame, live)
    const vars = hoistedVars([dead])
    return folded && vars.length === 0
      ? folded
      : at(t.blockStatement(folded ? [...vars, folded] : vars), node)
  }
  const branch = (statement: t.Statement): t.Statement =>
    foldStatement(isConstant(test) && statement === live ? frame : maybe(frame), statement)
  return {
    ...node,
    test: test.node,
    consequent: branch(consequent),
    alternate: alternate && branch(alternate),
  }
}
