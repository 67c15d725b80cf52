import type * as t from '@babel/types'
import * as b from '../syntax/build.js'
import { after } from '../syntax/effects.js'
import { notes } from '../syntax/notes.js'
import { isFunction, staticKey } from '../syntax/walk.js'
import type { CallSite } from './calls.js'
import { canFollow } from './closure-calls.js'
import type { Frame } from './frame.js'
import { makeClosure, realise } from './functions.js'
import { read, repeat } from './heap.js'
import { inline } from './inlining.js'
import { keysOf } from './objects.js'
import { folded } from './operators.js'
import { UNKNOWN, type Closure, type Folded, type Value } from './values.js'

/** Writes a call of `hostClass` out as a class, if all its members are methods that can be copied. */
export function foldHostClass(frame: Frame, { node, callee, args }: CallSite): Folded | undefined {
  const tables = args.known.map(({ value }) => methodsOf(frame, value, node))
  if (args.rest.length > 0 || !tables.every((each) => each !== undefined)) return undefined
  const body = [...new Map(tables.flat()).values()].map((method) => copyMethod(frame, method))
  const id = b.reference(b.temporary('Host'), 'declare')
  const made: t.ClassExpression = { type: 'ClassExpression', id, body: { type: 'ClassBody', body } }
  const operands = [callee, ...args.known].map(({ code }) => code)
  return {
    value: { kind: 'unknown', type: 'function' },
    code: after(operands, b.noted(b.at(made, node), { pure: true, origin: frame.origin })),
  }
}

function methodsOf({ run }: Frame, table: Value, where: t.Node): [string, Closure][] | undefined {
  if (table.kind !== 'object' || table.shape !== 'plain') return undefined
  if (!keysOf(run, table, where, 'getters')) return undefined
  const methods: [string, Closure][] = []
  for (const [key, cell] of table.cells) {
    const value = read(run, cell, where)
    const node = value?.kind === 'closure' ? value.node : undefined
    // Under another key, or as the result of a getter, it would not be the method that it was.
    const isMethod =
      node?.type === 'ObjectMethod' &&
      staticKey(node) === key &&
      (node.kind === 'get') === Boolean(cell.getter)
    if (!isMethod || key === 'constructor' || notes(node).fixed || run.findings.shared.has(node))
      return undefined
    methods.push([key, value as Closure])
  }
  return methods
}

function copyMethod({ run }: Frame, method: Closure): t.ClassMethod {
  const node = method.node as t.ObjectMethod
  const origin = { fn: node, isRoot: false }
  // A function with no scope is taken to be there at run time, and gets no code.
  const scope = method.frame.scope ?? { cells: new Map() }
  const { value, code } = makeClosure(
    { ...method.frame, run, scope, origin, targets: [], path: {} },
    node,
  )
  realise(run, value)
  const { key } = b.property(staticKey(node)!, code)
  const member = { type: 'ClassMethod', key, computed: false, static: false }
  return Object.assign(code, member) as t.Node as t.ClassMethod
}

/** Runs the function that `checkEarly` is given on unknown arguments, for its failures alone. */
export function foldEarlyCheck(frame: Frame, { node, callee, args }: CallSite): Folded | undefined {
  const { run } = frame
  const check = args.known[0]?.value
  if (args.rest.length > 0) return undefined
  if (
    check?.kind === 'closure' &&
    run.options.canName &&
    run.doubts === 0 &&
    isFunction(check.node) &&
    canFollow(frame, check)
  ) {
    const known = check.node.params.map(() => ({ value: UNKNOWN, code: b.literal(0) }))
    const lengths = [run.tests.length, run.inlined.length]
    repeat(frame, false, (later) => {
      run.doubts--
      inline(later, node, check, { known, rest: [] })
      run.doubts++
    })
    ;[run.tests.length, run.inlined.length] = lengths
  }
  return folded(undefined, node, [callee, ...args.known])
}
