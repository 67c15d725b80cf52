import type * as t from '@babel/types'
import { notes, type SourceVariable } from '../syntax/notes.js'
import { globalCalled, type PrimitiveType } from '../syntax/primitives.js'
import type { Frame } from './frame.js'
import { narrow } from './heap.js'

/** Learns the types of variables from a folded test that is known to have gone one way. */
export function assume(frame: Frame, test: t.Node, holds: boolean): void {
  if (test.type === 'UnaryExpression' && test.operator === '!') assume(frame, test.argument, !holds)
  else if (test.type === 'LogicalExpression' && test.operator === (holds ? '&&' : '||')) {
    assume(frame, test.left, holds)
    assume(frame, test.right, holds)
  } else if (test.type === 'BinaryExpression' && (holds ? /^==/ : /^!=/).test(test.operator)) {
    const { left, right } = test
    const name = right.type === 'StringLiteral' ? right.value : ''
    const asksType = left.type === 'UnaryExpression' && left.operator === 'typeof'
    if (asksType && (name === 'number' || name === 'string' || name === 'boolean'))
      setType(frame, left.argument, name)
  } else if (holds && /^Number\.is(Finite|(Safe)?Integer)$/.test(globalCalled(test) ?? ''))
    setType(frame, (test as t.CallExpression).arguments[0], 'number')
}

function setType(frame: Frame, node: t.Node | undefined, type: PrimitiveType): void {
  const variable = node?.type === 'Identifier' && notes(node).variable
  if (!variable) return
  for (let scope = frame.scope; scope; scope = scope.outer) {
    for (const [source, cell] of scope.cells) {
      // A closure is folded once, and may also run where the test has gone the other way.
      if (cell.variable === variable && !(source as SourceVariable).captured)
        narrow(frame.run, cell, type)
    }
  }
}
