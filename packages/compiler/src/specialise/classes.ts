import type * as t from '@babel/types'
import * as b from '../syntax/build.js'
import { isPure } from '../syntax/effects.js'
import { notes, sourceVariable, type SourceVariable } from '../syntax/notes.js'
import { contains, isConstructor, isFunction, staticKey } from '../syntax/walk.js'
import { constantFields, type Field } from './constant-fields.js'
import { foldExpression } from './expressions.js'
import type { Frame } from './frame.js'
import { foldParameter, makeClosure, openFunction } from './functions.js'
import { escape, repeat, use } from './heap.js'
import { parameterName } from './inlining.js'
import { foldKey } from './literals.js'
import { privateName } from './members.js'
import { bindPattern } from './patterns.js'
import { setConstant } from './private-members.js'
import { foldBlock } from './statements.js'
import { foldOwnClass } from './static-members.js'
import { isGiven, primitive, SOME_CLASS, UNKNOWN, type Folded, type Value } from './values.js'
import { declareVariable, findCell, foldOpaque, openScope } from './variables.js'

type Member = t.ClassBody['body'][number]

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
  const base = node.superClass && foldExpression(frame, node.superClass)
  const superClass = base && use(frame, base, node)
  const members = node.body.body.filter((each) => !args || !isStatic(each))
  const constants = constantFields(node, base?.value, args !== undefined)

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
    const isAlone =
      members.filter((each) => sourceVariable((each as Field).key) === variable).length === 1
    const { kind } = method as t.ClassMethod
    if (isAlone && kind !== 'set' && closures.has(method)) {
      Object.assign(cell, { value: closures.get(method), frozen: true, getter: kind === 'get' })
      closures.delete(method)
    } else cell.lost = node
  }

  const later: Value[] = []
  members.forEach((member, i) => {
    if (!isFunction(member))
      foldInitialiser(frame, member as Field | t.StaticBlock, body[i], constants, later)
  })
  const at = members.findIndex(isConstructor)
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
    if (isGiven(value))
      frame.run.looseFields.set(sourceVariable(member.key) ?? staticKey(member), member)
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
        if (notes(param).isField && args?.[i] && isGiven(args[i]))
          frame.run.looseFields.set(parameterName(param), param)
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
      bindPattern(
        inner,
        param,
        { value: args[i] ?? primitive(undefined, true), code: b.reference(given) },
        body,
      )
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
