import type * as t from '@babel/types'
import { LIMITS } from '../limits.js'
import * as b from '../syntax/build.js'
import { onlyTracks } from '../syntax/effects.js'
import { notes, sourceVariable, type Variable } from '../syntax/notes.js'
import { isMember, mayJump } from '../syntax/walk.js'
import { Restart, Unsupported, type ActiveCall, type Frame, type Run } from './frame.js'
import { escape, hasWritten, mark, repeat } from './heap.js'
import { newTarget, within } from './jumps.js'
import type { Arguments } from './literals.js'
import { bindPattern, bindWhole, listOf } from './patterns.js'
import { foldBlock } from './statements.js'
import {
  isSame,
  UNDEFINED,
  union,
  UNKNOWN,
  type Closure,
  type Folded,
  type Value,
} from './values.js'
import { declareVariable, findCell, localReference, openScope } from './variables.js'

// A call is folded to `((parameters) => { body })(arguments)`, which keeps the order of evaluation
// whatever is around it. Pruning then inlines that function, or makes it a copy of its own.

export function nameOf({ home, node }: Closure): string {
  const { id, key } = node as t.FunctionExpression & { key?: t.Identifier }
  const holder = notes(node).parent as { id?: t.Node; key?: t.Node } | undefined
  const name =
    home?.name ?? ((id ?? key ?? holder?.id ?? holder?.key) as t.Identifier | undefined)?.name
  return name && name !== '$default' ? name : 'copy'
}

/** A name for what is passed to a parameter, for those who read the result. */
export function parameterName(param: t.Node | undefined): string {
  if (param?.type === 'AssignmentPattern') return parameterName(param.left)
  return param?.type === 'Identifier' ? param.name : 'value'
}

/** Why a function's body cannot stand in for a call of it. */
export function whyFixed(closure: Closure): string | undefined {
  const { node } = closure
  const { fixed, blocked, argumentList } = notes(node)
  if (node.type === 'ClassExpression') return 'it is a class'
  if (node.type === 'FunctionExpression' && sourceVariable(node.id)?.references.length)
    return 'it uses its own inner name'
  const isRead = (use: t.Node): boolean => {
    const { parent } = notes(use)
    const { role, parent: user } = parent ? notes(parent) : {}
    const isIndexed =
      isMember(parent) &&
      parent.object === use &&
      (parent.computed || (parent.property as t.Identifier).name === 'length')
    return isIndexed && !role && (user as t.CallExpression).callee !== parent
  }
  if (argumentList && !argumentList.references.every(isRead)) return 'it uses arguments'
  return blocked ? `it has ${blocked}` : fixed
}

function isKnown(value: Value): boolean {
  return value.kind !== 'unknown'
}

export function isSameCall(active: ActiveCall, values: readonly Value[]): boolean {
  return (
    active.args.length === values.length &&
    active.args.every((each, i) =>
      isKnown(each) || isKnown(values[i]) ? isSame(each, values[i]) : true,
    )
  )
}

