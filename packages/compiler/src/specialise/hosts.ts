import type * as t from '@babel/types'
import * as b from '../syntax/build.js'
import { after } from '../syntax/effects.js'
import { notes } from '../syntax/notes.js'
import { isAnonymous, isFunction, staticKey } from '../syntax/walk.js'
import { callCode, type CallSite } from './calls.js'
import { canFollow } from './closure-calls.js'
import type { Frame } from './frame.js'
import { makeClosure, realise } from './functions.js'
import { escapeParts, read, repeat } from './heap.js'
import { inline } from './inlining.js'
import { keysOf } from './objects.js'
import { folded } from './operators.js'
import { markerOf, SOME_CLASS, UNKNOWN, type Closure, type Folded, type Value } from './values.js'

/** Writes a call of `hostClass` out as a class, if all its members are methods that can be copied. */
export function foldHostClass(frame: Frame, site: CallSite): Folded | undefined {
  const { node, callee, args } = site
  if (args.rest.length > 0) return undefined
  const tables = args.known.map(({ value }) => methodsOf(frame, value, node))
  if (!tables.every((each) => each !== undefined)) {
    for (const { value } of args.known) escapeParts(frame.run, value, node)
    return { value: SOME_CLASS, code: callCode(frame, site) }
  }
  const body = [...new Map(tables.flat())].map(([key, method]) => copyMethod(frame, key, method))
  const id = b.reference(b.temporary('Host'), 'declare')
  const made: t.ClassExpression = { type: 'ClassExpression', id, body: { type: 'ClassBody', body } }
  const operands = [callee, ...args.known].map(({ code }) => code)
  return {
    value: SOME_CLASS,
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
      isFunction(node) &&
      !markerOf(value!) &&
      keyOf(node) === key &&
      ((node as t.ObjectMethod).kind === 'get') === Boolean(cell.getter)
    if (!isMethod || key === 'constructor' || notes(node).fixed || run.findings.shared.has(node))
      return undefined
    methods.push([key, value as Closure])
  }
  return methods
}

/** The key under which a function with no name of its own is written in a literal. */
function keyOf(node: t.Function): string | undefined {
  if (node.type === 'ObjectMethod') return staticKey(node)
  const { parent } = notes(node)
  return isAnonymous(node) && parent?.type === 'ObjectProperty' ? staticKey(parent) : undefined
}

function copyMethod({ run }: Frame, name: string, method: Closure): t.ClassMethod {
  const node = method.node as t.Function
  const origin = { fn: node, isRoot: false }
  // A function with no scope is taken to be there at run time, and gets no code.
  const scope = method.frame.scope ?? { cells: new Map() }
  const { value, code } = makeClosure(
    { ...method.frame, run, scope, origin, targets: [], path: {} },
    node,
  )
  realise(run, value)
  const { key } = b.property(name, code)
  const kind = (node as t.ObjectMethod).kind ?? 'method'
  const member = { type: 'ClassMethod', kind, key, computed: false, static: false }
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
