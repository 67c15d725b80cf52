import type * as t from '@babel/types'
import * as b from '../syntax/build.js'
import { notes, sourceVariable } from '../syntax/notes.js'
import type { Frame } from './frame.js'
import { whyFixed } from './inlining.js'
import { define, newObject } from './objects.js'
import { bindPattern } from './patterns.js'
import { primitive, UNKNOWN, type Closure, type Primitive, type Value } from './values.js'
import { declareVariable } from './variables.js'

/** What every call of a function passes to one of its parameters. */
export type Passed =
  | { readonly kind: 'anything' }
  | { readonly kind: 'constant'; readonly value: Primitive['value'] }
  | { readonly kind: 'type'; readonly type: 'string' | 'number' | 'boolean' }
  /** A literal that is written in the call, so that no other code holds it. */
  | { readonly kind: 'literal'; readonly properties: ReadonlyMap<string, Passed> }

/** What a copy may take its closures' arguments to be, by their code in the source. */
export type Assumptions = ReadonlyMap<t.Node, readonly Passed[]>

/** Whether only calls give a function arguments, and only its parameters show them. */
export function canAssume(closure: Closure): boolean {
  const { params, generator, kind = 'method' } = closure.node as t.ObjectMethod
  return (
    kind === 'method' &&
    !generator &&
    !notes(closure.node).argumentList &&
    !whyFixed(closure) &&
    params.every(({ type }) => type !== 'RestElement')
  )
}

function valueOf(frame: Frame, passed: Passed, where: t.Node): Value {
  if (passed.kind === 'anything') return UNKNOWN
  if (passed.kind === 'constant') return primitive(passed.value)
  if (passed.kind === 'type') return { kind: 'unknown', primitive: passed.type }
  const object = newObject(frame, passed, 'plain')
  for (const [key, part] of passed.properties)
    define(frame.run, object, key, valueOf(frame, part, where), where)
  return object
}

/** Gives the parameters of a closure that stays one. Patterns and defaults are bound in `out`. */
export function bindAssumed(
  frame: Frame,
  { params }: t.Function,
  passed: readonly Passed[],
  out: t.Statement[],
): t.Identifier[] {
  return params.map((param, i) => {
    const value = valueOf(frame, passed[i], param)
    if (params.slice(0, i + 1).every(({ type }) => type === 'Identifier'))
      return b.reference(declareVariable(frame, sourceVariable(param)!, value, param), 'declare')
    const argument = b.temporary('value')
    bindPattern(frame, param, { value, code: b.reference(argument) }, out)
    return b.reference(argument, 'declare')
  })
}