/** Folds a call of a closure. With a `receiver`, that is its `this`. */
export function inline(
  outer: Frame,
  node: t.Node,
  closure: Closure,
  args: Arguments,
  receiver?: Folded,
  isRoot = false,
): Folded {
  const { run } = outer
  const fn = closure.node as t.Function
  const given = receiver ? [receiver, ...args.known] : args.known
  const values = given.map(({ value }) => value)
  const again = recursion(outer, node, closure, given, args.rest)
  if (again) return again

  const site = outer.site.child(node).child(fn)
  const self = site.recursive ? b.temporary(nameOf(closure)) : undefined
  const calls: ActiveCall = { closure, args: values, site, self, outer: outer.calls }
  const frame: Frame = {
    ...closure.frame,
    run,
    site,
    calls,
    origin: { fn, isRoot },
    targets: [],
    path: outer.path,
  }
  const params = given.map((_, i) => b.temporary(parameterName(fn.params[receiver ? i - 1 : i])))
  const more = args.rest.length > 0 ? b.temporary('more') : undefined
  const fork = mark(run)
  const body: t.Statement[] = []
  let value: Value = UNKNOWN

  const bind = (inner: Frame, names: Variable[], out: t.Statement[]): Frame => {
    const known = names.map((name, i): Folded => ({ value: values[i], code: b.reference(name) }))
    const passed = receiver && known.shift()
    // In its own class, `this` can stay, and with it what is known of its private fields.
    const isSameThis =
      fn.type === 'ClassPrivateMethod' && receiver?.code.type === 'ThisExpression' && !self
    return bindParameters(inner, fn, isSameThis ? receiver : passed, known, more, out)
  }
  const rest = fn.body as t.BlockStatement
  if (self) {
    // What is not known is passed on at each level.
    const names = params.map((each, i) => (isKnown(values[i]) ? each : b.temporary('value')))
    const own = names.filter((_, i) => !isKnown(values[i]))
    const inner = Object.assign(
      b.functionOf(
        own.map((each) => b.reference(each, 'declare')),
        [],
      ),
      { id: b.reference(self, 'declare'), async: fn.async },
    )
    for (const each of values) if (!isKnown(each)) escape(run, each, node)
    repeat(frame, true, (later) =>
      foldBlock(bind(later, names, inner.body.body), rest, inner.body.body),
    )
    body.push(
      b.returning(
        b.call(
          inner,
          params.filter((_, i) => !isKnown(values[i])).map((each) => b.reference(each)),
        ),
      ),
    )
  } else if (fn.generator) {
    // Its parameters are bound by the call, and its body runs later.
    const inner = Object.assign(b.functionOf([], []), { async: fn.async, generator: true })
    repeat(bind(frame, params, body), true, (later) => foldBlock(later, rest, inner.body.body))
    body.push(b.returning(b.call(inner, [])))
  } else if (fn.async) {
    const sure = Number(failsAsIfThrown(node, rest))
    repeat(frame, true, (later) => {
      run.doubts -= sure
      foldBlock(bind(later, params, body), rest, body)
      run.doubts += sure
    })
  } else {
    const target = newTarget(frame, 'return')
    const ends = within(frame, target, node, (inner) =>
      foldBlock(bind(inner, params, body), rest, body),
    )
    value = union(ends ? target.values : [...target.values, UNDEFINED])
  }

  const formals: t.Node[] = params.map((each) => b.reference(each, 'declare'))
  if (more) formals.push({ type: 'RestElement', argument: b.reference(more, 'declare') })
  const callee = b.at(b.arrow(formals, body), fn)
  callee.async = fn.async === true && !fn.generator && !self
  const { module } = closure.frame
  b.noted(callee, {
    copy: {
      of: fn,
      name: nameOf(closure),
      module,
      isTemplate: closure.marker === 'template',
      shared: false,
    },
  })
  run.inlined.push({ closure, code: callee, args: values, isInLoop: isInLoop(run) })
  const tracked = !callee.async && onlyTracks(body)
  const code = b.at(b.call(callee, [...given.map((each) => each.code), ...args.rest]), node)
  return { value, code: b.noted(code, { tracked, pure: tracked && !hasWritten(run, fork) }) }
}

function isInLoop({ regions }: Run): boolean {
  return regions.at(-1)?.deferred === false
}

/** Whether a check that fails in an async body throws at its call: it is awaited, and has no early return. */
function failsAsIfThrown(call: t.Node, { body }: t.BlockStatement): boolean {
  return (
    notes(call).parent?.type === 'AwaitExpression' &&
    body.every(
      (each, i) => (each.type === 'ReturnStatement' && i === body.length - 1) || !mayJump(each),
    )
  )
}

