import * as t from '@babel/types'
import type { Known } from '../evaluate/values.js'
import { LIMITS } from '../limits.js'
import { variables } from '../resolve/module.js'
import type { Folded } from './folded.js'
import { maybe, type Frame } from './frame.js'
import type { Bound } from './patterns.js'
import { rebuild, Unsupported } from './syntax.js'

/**
 * Syntax nests, and a variable's value is that of its folded initialiser, so all the rules need one
 * another. They recur through this table, which the analysis is handed, and not through imports.
 */
export interface Rules {
  readonly expression: (frame: Frame, node: t.Expression) => Folded
  readonly statement: (frame: Frame, node: t.Statement) => t.Statement
  readonly pattern: (frame: Frame, pattern: t.Node, known: Known | undefined) => Bound
}

export function foldExpression(frame: Frame, node: t.Expression): Folded {
  return frame.analysis.rules.expression(frame, node)
}

export function foldStatement(frame: Frame, node: t.Statement): t.Statement {
  return frame.analysis.rules.statement(frame, node)
}

/** Folds a declaration's or parameter's pattern, and records the constants that it binds. */
export function bindPattern(frame: Frame, pattern: t.Node, known: Known | undefined): Bound {
  return frame.analysis.rules.pattern(frame, pattern, known)
}

/** Folds any node, and returns a new one. */
export function fold(frame: Frame, node: t.Node): t.Node {
  if (t.isStatement(node)) return foldStatement(frame, node)
  const isName = t.isIdentifier(node) && !variables.has(node)
  return t.isExpression(node) && !isName
    ? foldExpression(frame, node).node
    : foldChildren(frame, node)
}

/** Nodes all of whose children run when they do. */
const UNCONDITIONAL =
  /^((Expression|Return|Throw)Statement|Export(Named|Default)Declaration|SpreadElement|(New|Await)Expression)$/

/** Folds below a node that has no rule of its own. */
export function foldChildren<Node extends t.Node>(frame: Frame, node: Node): Node {
  // An enum or a namespace has names in scope that the parser does not know of.
  const opaque =
    /^(TS(Enum|Module)Declaration|JSXIdentifier)$/.test(node.type) && frame.mode === 'module'
  if (opaque || frame.mode === 'probe') return node
  const runs = UNCONDITIONAL.test(node.type) || t.isAssignmentExpression(node, { operator: '=' })
  const inner = { ...(runs ? frame : maybe(frame)), wanted: frame.mode === 'copy' }
  if (t.isFunctionDeclaration(node) && frame.sure && isCalledAtOnce(frame, node)) inner.sure = true
  return rebuildIn(frame, node, (child, key) =>
    fold(key === 'params' ? maybe(inner) : inner, child),
  )
}

export function rebuildIn<Node extends t.Node>(
  frame: Frame,
  node: Node,
  map: (child: t.Node, key: string) => t.Node,
): Node {
  if (frame.root && ++frame.root.nodes > LIMITS.nodes)
    throw new TooLarge(`its copies pass ${LIMITS.nodes} nodes`)
  return rebuild(node, map, frame.mode === 'copy')
}

/** Gives up on the user's whole call, and not only on the innermost. */
export class TooLarge extends Unsupported {}

/** Whether a top-level statement calls the function, as in `main()`. */
function isCalledAtOnce({ module, mode }: Frame, fn: t.FunctionDeclaration): boolean {
  const binding = fn.id && variables.get(fn.id)
  if (mode !== 'module' || fn.async || fn.generator || !binding?.constant) return false
  return binding.referencePaths.some(({ key, parentPath: call }) => {
    const holder = call?.parentPath?.isVariableDeclarator()
      ? call.parentPath.parentPath
      : call?.parentPath
    const above = t.isExportNamedDeclaration(holder?.parent)
      ? holder.parentPath?.parent
      : holder?.parent
    const statement = holder?.isExpressionStatement() || holder?.isVariableDeclaration()
    return key === 'callee' && statement && above === module.ast.program
  })
}
