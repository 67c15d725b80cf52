import type * as t from '@babel/types'
import * as b from '../syntax/build.js'
import { effectsOf, onlyTracks } from '../syntax/effects.js'
import { notes, sourceVariable } from '../syntax/notes.js'
import { contains, isLoop, isUsing, mayJump } from '../syntax/walk.js'
import { foldExpression, foldTest, useExpression } from './expressions.js'
import type { Frame } from './frame.js'
import { makeClosure } from './functions.js'
import { branch, initialise, join, lose, mark } from './heap.js'
import { foldJump, foldReturn, landing, newTarget, within } from './jumps.js'
import { foldLoop } from './loops.js'
import { assume } from './narrowing.js'
import { decide, isIdentical, noteTest } from './operators.js'
import { bindPattern, foldTargets } from './patterns.js'
import { UNDEFINED, type Folded } from './values.js'
import { declareVariable, findCell, foldOpaque, openScope, writeVariable } from './variables.js'

/** Folds a statement into `out`, and returns whether it never runs on to the next. */
export function foldStatement(
  frame: Frame,
  node: t.Statement,
  out: t.Statement[],
  names: string[] = [],
): boolean {
  frame.run.spend()
  if (isLoop(node)) return foldLoop(frame, node, names, out)
  switch (node.type) {
    case 'ExpressionStatement':
      discard(foldExpression(frame, node.expression), out)
      return false
    case 'VariableDeclaration':
      foldDeclaration(frame, node, out)
      return false
    case 'BlockStatement': {
      const body: t.Statement[] = []
      out.push(b.block(body))
      return foldBlock(frame, node, body)
    }
    case 'IfStatement':
      return foldIf(frame, node, out)
    case 'ReturnStatement':
      out.push(foldReturn(frame, node))
      return true
    case 'BreakStatement':
    case 'ContinueStatement':
      out.push(foldJump(frame, node))
      return true
    case 'ThrowStatement':
      out.push(b.at({ type: node.type, argument: useExpression(frame, node.argument) }, node))
      return true
    case 'LabeledStatement':
      return foldLabelled(frame, node, [...names, node.label.name], out)
    case 'SwitchStatement':
      return foldSwitch(frame, node, out)
    case 'TryStatement':
      return foldTry(frame, node, out)
    case 'DebuggerStatement':
      out.push(b.at({ type: node.type }, node))
      return false
    case 'FunctionDeclaration':
    case 'EmptyStatement':
      return false
    default:
      discard(foldOpaque(frame, node, `a ${node.type}`), out)
      return false
  }
}

export function discard({ code }: Folded, out: t.Statement[]): void {
  for (const effect of effectsOf(code)) out.push(b.statement(effect))
}

/** Folds a statement into a block of its own. */
export function foldAlone(
  frame: Frame,
  node: t.Statement,
): { code: t.BlockStatement; ends: boolean } {
  const body: t.Statement[] = []
  const ends =
    node.type === 'BlockStatement' ? foldBlock(frame, node, body) : foldStatement(frame, node, body)
  return { code: b.block(body), ends }
}

export function foldBlock(
  outer: Frame,
  node: t.BlockStatement | t.StaticBlock,
  out: t.Statement[],
): boolean {
  const frame = enterBlock(outer, node, node.body, out)
  return foldStatements(frame, node, node.body, out)
}

/** Opens a block's scope, with its `var`s and its hoisted functions. */
export function enterBlock(
  outer: Frame,
  node: t.Node,
  statements: readonly t.Statement[],
  out: t.Statement[],
): Frame {
  const frame = openScope(outer, node)
  for (const variable of notes(node).declares ?? []) {
    if (variable.kind !== 'var') continue
    const cell = findCell(frame.scope, variable)!
    initialise(frame.run, cell, UNDEFINED, node)
    out.push(b.declare(cell.variable!))
  }
  for (const each of statements) {
    if (each.type !== 'FunctionDeclaration') continue
    const variable = sourceVariable(each.id)!
    const { value, code } = makeClosure(frame, each)
    if (variable.declaration === each)
      out.push(b.declare(declareVariable(frame, variable, value, each), code))
    else
      out.push(b.statement(b.assign(writeVariable(frame, each.id!, value, 'write').target, code)))
  }
  return frame
}

export function foldStatements(
  frame: Frame,
  block: t.Node,
  statements: readonly t.Statement[],
  out: t.Statement[],
): boolean {
  const last = statements.findIndex((each) => foldStatement(frame, each, out))
  if (last < 0) return false
  // A closure may still name a variable whose declaration is never reached.
  for (const variable of notes(block).declares ?? []) {
    const isSkipped =
      variable.declaration!.start! >= statements[last].end! && /^(let|const)$/.test(variable.kind)
    if (isSkipped) out.push(b.declare(findCell(frame.scope, variable)!.variable!))
  }
  return true
}

export function foldDeclaration(
  frame: Frame,
  node: t.VariableDeclaration,
  out: t.Statement[],
): void {
  for (const { id, init } of node.declarations) {
    if (isUsing(node)) {
      const code = useExpression(frame, init!)
      out.push(b.at(b.declaration(node.kind, foldTargets(frame, id), code), node))
    } else if (init) bindPattern(frame, id, foldExpression(frame, init), out)
    else if (node.kind === 'let')
      out.push(b.declare(declareVariable(frame, sourceVariable(id)!, UNDEFINED, id)))
  }
}