/** A call of a function from within itself, if it has the same constants as the one that it is in. */
function recursion(
  frame: Frame,
  node: t.Node,
  closure: Closure,
  given: Folded[],
  rest: Arguments['rest'],
): Folded | undefined {
  const { run } = frame
  const values = given.map(({ value }) => value)
  let [depth, levels] = [0, 0]
  let outermost: ActiveCall | undefined
  for (let active = frame.calls; active; active = active.outer, depth++) {
    if (!active.closure.marker) outermost = active
    if (active.closure.node !== closure.node) continue
    levels++
    if (active.closure !== closure || !isSameCall(active, values)) continue
    if (rest.length > 0 || (closure.node as t.Function).generator)
      giveUp(frame, closure, 'it calls itself')
    if (!active.self) {
      active.site.recursive = true
      throw new Restart()
    }
    const passed = given.filter(({ value }) => !isKnown(value))
    for (const { value } of passed) escape(run, value, node)
    // What is known is not passed on, but may still have an effect.
    const formals = given.map(() => b.temporary('value'))
    const inner = b.call(
      localReference(frame, active.self),
      formals.filter((_, i) => !isKnown(values[i])).map((each) => b.reference(each)),
    )
    const callee = b.arrow(
      formals.map((each) => b.reference(each, 'declare')),
      [b.returning(inner)],
    )
    return {
      value: UNKNOWN,
      code: b.at(
        b.call(
          callee,
          given.map(({ code }) => code),
        ),
        node,
      ),
    }
  }
  if (levels >= LIMITS.depth)
    giveUp(
      frame,
      closure,
      `its ${closure.marker ? 'templates' : 'calls'} nest over ${LIMITS.depth} deep`,
    )
  if (depth >= LIMITS.calls)
    giveUp(frame, outermost?.closure ?? closure, `its calls nest over ${LIMITS.calls} deep`)
  return undefined
}

function giveUp({ run }: Frame, closure: Closure, reason: string): never {
  if (closure.marker || run.findings.opaque.has(closure.node)) throw new Unsupported(reason)
  run.findings.opaque.set(closure.node, reason)
  throw new Restart()
}

/** Declares a function's parameters in `out`. `more` holds the arguments after the known ones. */
export function bindParameters(
  outer: Frame,
  fn: t.Function,
  receiver: Folded | undefined,
  args: Folded[],
  more: Variable | undefined,
  out: t.Statement[],
): Frame {
  const { receiver: self, argumentList, declares = [] } = notes(fn)
  const frame = openScope(outer, fn, [
    ...[self, argumentList].filter((each) => each !== undefined),
    ...declares,
  ])
  const missing = (): Folded => ({ value: UNDEFINED, code: b.literal(undefined) })
  const from = (first: number, node: t.Node): Folded => {
    const items = args.slice(first).map(({ value, code }) => ({ value, code: { ...code } }))
    if (!more) return listOf(frame, node, items)
    for (const { value } of items) escape(frame.run, value, node)
    return {
      value: UNKNOWN,
      code: b.array([...items.map(({ code }) => code), b.spread(b.reference(more))]),
    }
  }
  for (const [variable, source] of [
    [self, receiver ?? missing()],
    [argumentList, argumentList && from(0, fn.body)],
  ] as const) {
    if (!variable) continue
    if (source!.code.type === 'ThisExpression') {
      declareVariable(frame, variable, source!.value, fn)
      findCell(frame.scope, variable)!.variable = notes(source!.code).variable
      continue
    }
    // Here they are ordinary variables.
    const local = Object.assign(declareVariable(frame, variable, source!.value, fn), {
      kind: 'let',
      name: variable === self ? 'self' : 'args',
    })
    out.push(b.declare(local, source!.code))
  }
  for (const [i, param] of fn.params.entries()) {
    if (param.type === 'RestElement') bindPattern(frame, param.argument, from(i, param), out)
    else if (i < args.length || !more) bindPattern(frame, param, args[i] ?? missing(), out)
    else {
      const pattern: t.ArrayPattern = {
        type: 'ArrayPattern',
        elements: fn.params.slice(i) as t.Identifier[],
      }
      bindWhole(frame, pattern, b.reference(more), out)
      break
    }
  }
  return frame
}
