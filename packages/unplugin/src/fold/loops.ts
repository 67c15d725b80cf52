import type { Binding } from '@babel/traverse'
import * as t from '@babel/types'
import { applyBinary, readProperty } from '../evaluate/operators.js'
import { LIMITS } from '../limits.js'
import { targets, variables } from '../resolve/module.js'
import { foldBlock, mayLeave } from './blocks.js'
import { dropUnused, removable } from './dead-code.js'
import { bindPattern, foldExpression } from './fold.js'
import { isConstant } from './folded.js'
import { maybe, type Frame } from './frame.js'
import { breaksOut, contains, countNodes, hoistedVars } from './syntax.js'

/** The most turns for which a loop is worth unrolling here. */
function mostTurns(frame: Frame, { body }: t.For): number {
  if (breaksOut(body, true)) return 0
  return Math.min(
    LIMITS.turns,
    Math.floor(LIMITS.unrolledNodes / (frame.repeats * countNodes(body))),
  )
}

/** Folds the body once for each turn, after the declaration that `enter` makes for it. */
function unroll(
  frame: Frame,
  loop: t.For,
  turns: number,
  enter: (frame: Frame, turn: number) => t.Statement[],
): t.Statement[] {
  const statements = hoistedVars(turns === 0 ? [loop.body] : [])
  const body = t.isBlockStatement(loop.body) ? loop.body : t.blockStatement([loop.body])
  for (let turn = 0; turn < turns; turn++) {
    const inner = { ...frame, locals: new Map(frame.locals), repeats: frame.repeats * turns }
    const head = enter(inner, turn)
    const folded = foldBlock(inner, body)
    const block = dropUnused([...head, folded])
    const alone = block.length === 1 && !folded.body.some((each) => t.isBlockScoped(each))
    statements.push(
      ...(alone ? folded.body : block.length === 1 ? block : [t.blockStatement(block)]),
    )
    if (mayLeave(folded)) frame = maybe(frame)
  }
  return statements
}

/** Unrolls `for (let i = a; test; i += b)`, where all are constant and the body leaves `i` alone. */
export function unrollCounted(frame: Frame, loop: t.ForStatement): t.Statement | undefined {
  const { init, test, update, body } = loop
  if (
    !t.isVariableDeclaration(init, { kind: 'let' }) ||
    init.declarations.length !== 1 ||
    !test ||
    !update
  )
    return undefined
  const [{ id, init: start }] = init.declarations
  const counter = variables.get(id)
  const assigns = (node: t.Node): boolean => targets.has(node) && variables.get(node) === counter
  if (!counter || !start || contains(body, assigns, () => false)) return undefined

  const trial = { ...maybe(frame), locals: new Map(frame.locals) }
  const constant = (node: t.Expression): { value: unknown } | undefined => {
    const folded = foldExpression(trial, node)
    return isConstant(folded) ? folded.known : undefined
  }
  const step = (value: number): unknown => {
    if (t.isUpdateExpression(update) && assigns(update.argument))
      return value + (update.operator === '++' ? 1 : -1)
    const by = t.isAssignmentExpression(update) && assigns(update.left) && constant(update.right)
    return by && applyBinary(update.operator.slice(0, -1), value, by.value)?.value
  }

  const limit = mostTurns(frame, loop)
  const values: number[] = []
  for (let value = constant(start)?.value; ; value = step(value)) {
    if (typeof value !== 'number') return undefined
    trial.locals.set(counter, { value })
    const goesOn = constant(test)
    if (!goesOn) return undefined
    if (!goesOn.value) break
    if (values.push(value) > limit) return undefined
  }
  const enter = (inner: Frame, turn: number): t.Statement[] => (
    inner.locals.set(counter, { value: values[turn] }),
    []
  )
  return t.blockStatement(unroll(frame, loop, values.length, enter))
}

/** Unrolls `for (const item of list)` over a constant array. */
export function unrollForOf(frame: Frame, loop: t.ForOfStatement): t.Statement | undefined {
  const { analysis } = frame
  const { left } = loop
  if (loop.await || !t.isVariableDeclaration(left) || !/^(const|let)$/.test(left.kind))
    return undefined
  const failures = analysis.failures.length
  const list = foldExpression(frame, loop.right)
  const items = list.known?.value
  if (!Array.isArray(items) || items.length > mostTurns(frame, loop)) {
    analysis.failures.length = failures
    return undefined
  }
  analysis.relyOn(items, false)

  // The list stays in a variable of its own, for any item that is still needed as an object.
  const holder = { path: undefined } as unknown as Binding
  const name = (): t.Identifier => {
    const identifier = t.identifier(`$items${frame.repeats}_${loop.start}`)
    variables.set(identifier, holder)
    return identifier
  }
  const declare = (
    kind: 'const' | 'let',
    id: t.Node,
    init: t.Expression,
    pure: boolean,
  ): t.Statement => {
    const declarator = t.variableDeclarator(id as t.Identifier, init)
    if (pure) removable.add(declarator)
    return t.variableDeclaration(kind, [declarator])
  }
  analysis.followed.add(list.node)

  const turns = unroll(frame, loop, items.length, (inner, turn) => {
    const known = readProperty(items, `${turn}`)
    const item = t.memberExpression(name(), t.numericLiteral(turn), true)
    const bound = bindPattern(inner, left.declarations[0].id, known)
    analysis.hold(item, known?.value)
    if (bound.followed) analysis.followed.add(item)
    return [declare(left.kind as 'const', bound.node, item, bound.pure)]
  })
  return t.blockStatement(dropUnused([declare('const', name(), list.node, list.pure), ...turns]))
}
