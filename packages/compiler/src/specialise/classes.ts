import type * as t from '@babel/types'
import * as b from '../syntax/build.js'
import { isPure } from '../syntax/effects.js'
import { notes, sourceVariable, type SourceVariable, type Variable } from '../syntax/notes.js'
import { contains, isFunction } from '../syntax/walk.js'
import { constantFields, type Field } from './constant-fields.js'
import { foldExpression, useExpression } from './expressions.js'
import type { Frame } from './frame.js'
import { foldParameter, makeClosure, openFunction, realise } from './functions.js'
import { escape, read, repeat, share } from './heap.js'
import { parameterName } from './inlining.js'
import { foldKey } from './literals.js'
import { privateName, type Access } from './members.js'
import { mayRead, store } from './objects.js'
import { bindPattern } from './patterns.js'
import { foldBlock } from './statements.js'
import { foldOwnClass } from './static-members.js'
import { isGiven, UNDEFINED, UNKNOWN, type Folded, type Value } from './values.js'
import { declareVariable, findCell, foldOpaque, openScope, settle } from './variables.js'

type Member = t.ClassBody['body'][number]

const SOME_CLASS: Value = { kind: 'unknown', type: 'function' }

function hasDecorators(node: t.ClassExpression): boolean {
  return [node, ...node.body.body].some((each) => (each as t.ClassMethod).decorators?.length)
}

export function foldClass(frame: Frame, node: t.ClassExpression): Folded {
  if (hasDecorators(node)) return foldOpaque(frame, node, 'a decorator')
  return frame.scope
    ? { value: SOME_CLASS, code: residualClass(frame, node) }
    : foldOwnClass(frame, node)
}

export function isStatic(member: Member): boolean {
  return member.type === 'StaticBlock' || (member as t.ClassMethod).static
}

/**
 * A class with all its members folded. With `args` it is the copy of a template for one `new`, which
 * leaves the static members and the class's name to the original.
 */
export function residualClass(
  outer: Frame,
  node: t.ClassExpression,
  args?: readonly Value[],
): t.ClassExpression {
  const { run } = outer
  const self = sourceVariable(node.id)
  const variables = (notes(node).declares ?? []).filter((each) => !args || each !== self)
  const frame = openScope({ ...outer, site: outer.site.child(node) }, node, variables)
  const superClass = node.superClass && useExpression(frame, node.superClass)
  const members = node.body.body.filter((each) => !args || !isStatic(each))
  const constants = constantFields(node, args !== undefined)

  const closures = new Map<Member, Value>()
  const body = members.map((member): Member => {
    const { key: name } = member as t.ClassMethod & { key: t.Node }
    const isPrivate = (name as t.Node | undefined)?.type === 'PrivateName'
    const key = !name
      ? undefined
      : isPrivate
        ? { code: privateName(frame, name as never), computed: false }
        : foldKey(frame, member)
    const fields = { key: key?.code, computed: key?.computed, static: isStatic(member) }
    if (!isFunction(member))
      return b.at({ type: member.type, ...fields, ...(name ? {} : { body: [] }) } as Member, member)
    const { value, code } = makeClosure(frame, member)
    closures.set(member, value)
    return Object.assign(code, fields) as t.Node as Member
  })

  const own =
    self && !args ? declareVariable(frame, self, SOME_CLASS, node) : self && b.temporary(self.name)
  for (const variable of variables) {
    if (variable.kind !== 'private' || constants.has(variable)) continue
    const cell = findCell(frame.scope, variable)!
    const method = variable.declaration as Member
    // A private method only gets a body if something uses it.
    if ((method as t.ClassMethod).kind === 'method' && closures.has(method)) {
      Object.assign(cell, { value: closures.get(method), frozen: true })
      closures.delete(method)
    } else cell.lost = node
  }

  const later: Value[] = []
  members.forEach((member, i) => {
    if (!isFunction(member))
      foldInitialiser(frame, member as Field | t.StaticBlock, body[i], constants, later)
  })
  const at = members.findIndex((each) => (each as t.ClassMethod).kind === 'constructor')
  if (at >= 0) {
    const closure = closures.get(members[at]) as Value & { slot?: t.Function }
    closure.slot = undefined
    foldConstructor(frame, members[at] as t.ClassMethod, body[at] as t.ClassMethod, args)
  }
  for (const value of [...later, ...closures.values()]) escape(run, value, node)

  const code: t.ClassExpression = {
    type: 'ClassExpression',
    id: own && b.reference(own, 'declare'),
    superClass,
    body: { type: 'ClassBody', body },
  }
  const runsCode = (each: Member): boolean =>
    (each as t.ClassMethod).computed
      ? !notes((each as t.ClassMethod).key).stable
      : isStatic(each) &&
        !isFunction(each) &&
        !(each.type !== 'StaticBlock' && isPure((each as Field).value ?? b.literal(0)))
  const hasFields = members.some(
    (each) =>
      each.type === 'ClassProperty' ||
      contains(
        each,
        (part) => notes(part).isField,
        (part) => part.type !== 'BlockStatement',
      ),
  )
  return b.noted(b.at(code, node), {
    named: notes(node).named,
    pure: !superClass && !body.some(runsCode),
    dialect: hasFields ? frame.module : undefined,
    origin: frame.origin,
  })
}

