import type * as t from '@babel/types'
import { relative } from 'node:path'
import { showPlace } from '../modules/places.js'
import { usesOf } from '../modules/references.js'
import { notes, sourceVariable, type SourceVariable } from '../syntax/notes.js'
import { contains, isConstructor, isMember, isWithin, staticKey } from '../syntax/walk.js'
import type { CallSite } from './calls.js'
import { isStatic, residualClass } from './classes.js'
import { isOnlyOnThis } from './constant-fields.js'
import { Unsupported, type Frame } from './frame.js'
import { escape, realiseAll } from './heap.js'
import type { ObjectValue, Value } from './values.js'
import type { World } from './world.js'

const READS_CONSTRUCTOR = /\.constructor\b(?!\??\.name\b)/

/** Why the code of a class could tell an instance of a copy from one of the original. */
function whyNotCopied({ code }: ObjectValue): string | undefined {
  const node = code!.node as t.ClassExpression
  const members = node.body.body
  if (!members.some(isConstructor)) return 'it has no constructor'
  if (
    !notes(node).declares?.every((each) => each.kind !== 'private' || isOnlyOnThis(each, node)) &&
    notes(node).declares
  )
    return 'it has static private members, or reads those of another instance'
  if (contains(node, findsConstructor)) return 'it uses its constructor or new.target'
  if (members.some((each) => isStatic(each) && notes(each).receiver))
    return 'a static member uses this'
  const isPlainKey = (each: t.Node): boolean =>
    !(each as t.ClassMethod).computed ||
    notes(((each as t.ClassMethod).key as t.MemberExpression).object ?? each).global === true
  if (!members.every(isPlainKey)) return 'it has a computed key'
  const base = sourceVariable(node.superClass)
  if (node.superClass && !notes(node.superClass).global && (!base || base.reassigned))
    return 'the class that it extends is not a constant name'
  return undefined
}

/** Whether the classes that one extends are sure not to look for its static members, or make another. */
function canExtend({ code, parent }: ObjectValue): boolean {
  const node = code!.node as t.ClassExpression
  if (!node.superClass) return true
  if (parent?.kind !== 'object')
    return notes(node.superClass).global === true && !node.body.body.some(isStatic)
  return !contains(parent.code!.node, findsConstructor) && canExtend(parent)
}

function findsConstructor(node: t.Node): boolean {
  return (isMember(node) && staticKey(node) === 'constructor') || node.type === 'MetaProperty'
}

/** Why some code in the build could tell so. Only `new` and its static members cannot. */
export function whyNotReplaced(world: World, value: ObjectValue, call: t.Node): string | undefined {
  if (!value.home) return 'it is not held by a top-level variable'
  const { program, census, caller } = world
  const { id, superClass } = value.code!.node as t.ClassExpression
  const self = sourceVariable(id)
  // Unlike a function, a class is not hoisted.
  if (value.home.module !== caller && census.leadsTo(caller.id, caller.id))
    return 'it is a class, and this file is in an import cycle'
  if (
    isWithin(call, notes(value.home.declaration!).parent!) &&
    !isWithin(call, value.home.declaration!)
  )
    return 'it is declared in the same statement'
  if (superClass && !canExtend(value))
    return 'its base class could use the constructor of an instance, which would give the copy'
  program.needs.searched ||= program.settings.mode !== 'inline'
  const curious = [caller.id, ...census.files()].find(
    (file) =>
      program.graph.arrivals.isOwn(file) &&
      READS_CONSTRUCTOR.test(program.graph.source(file)?.code ?? ''),
  )
  if (curious)
    return `${relative(process.cwd(), curious)} reads the constructor of some object, which would give the copy`
  const names = new Set<SourceVariable>(self ? [value.home, self] : [value.home])
  for (const name of names) {
    const uses = usesOf(world.program, world.census, world.caller, name)
    if (!Array.isArray(uses))
      return `code outside the build can use it, from ${showPlace(world.program, uses)}`
    for (const { node } of uses) {
      const parent = notes(node).parent!
      const holder = notes(parent).parent
      const alias = holder?.type === 'VariableDeclarator' ? sourceVariable(holder.id) : undefined
      const isStaticUse =
        isMember(parent) &&
        parent.object === node &&
        (staticKey(parent) ?? 'prototype') !== 'prototype'
      if (alias && world.markerCalled(parent) === 'template' && !alias.reassigned) names.add(alias)
      else if (!isStaticUse && !(parent.type === 'NewExpression' && parent.callee === node))
        return `it is used other than by new at ${showPlace(world.program, node)}`
    }
  }
  return undefined
}

/** The copy of a class for the arguments of one `new`. */
export function copyClass(
  frame: Frame,
  node: t.Node,
  value: ObjectValue,
  args: readonly Value[],
  isRoot: boolean,
): t.ClassExpression {
  const why = whyNotCopied(value)
  if (why) throw new Unsupported(why)
  const { node: source, frame: own } = value.code!
  const origin = { fn: source, isRoot }
  const inner: Frame = {
    ...own,
    run: frame.run,
    site: frame.site.child(node),
    calls: frame.calls,
    origin,
    targets: [],
    path: {},
  }
  const code = residualClass(inner, source as t.ClassExpression, args)
  return Object.assign(code, { named: false })
}

/** Follows what `new` of a template does with its arguments, where the call itself stays. */
export function followNew(frame: Frame, { node, callee: { value }, args }: CallSite): boolean {
  const { run } = frame
  if (value.kind !== 'object' || !value.marker || args.rest.length > 0 || whyNotCopied(value))
    return false
  if (frame.origin?.fn === value.code!.node || frame.run.regions.length > 16) return false
  const values = args.known.map((each) => each.value)
  for (const each of values) realiseAll(run, each)
  const [tests, inlined] = [run.tests.length, run.inlined.length]
  copyClass(frame, node, value, values, false)
  run.inlined.length = inlined
  const why = {
    text: 'new of a template is only specialised where its arguments are constant as written',
    at: node,
  }
  const stayed = run.tests.splice(tests).filter(({ given }) => given)
  run.tests.push(...stayed.map((test) => ({ ...test, why: test.why ?? why })))
  if (value.parent) escape(run, value.parent, node)
  return true
}
