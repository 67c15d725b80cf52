import * as t from '@babel/types'
import { primitiveNode } from '../emit/literals.js'
import { referenceTo } from '../emit/references.js'
import { isPrimitive, type Known } from '../evaluate/values.js'
import { unwrap } from '../resolve/module.js'
import type { Frame } from './frame.js'
import { at } from './syntax.js'

/** An expression after folding. */
export interface Folded {
  /** What is left of it for run time. */
  readonly node: t.Expression
  readonly known?: Known
  /** Whether leaving it out changes nothing. */
  readonly pure: boolean
  /** Whether an optional chain stopped at it, so that the rest of the chain is skipped. */
  readonly stopped?: boolean
}

/** Whether the expression can be replaced by its value. */
export function isConstant(folded: Folded): folded is Folded & { known: Known } {
  return folded.known !== undefined && folded.pure
}

/** The result for an expression, written as a literal or a name where a copy can do that. */
export function settle(
  frame: Frame,
  node: t.Expression,
  known: Known | undefined,
  pure: boolean,
): Folded {
  if (!known) return { node, pure: false }
  const written = frame.mode === 'copy' && pure ? writtenValue(frame, known.value) : undefined
  if (!written) frame.analysis.hold(node, known.value)
  return { node: written ? at(written, node) : node, known, pure }
}

/** An expression for a constant that has no identity to lose, or that has a name. */
export function writtenValue(frame: Frame, value: unknown): t.Expression | undefined {
  return isPrimitive(value) ? primitiveNode(value) : referenceTo(frame, value)
}

/** As a callee or an operand of `typeof` or `delete`, `a.b` is not the same as `true && a.b`. */
export function keepingRole(original: t.Node, node: t.Expression, isCallee = false): t.Expression {
  const isMember = (each: t.Node): boolean => /MemberExpression$/.test(unwrap(each).type)
  const becameName = !isCallee && t.isIdentifier(node) && !t.isIdentifier(unwrap(original))
  return (isMember(node) && !isMember(original)) || becameName ? detached(node) : node
}

/** `(0, node)`: the same value, but not a reference, and not named by where it is put. */
export function detached(node: t.Expression): t.Expression {
  return t.sequenceExpression([t.numericLiteral(0), node])
}

/** What is left of an optional chain that stops at a constant `null` or `undefined`. */
export function stoppedChain(node: t.Node): Folded {
  return {
    node: at(primitiveNode(undefined), node),
    known: { value: undefined },
    pure: true,
    stopped: true,
  }
}
