import type * as t from '@babel/types'
import { LIMITS } from '../limits.js'
import * as b from '../syntax/build.js'
import { notes, sourceVariable } from '../syntax/notes.js'
import { isUsing, walk } from '../syntax/walk.js'
import { weighUnpruned } from '../syntax/weigh.js'
import { foldPlace } from './assignments.js'
import { foldExpression, foldTest } from './expressions.js'
import type { Frame, Target } from './frame.js'
import { escape, lose, repeat, startTrial } from './heap.js'
import { landing, newTarget, within } from './jumps.js'
import { readMember } from './members.js'
import { escapeItems, keysOf, lengthOf, mayRead } from './objects.js'
import { decide, noteTest, truthOf } from './operators.js'
import { bindPattern, foldTargets } from './patterns.js'
import { discard, foldAlone, foldDeclaration } from './statements.js'
import { Unrolling } from './unrolling.js'
import { candidatesOf, isGiven, type Folded, type Value } from './values.js'
import { constant, declareVariable, findCell, openScope, readVariable } from './variables.js'

type Plain = t.ForStatement | t.WhileStatement | t.DoWhileStatement

/** Starts a turn in `out`. Gives its frame, `done` if there is none, or nothing if that is not known. */
type NextTurn = (frame: Frame, turn: number, out: t.Statement[]) => Frame | 'done' | undefined

export function foldLoop(frame: Frame, node: t.Loop, names: string[], out: t.Statement[]): boolean {
  if (node.type === 'ForInStatement' || node.type === 'ForOfStatement')
    return foldForEach(frame, node, names, out)
  const isCounted = node.type === 'ForStatement' && node.test && node.update
  const unrolling = new Unrolling(frame.run, node, isCounted ? LIMITS.turns : 0)
  return (
    unroll(frame, node, names, out, unrolling, countTurns(node, unrolling)) ??
    keepPlain(frame, node, names, out)
  )
}

/** Writes a loop's turns out. Returns whether flow ends in them, or nothing if the loop must stay. */
function unroll(
  frame: Frame,
  node: t.Loop,
  names: string[],
  out: t.Statement[],
  unrolling: Unrolling,
  next: NextTurn,
): boolean | undefined {
  const abandon = startTrial(frame.run, node)
  const exit = newTarget(frame, 'break', { names })
  const body: t.Statement[] = []
  const ends = within(frame, exit, node, (inner) => {
    for (let turn = 0; ; turn++) {
      const start = body.length
      const entered = next(inner, turn, body)
      if (typeof entered !== 'object') return entered && false
      const skip = newTarget(entered, 'continue', { names })
      const { code, ends } = within(entered, skip, node, (each) => foldAlone(each, node.body))
      body.push(landing(skip, code))
      if (!unrolling.add(weighUnpruned(b.block(body.slice(start))))) return undefined
      if (ends && skip.jumps.length === 0) return true
    }
  })
  if (ends === undefined || !unrolling.isWorthIt()) {
    abandon()
    if (node.type === 'ForOfStatement' || node.type === 'ForInStatement') unrolling.noteKept()
    return undefined
  }
  // Going through a list is a decision too, for whoever weighs the call that this is in.
  frame.run.tests.push({ node, given: false })
  out.push(landing(exit, b.block(body)))
  return ends && exit.jumps.length === 0
}

function foldInit(frame: Frame, { init }: t.ForStatement, out: t.Statement[]): void {
  if (init?.type === 'VariableDeclaration') foldDeclaration(frame, init, out)
  else if (init) discard(foldExpression(frame, init), out)
}