function foldIf(frame: Frame, node: t.IfStatement, out: t.Statement[]): boolean {
  const test = foldTest(frame, node.test)
  const holds = decide(frame, node.test, test.value)
  if (holds !== undefined) {
    discard(test, out)
    const taken = holds ? node.consequent : node.alternate
    return taken ? foldStatement(frame, taken, out) : false
  }
  const [yes, no] = [node.consequent, node.alternate].map(
    (side) =>
      side &&
      branch(frame, node, (inner) => {
        assume(inner, test.code, side === node.consequent)
        return foldAlone(inner, side)
      }),
  )
  if (yes!.ends || no?.ends) assume(frame, test.code, !yes!.ends)
  out.push(
    b.at({ type: node.type, test: test.code, consequent: yes!.code, alternate: no?.code }, node),
  )
  return yes!.ends && no?.ends === true
}

function foldLabelled(
  frame: Frame,
  node: t.LabeledStatement,
  names: string[],
  out: t.Statement[],
): boolean {
  const isJumpedTo = (each: t.Node): boolean =>
    each !== node && (each as t.BreakStatement).label?.name === node.label.name
  if (
    names.length === 1 &&
    !contains(node.body, isJumpedTo) &&
    node.body.type !== 'LabeledStatement'
  ) {
    // Such a label is for a tool that may drop the statement, as esbuild's `dropLabels` does.
    const { code } = branch(frame, node, (maybe) => foldAlone(maybe, node.body))
    out.push(
      b.noted(b.labelled({ name: node.label.name, kind: 'label' }, code), {
        fixed: 'a tool may drop it',
      }),
    )
    return false
  }
  if (isLoop(node.body) || node.body.type === 'LabeledStatement')
    return foldStatement(frame, node.body, out, names)
  const target = newTarget(frame, 'break', { names, nearest: false })
  const { code, ends } = within(frame, target, node, (inner) => foldAlone(inner, node.body))
  out.push(landing(target, code))
  return ends && target.jumps.length === 0
}

function foldSwitch(outer: Frame, node: t.SwitchStatement, out: t.Statement[]): boolean {
  const { run } = outer
  const subject = foldExpression(outer, node.discriminant)
  const all = node.cases.flatMap(({ consequent }) => consequent)
  const body: t.Statement[] = []
  const frame = enterBlock(outer, node, all, body)
  const first = matchingCase(frame, node, subject)
  noteTest(frame, node.discriminant, subject.value, first !== undefined)
  const target = newTarget(frame, 'break', { native: first === undefined })

  if (first !== undefined) {
    discard(subject, out)
    const statements = node.cases.slice(first).flatMap(({ consequent }) => consequent)
    const ends = within(frame, target, node, (inner) =>
      foldStatements(inner, node, statements, body),
    )
    out.push(landing(target, b.block(body)))
    return ends && target.jumps.length === 0
  }

  // A case may be entered past a declaration.
  for (const variable of notes(node).declares ?? [])
    if (variable.kind !== 'function') lose(run, findCell(frame.scope, variable)!, node)
  let ends = false
  const cases = within(frame, target, node, (inner) => {
    const tests = node.cases.map(
      ({ test }) => test && branch(inner, node, (maybe) => foldExpression(maybe, test).code),
    )
    return node.cases.map((each, i): t.SwitchCase => {
      const consequent: t.Statement[] = []
      ends = branch(inner, node, (maybe) =>
        each.consequent.some((part) => foldStatement(maybe, part, consequent)),
      )
      return b.at({ type: 'SwitchCase', test: tests[i], consequent }, each)
    })
  })
  out.push(b.block([...body, b.at({ type: node.type, discriminant: subject.code, cases }, node)]))
  return ends && target.jumps.length === 0 && node.cases.some(({ test }) => !test)
}

/** Where a `switch` on a constant starts, which may be past its last case. */
function matchingCase(
  frame: Frame,
  { cases }: t.SwitchStatement,
  subject: Folded,
): number | undefined {
  if (subject.value.kind === 'unknown') return undefined
  const fork = mark(frame.run)
  for (const [i, { test }] of cases.entries()) {
    if (!test) continue
    const { value, code } = foldExpression(frame, test)
    const matches = effectsOf(code).length === 0 ? isIdentical(subject.value, value) : undefined
    if (matches) return i
    if (matches === undefined) return void join(frame.run, fork, test)
  }
  const fallback = cases.findIndex(({ test }) => !test)
  return fallback < 0 ? cases.length : fallback
}

/** Whether a `try` only cleans up: if its block throws, so does the whole statement. */
function passesErrorsOn({ handler, finalizer }: t.TryStatement): boolean {
  const ends = !handler || handler.body.body.at(-1)?.type === 'ThrowStatement'
  return ends && ![handler, finalizer].some((each) => each && mayJump(each))
}

function foldTry(frame: Frame, node: t.TryStatement, out: t.Statement[]): boolean {
  const { handler, finalizer } = node
  const { run } = frame
  const fork = mark(run)
  const doubts = passesErrorsOn(node) ? 0 : 1
  run.doubts += doubts
  const tried = foldAlone({ ...frame, path: { ...frame.path } }, node.block)
  run.doubts -= doubts
  if (!finalizer && onlyTracks(tried.code.body)) return (out.push(tried.code), tried.ends)
  // It may have been left at any point.
  join(run, fork, node)
  const caught =
    handler &&
    branch(frame, node, (maybe) => {
      const inner = openScope(maybe, handler)
      const param = handler.param && (foldTargets(inner, handler.param) as t.Identifier)
      return { param, ...foldAlone(inner, handler.body) }
    })
  const last = finalizer && foldAlone(frame, finalizer)
  const clause =
    caught &&
    b.at<t.CatchClause>({ type: 'CatchClause', param: caught.param, body: caught.code }, handler)
  out.push(
    b.at({ type: node.type, block: tried.code, handler: clause, finalizer: last?.code }, node),
  )
  return last?.ends || (tried.ends && (caught?.ends ?? true))
}
