import type * as t from '@babel/types'
import { followExport } from '../modules/exports.js'
import * as b from '../syntax/build.js'
import { after } from '../syntax/effects.js'
import { notes, sourceVariable, type Variable } from '../syntax/notes.js'
import type { Member } from '../syntax/walk.js'
import { builtInMember, holdsArrayType } from './built-ins.js'
import { callGetter } from './closure-calls.js'
import { foldExpression } from './expressions.js'
import type { Frame } from './frame.js'
import { branch, escape } from './heap.js'
import { foldKey } from './literals.js'
import { lookUp, mayRead } from './objects.js'
import { isNullish, noteTest } from './operators.js'
import { readPrivate } from './private-members.js'
import {
  isGiven,
  primitive,
  UNDEFINED,
  union,
  UNKNOWN,
  unknownFrom,
  type Folded,
  type Value,
} from './values.js'
import { definedValue, findCell, foldOpaque, settle, valueOfVariable } from './variables.js'

/** A member expression whose object and key have been folded, but which has not been read or set. */
export interface Access {
  readonly object: Folded
  readonly key: string | Variable | undefined
  readonly keyValue: Value
  readonly code: Member
}

/** What a property of any value holds. */
export function propertyOf(
  frame: Frame,
  value: Value,
  key: Access['key'],
  where: t.Node,
): { value: Value; pure: boolean; getter?: boolean } {
  const { run } = frame
  if (value.kind === 'object' && key !== undefined) return lookUp(run, value, key, where)
  let known: Value | undefined
  if (typeof key === 'string') {
    if (value.kind === 'primitive' && typeof value.value === 'string') {
      if (key === 'length' || b.isIndex(key))
        known = primitive(value.value[key as 'length'], value.given)
    } else if (value.kind === 'built-in') known = builtInMember(value, key)
    else if (value.kind === 'namespace') {
      const { world } = run
      const target = value.module ? followExport(world.program, value.module, key) : { core: key }
      const found = target && world.follow(target, run.options.now)
      if (found?.ready && found.value.kind !== 'unknown') known = found.value
      else return { value: union([found?.value ?? UNKNOWN, UNKNOWN]), pure: false }
    }
  }
  return known
    ? { value: known, pure: true }
    : { value: mayRead(run, value, key, where), pure: false }
}

export function readMember(frame: Frame, object: Folded, key: string, where: t.Node): Folded {
  return readAccess(
    frame,
    { object, key, keyValue: UNDEFINED, code: b.member(object.code, key) },
    where,
  )
}

export function readAccess(frame: Frame, access: Access, where: t.Node): Folded {
  const { object, key, keyValue, code } = access
  const own = typeof key === 'object' && object.value.kind !== 'object'
  if (own) return readPrivate(frame, access, where)
  const found = propertyOf(frame, object.value, key, where)
  if (found.getter) return callGetter(frame, access, found.value, where)
  let { value } = found
  // Picking from a table is a decision too: a loop that did so would have to ship the table.
  if (isGiven(object.value) && value.kind !== 'unknown' && keyValue !== UNDEFINED)
    frame.run.tests.push({
      node: where,
      given: false,
      decided: { frame, value },
      picks: object.value.kind === 'object' ? object.value.shape : 'array',
    })
  if (isGiven(keyValue)) {
    frame.run.picksArrayType ||= holdsArrayType(value)
    if (value.kind === 'primitive') value = primitive(value.value, true)
  }
  const field =
    object.code.type === 'ThisExpression' && typeof key === 'string'
      ? frame.run.looseFields.get(key)
      : undefined
  if (value.kind === 'unknown' && field)
    value = {
      ...value,
      why: {
        text: `any code could change ${key as string}, which is no #private field, after it is set`,
        at: field,
      },
    }
  if (value.kind === 'unknown' && !value.why) value = { ...value, why: unknownFrom(keyValue).why }
  if (code.type !== 'MemberExpression') return { value, code: b.at(code, where), chain: 'open' }
  // A getter further down is not ruled out, so a value that is known may still have to be read.
  return settle(frame, value, b.noted(code, { pure: found.pure }), where)
}

/** What is left of an optional chain that stops at a constant `null` or `undefined`. */
export function stopped(last: Folded, node: t.Node): Folded {
  const value = primitive(undefined, isGiven(last.value))
  return { value, code: after([last.code], b.at(b.literal(undefined), node)), chain: 'stopped' }
}

/** Whether an optional chain goes on past `before`: surely, never, or only run time can tell. */
export function goesOn(
  frame: Frame,
  node: Member | t.OptionalCallExpression | t.CallExpression,
  before: Folded,
): boolean | undefined {
  if (!node.type.startsWith('Optional')) return true
  if (before.chain) return before.chain === 'stopped' ? false : undefined
  if (!node.optional) return true
  const nullish = isNullish(before.value)
  noteTest(frame, node, before.value, nullish !== undefined)
  return nullish === undefined ? undefined : !nullish
}

/** Folds a member's object and key. Gives a result instead if there is nothing left to read. */
export function foldAccess(frame: Frame, node: Member): Access | Folded {
  const defined = notes(node).role ? undefined : definedValue(frame, node)
  if (defined) return defined
  const object =
    node.object.type === 'Super'
      ? foldSuper(frame, node.object)
      : foldExpression(frame, node.object)
  const continues = goesOn(frame, node, object)
  if (continues === false) return stopped(object, node)

  const foldProperty = (
    inner: Frame,
  ): Pick<Access, 'key' | 'keyValue'> & { property: t.Node; computed: boolean } => {
    if (node.property.type !== 'PrivateName') {
      const { key, value, code, computed } = foldKey(inner, node)
      return { key, keyValue: value, property: code, computed }
    }
    const key = sourceVariable(node.property)!
    return {
      key,
      keyValue: UNDEFINED,
      property: privateName(inner, node.property),
      computed: false,
    }
  }
  const { key, keyValue, property, computed } = continues
    ? foldProperty(frame)
    : branch(frame, node, foldProperty)
  const fields = { object: object.code, property: property as t.Expression, computed }
  const code: Member = continues
    ? { type: 'MemberExpression', ...fields }
    : { type: 'OptionalMemberExpression', ...fields, optional: node.optional === true }
  const maybe = continues ? object : { ...object, value: union([object.value, UNKNOWN]) }
  return { object: maybe, key, keyValue, code: b.at(code, node) }
}

export function foldMember(frame: Frame, node: Member): Folded {
  const access = foldAccess(frame, node)
  return 'object' in access ? readAccess(frame, access, node) : access
}

/** Through `super`, code that is not seen gets `this`. */
export function foldSuper(frame: Frame, node: t.Super): Folded {
  const receiver = sourceVariable(node)!
  if (!findCell(frame.scope, receiver)) return foldOpaque(frame, node, 'super')
  escape(frame.run, valueOfVariable(frame, receiver, node), node)
  return { value: UNKNOWN, code: b.at({ type: 'Super' }, node) }
}

export function privateName(frame: Frame, node: t.PrivateName): t.PrivateName {
  const source = sourceVariable(node)!
  const variable = findCell(frame.scope, source)?.variable
  const blocked = variable ? undefined : `${source.name}, which is private to its class`
  const name: t.PrivateName = { type: 'PrivateName', id: b.identifier(node.id.name) }
  return b.noted(b.at(name, node), {
    variable,
    blocked,
    origin: frame.origin,
    role: notes(node).role,
  })
}
