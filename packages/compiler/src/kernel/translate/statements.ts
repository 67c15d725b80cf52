import type * as t from '@babel/types'
import { isUsing } from '../../syntax/walk.js'
import { Refusal } from '../refusal.js'
import { translateExpression } from './expressions.js'
import { branch, isDead, jump, meetAll, narrowed, within } from './flow.js'
import { located, openScope, type Frame } from './frame.js'
import { translateForOf, translateLoop } from './loops.js'
import { areEqual } from './operators.js'
import { bindPattern } from './patterns.js'
import { asTest, NOTHING, type Typed } from './values.js'

const UNSUPPORTED: Partial<Record<t.Node['type'], string>> = {
  ThrowStatement: 'throw',
  TryStatement: 'try',
}

export function translateStatement(frame: Frame, node: t.Statement, labels: string[] = []): void {
  if (!isDead(frame.run.state)) located(node, () => translate(frame, node, labels))
}

function translate(frame: Frame, node: t.Statement, labels: string[]): unknown {
  const { run, targets } = frame
  const { graph } = run
  switch (node.type) {
    case 'EmptyStatement':
    case 'DebuggerStatement':
    case 'FunctionDeclaration':
      return undefined
    case 'ExpressionStatement':
      return translateExpression(frame, node.expression)
    case 'BlockStatement': {
      const inner = openScope(frame, node)
      return node.body.forEach((each) => translateStatement(inner, each))
    }
    case 'VariableDeclaration':
      if (isUsing(node)) throw new Refusal('it has using')
      for (const { id, init } of node.declarations) {
        if (init) bindPattern(frame, id, translateExpression(frame, init))
        else if (node.kind !== 'var') bindPattern(frame, id, NOTHING)
      }
      return undefined
    case 'IfStatement': {
      const side = (each?: t.Statement | null) => (): Typed => {
        if (each) translateStatement(frame, each)
        return NOTHING
      }
      const test = asTest(graph, translateExpression(frame, node.test))
      return branch(run, test, side(node.consequent), side(node.alternate))
    }
    case 'SwitchStatement':
      return translateSwitch(frame, node)
    case 'ForStatement':
    case 'WhileStatement':
    case 'DoWhileStatement':
      return translateLoop(frame, node, labels)
    case 'ForInStatement':
    case 'ForOfStatement':
      return translateForOf(frame, node, labels)
    case 'LabeledStatement':
      return within(
        frame,
        { kind: 'break', labels: [node.label.name], isNearest: false },
        (inner) => translateStatement(inner, node.body, [...labels, node.label.name]),
      )
    case 'BreakStatement':
    case 'ContinueStatement': {
      const kind = node.type === 'BreakStatement' ? 'break' : 'continue'
      const target = targets.findLast(
        (each) =>
          each.kind === kind &&
          (node.label ? each.labels.includes(node.label.name) : each.isNearest),
      )
      return jump(run, target!, graph.always)
    }
    case 'ReturnStatement': {
      const value = node.argument ? translateExpression(frame, node.argument) : NOTHING
      return jump(run, targets[0], graph.always, value)
    }
    default:
      throw new Refusal(`it has ${UNSUPPORTED[node.type] ?? `a ${node.type}`}`)
  }
}

function translateSwitch(outer: Frame, node: t.SwitchStatement): void {
  const { run } = outer
  const { graph } = run
  const subject = translateExpression(outer, node.discriminant)
  within(openScope(outer, node), { kind: 'break', labels: [], isNearest: true }, (frame) => {
    // The lanes that each case takes wait there until the code before it has run.
    const waiting = node.cases.map(({ test }) => {
      if (!test || isDead(run.state)) return undefined
      const matches = areEqual(graph, '===', subject, translateExpression(frame, test))
      const entering = narrowed(graph, run.state, matches)
      run.state = narrowed(graph, run.state, graph.not(matches))
      return entering
    })
    const unmatched = run.state
    const enter = (state = run.state): void => {
      const arrivals = [state, run.state].map((each) => ({ state: each, value: NOTHING }))
      if (state !== run.state) run.state = meetAll(graph, arrivals).state
    }
    run.state = narrowed(graph, unmatched, graph.never)
    node.cases.forEach(({ test, consequent }, i) => {
      enter(test ? waiting[i] : unmatched)
      for (const each of consequent) translateStatement(frame, each)
    })
    if (node.cases.every(({ test }) => test)) enter(unmatched)
  })
}