function countTurns(node: Plain, unrolling: Unrolling): NextTurn {
  const variables = notes(node).declares ?? []
  let current: Frame
  /** Each turn has variables of its own, which only a closure can tell. */
  const renew = (outer: Frame, out: t.Statement[]): void => {
    if (!variables.some(({ captured, reassigned }) => captured && reassigned)) return
    const values = variables.map((each) => readVariable(current, b.at(b.reference(each), node)))
    current = openScope(outer, node)
    variables.forEach((each, i) =>
      out.push(b.declare(declareVariable(current, each, values[i].value, node), values[i].code)),
    )
  }
  return (outer, turn, out) => {
    if (turn === 0) current = openScope(outer, node)
    if (node.type === 'ForStatement') {
      if (isUsing(node.init)) return undefined
      if (turn === 0) foldInit(current, node, out)
      renew(outer, out)
      if (turn > 0 && node.update) discard(foldExpression(current, node.update), out)
    }
    if (!node.test || (turn === 0 && node.type === 'DoWhileStatement')) return current
    const test = foldTest(current, node.test)
    const holds = truthOf(test.value)
    unrolling.isGiven ||= isGiven(test.value)
    discard(test, out)
    return holds === undefined ? undefined : holds ? current : 'done'
  }
}

/** Folds what a loop that stays runs on each turn. */
function repeatTurn<Result>(
  frame: Frame,
  node: t.Loop,
  names: string[],
  fold: (frame: Frame, foldBody: (frame: Frame) => t.BlockStatement) => Result,
): { result: Result; exit: Target; wrap: (loop: t.Statement) => t.Statement } {
  // It would come to this anyway, after one more attempt.
  for (const part of [(node as Plain).test, (node as t.ForStatement).update, node.body]) {
    if (!part) continue
    walk(part, (each) => {
      const variable = notes(each).role && sourceVariable(each)
      const cell = variable && findCell(frame.scope, variable)
      if (cell?.value) lose(frame.run, cell, each)
    })
  }
  const exit = newTarget(frame, 'break', { names, native: true })
  const foldBody = (inner: Frame): t.BlockStatement => {
    const skip = newTarget(inner, 'continue', { names, native: true, label: exit.label })
    return within(inner, skip, node, (each) => foldAlone(each, node.body)).code
  }
  const result = repeat(frame, false, (inner) =>
    within(inner, exit, node, (each) => fold(each, foldBody)),
  )
  return {
    result,
    exit,
    wrap: (loop) =>
      names.length > 0 ? b.labelled(exit.label, b.at(loop, node)) : b.at(loop, node),
  }
}

function keepPlain(outer: Frame, node: Plain, names: string[], out: t.Statement[]): boolean {
  const frame = openScope(outer, node)
  const start: t.Statement[] = []
  const { init: first, update: step } = node as t.ForStatement
  const init = node.type === 'ForStatement' ? keepInit(frame, node, start) : undefined
  let endless = !node.test
  const { result, exit, wrap } = repeatTurn(frame, node, names, (inner, foldBody) => {
    const foldHead = (): t.Expression | undefined => {
      const test = node.test && foldTest(inner, node.test)
      if (test) endless = decide(inner, node.test!, test.value) === true
      return test?.code
    }
    if (node.type === 'DoWhileStatement') return { body: foldBody(inner), test: foldHead() }
    return {
      test: foldHead(),
      body: foldBody(inner),
      update: step && foldExpression(inner, step).code,
    }
  })
  const loop = wrap({ type: node.type, ...result, ...(first && { init }) } as Plain)
  out.push(b.block([...start, loop]))
  return endless && exit.jumps.length === 0
}

/** The head of a `for`. Its `let` must stay there, so that each turn has its own. */
function keepInit(
  frame: Frame,
  node: t.ForStatement,
  before: t.Statement[],
): t.VariableDeclaration | undefined {
  const { init } = node
  if (init?.type !== 'VariableDeclaration' || init.kind === 'var')
    return void foldInit(frame, node, before)
  const declarations = init.declarations.map(({ id, init: start }) => {
    const folded = start && foldExpression(frame, start)
    const variable = sourceVariable(id)
    const isFollowed = variable && !variable.reassigned && folded && !isUsing(init)
    if (folded && !isFollowed) escape(frame.run, folded.value, id)
    const target = isFollowed
      ? b.reference(declareVariable(frame, variable, folded.value, id), 'declare')
      : foldTargets(frame, id)
    return b.declaration(init.kind, target, folded?.code).declarations[0]
  })
  return { type: 'VariableDeclaration', kind: init.kind, declarations }
}