/** Where a class's own code runs on an instance, which is then known to have the private fields. */
function enterInitialiser(frame: Frame, member: t.Node, residual: t.Node): Frame {
  const inner = openFunction(
    { ...frame, site: frame.site.child(member), targets: [], path: {} },
    member,
    residual,
  )
  inner.path.checked = notes(residual).receiver
  return inner
}

function foldInitialiser(
  frame: Frame,
  member: Field | t.StaticBlock,
  residual: Member,
  constants: Set<SourceVariable>,
  later: Value[],
): void {
  repeat(frame, true, (each) => {
    if (member.type === 'StaticBlock') {
      // Its variables belong to the block, and not to a function around it.
      const inner = openScope(
        each,
        member,
        [notes(member).receiver].filter((self) => self !== undefined),
      )
      const { receiver } = notes(member)
      if (receiver)
        notes(residual).receiver = declareVariable(
          inner,
          receiver,
          UNKNOWN,
          member,
        ) as SourceVariable
      return void foldBlock({ ...inner, targets: [] }, member, (residual as t.StaticBlock).body)
    }
    if (!member.value) return
    const { value, code } = foldExpression(enterInitialiser(each, member, residual), member.value)
    ;(residual as Field).value = code
    const variable = sourceVariable(member.key)
    if (variable && constants.has(variable)) setConstant(frame, variable, value, member)
    // It cannot be called before the constructor has set the constant fields.
    else if (isFunction(member.value) && !isStatic(member)) later.push(value)
    else escape(frame.run, value, member)
  })
}

function foldConstructor(
  frame: Frame,
  node: t.ClassMethod,
  residual: t.ClassMethod,
  args: readonly Value[] | undefined,
): void {
  repeat(frame, true, (later) => {
    const inner = enterInitialiser(later, node, residual)
    const { body } = residual.body
    residual.params = node.params.map((param, i) => {
      const isBound =
        args &&
        !node.params.some((each) => each.type === 'RestElement') &&
        !notes(node).argumentList &&
        !notes(param).isField
      if (!isBound) {
        for (const value of (param.type === 'RestElement'
          ? args?.slice(i)
          : args?.slice(i, i + 1)) ?? [])
          escape(frame.run, value, param)
        // What a default or a pattern runs must stay after what has been moved into the body.
        if (param.type !== 'Identifier' && !body.every(isQuiet))
          b.noted(residual, {
            blocked: 'a parameter property with a default',
            origin: frame.origin,
          })
        return foldParameter(inner, param)
      }
      const given = b.temporary(parameterName(param))
      bindPattern(inner, param, { value: args[i] ?? UNDEFINED, code: b.reference(given) }, body)
      return b.reference(given, 'declare')
    })
    if (notes(node).argumentList) for (const value of args ?? []) escape(frame.run, value, node)
    foldBlock(inner, node.body, body)
  })
}

function isQuiet(node: t.Statement): boolean {
  return (
    node.type === 'VariableDeclaration' &&
    node.declarations.every(({ id, init }) => id.type === 'Identifier' && isPure(init!))
  )
}

/** Gives a private field the value that it has on every instance, from then on. */
function setConstant({ run, scope }: Frame, variable: Variable, value: Value, where: t.Node): void {
  const cell = findCell(scope, variable)!
  // Folding a plain number would only add a check of `this` to each method.
  const isWorthIt = value.kind === 'primitive' ? isGiven(value) : value.kind !== 'unknown'
  if (cell.lost || !isWorthIt) {
    cell.lost ??= where
    return escape(run, value, where)
  }
  share(run, value)
  Object.assign(cell, { value, frozen: true })
}

/** Notes a use of a private name, which gives a private method its body. */
export function usePrivate({ run, scope }: Frame, variable: Variable, where: t.Node): Value {
  const cell = findCell(scope, variable)
  if (cell && !cell.value) cell.lost ??= where
  const value = cell && read(run, cell, where)
  if (value?.kind !== 'closure' || value.node.type !== 'ClassPrivateMethod') return value ?? UNKNOWN
  realise(run, value)
  return UNKNOWN
}

export function readPrivate(frame: Frame, { object, key, code }: Access, where: t.Node): Folded {
  const value = usePrivate(frame, key as Variable, where)
  const pure = noteAccess(frame, code)
  if (value.kind !== 'unknown')
    return settle(frame, value, b.noted(code, { pure, check: true }), where)
  const chain = code.type === 'OptionalMemberExpression' ? 'open' : undefined
  return { value: mayRead(frame.run, object.value, key, where), code, chain }
}

export function writePrivate(
  frame: Frame,
  { object, key, code }: Access,
  value: Value,
  where: t.Node,
): boolean {
  const cell = findCell(frame.scope, key as Variable)
  noteAccess(frame, code)
  if (cell && !cell.value && !cell.lost) setConstant(frame, key as Variable, value, where)
  else {
    usePrivate(frame, key as Variable, where)
    store(frame.run, object.value, key, value, where)
  }
  return false
}

/** Notes that `this` has its private fields from here on, and returns whether that was known. */
function noteAccess(
  { path }: Frame,
  { object, property }: t.MemberExpression | t.OptionalMemberExpression,
): boolean {
  const self = object.type === 'ThisExpression' ? notes(object).variable : undefined
  const wasChecked = self !== undefined && path.checked === self
  if (self && notes(property).variable) path.checked = self
  return wasChecked
}