function foldForEach(
  outer: Frame,
  node: t.ForXStatement,
  names: string[],
  out: t.Statement[],
): boolean {
  const { run } = outer
  const { left } = node
  const isAwaited = node.type === 'ForOfStatement' && node.await
  const declared = left.type === 'VariableDeclaration' ? left : undefined
  const pattern = declared ? declared.declarations[0].id : left
  const head = openScope(outer, node)
  const source = foldExpression(head, node.right)
  const isPlain = !isAwaited && !isUsing(declared)

  const holder = b.temporary('items')
  const unrolling = new Unrolling(run, node, LIMITS.items)
  unrolling.isGiven = isGiven(source.value)
  const nextItem = itemsOf(outer, node, source.value, () => b.reference(holder))
  const turns: t.Statement[] = [b.declare(holder, source.code)]
  const next: NextTurn = (frame, turn, body) => {
    const item = nextItem(turn)
    if (typeof item !== 'object') return item
    unrolling.see(item.value)
    const inner = openScope(frame, node)
    if (declared) bindPattern(inner, pattern, item, body)
    else
      body.push(
        b.statement(
          b.assign(foldPlace(inner, left).write(inner, item.value, 'write').target, item.code),
        ),
      )
    return inner
  }
  const canUnroll = isPlain && (declared || left.type === 'Identifier')
  const ends = canUnroll ? unroll(outer, node, names, turns, unrolling, next) : undefined
  if (ends !== undefined) return (out.push(b.block(turns)), ends)

  noteTest(outer, node.right, source.value, false)
  const { result, wrap } = repeatTurn(outer, node, names, (frame, foldBody) => {
    const inner = openScope(frame, node)
    const isList = candidatesOf(source.value).every(
      (each) => each.kind === 'object' && each.shape === 'array',
    )
    const isFollowed =
      isPlain && isList && declared?.kind !== 'var' && notes(pattern).role === 'declare'
    let target: t.Node
    if (node.type === 'ForOfStatement' && isFollowed) {
      const item = mayRead(run, source.value, undefined, node)
      target = b.reference(
        declareVariable(inner, sourceVariable(pattern)!, item, pattern),
        'declare',
      )
    } else {
      if (node.type === 'ForOfStatement') escapeItems(run, source.value, node)
      target = foldTargets(inner, pattern)
    }
    const isNew = declared && declared.kind !== 'var'
    return { left: isNew ? b.declaration(declared.kind, target) : target, body: foldBody(inner) }
  })
  out.push(
    wrap({ type: node.type, await: isAwaited, right: source.code, ...result } as t.ForXStatement),
  )
  return false
}

/** Gives the item of each turn, for as long as it is known. */
function itemsOf(
  frame: Frame,
  node: t.ForXStatement,
  value: Value,
  name: () => t.Expression,
): (turn: number) => Folded | 'done' | undefined {
  const { run } = frame
  if (node.type === 'ForOfStatement') {
    return (turn) => {
      const length = lengthOf(run, value, node)
      if (length === undefined) return undefined
      return turn < length ? readMember(frame, { value, code: name() }, `${turn}`, node) : 'done'
    }
  }
  const keys = value.kind === 'primitive' && value.value == null ? [] : keysOf(run, value, node)
  return (turn) => {
    if (!keys || (turn > 0 && keysOf(run, value, node)?.length !== keys.length)) return undefined
    return turn < keys.length ? constant(keys[turn], node, isGiven(value)) : 'done'
  }
}
