import type { Binding } from '@babel/traverse'
import * as t from '@babel/types'
import { createHash } from 'node:crypto'
import { generate } from '../babel.js'
import { originOf } from '../evaluate/values.js'
import type { Copy } from '../fold/copies.js'
import type { Frame } from '../fold/frame.js'
import { at, Unsupported } from '../fold/syntax.js'
import { exportedName } from '../resolve/exports.js'
import { targets, unwrap, variables, type Module } from '../resolve/module.js'
import { hiddenName, isAssignedByTemplate, sharedBindings } from './hidden-exports.js'

/** What a name that we wrote stands for: a copy, another module's export, or the caller's own variable. */
export type Link = { copy: Copy } | { module: Module; exported: string } | 'caller'

export const links = new WeakMap<t.Node, Link>()

/** Short, and the same wherever the project is checked out. */
export function digest(text: string): string {
  return createHash('sha256').update(text.replaceAll(process.cwd(), '')).digest('hex').slice(0, 10)
}

function linked(name: string, link: Link, binding?: Binding): t.Identifier {
  const identifier = t.identifier(name)
  links.set(identifier, link)
  if (binding) variables.set(identifier, binding)
  return identifier
}

/** Names a copy by its constants and its code, so that equal ones from any file are one. */
export function nameCopy(copy: Copy): void {
  const { home, module, node } = copy.template
  const { code } = generate(copy.declaration!, { compact: true, comments: false })
  copy.name = `${home?.binding.identifier.name ?? 'copy'}$${digest(`${module.id}:${node.start}:${copy.key}:${code}`)}`
}

export function referenceToCopy(copy: Copy): t.Identifier {
  return Object.defineProperty(linked('$self', { copy }), 'name', { get: () => copy.name })
}

/** A global, unless something of that name could stand in its way. */
export function globalReference(
  { analysis, module }: Frame,
  path: string,
): t.Expression | undefined {
  const [name, member] = path.split('.')
  if (module.localNames.has(name) || analysis.caller.scope.hasOwnBinding(name)) return undefined
  return member ? t.memberExpression(t.identifier(name), t.identifier(member)) : t.identifier(name)
}

/** A name for a constant function, if code in this frame can have one. */
export function referenceTo(frame: Frame, value: unknown): t.Expression | undefined {
  const origin = originOf(value)
  if (origin?.kind === 'global') return globalReference(frame, origin.path)
  const home = origin && 'home' in origin ? origin.home : undefined
  if (!home) return undefined
  const { name } = home.binding.identifier
  if (home.module !== frame.analysis.caller) return imported(frame, home.module, home.binding)
  return frame.module.localNames.has(name) ? undefined : linked(name, 'caller')
}

function imported({ analysis }: Frame, module: Module, binding: Binding): t.Identifier | undefined {
  if (!analysis.program.graph.bundles) return undefined
  const hidden = sharedBindings(analysis, module).has(binding) ? hiddenName(binding) : undefined
  const exported = hidden ?? exportedName(module, binding)
  if (exported === undefined) return undefined
  return linked(`${binding.identifier.name}$${digest(module.id)}`, { module, exported }, binding)
}

/** How a copy reaches a global, or a top-level variable of its template's module. */
export function freeVariable(
  frame: Frame,
  node: t.Identifier,
  binding: Binding | null,
): t.Expression {
  const { analysis, module } = frame
  if (module === analysis.caller) {
    links.set(node, 'caller')
    return node
  }
  if (!binding) {
    const perFile = /^(require|module|exports|__dirname|__filename)$/.test(node.name)
    if (!perFile && !analysis.caller.scope.hasOwnBinding(node.name)) return node
    throw new Unsupported(`its global ${node.name} would mean something else here`)
  }
  const name = imported(frame, module, binding)
  if (!name) throw new Unsupported(`${node.name} is private to its module`)
  if (!isAssignedByTemplate(analysis, module, binding)) return at(name, node)
  if (targets.has(node) && namesAFunction(binding))
    throw new Unsupported(`a function takes its name from ${node.name}`)
  // An import cannot be assigned, so the module exports an accessor.
  const member = t.memberExpression(name, t.identifier('value'))
  if (targets.has(node)) targets.add(member)
  return at(member, node)
}

/** Whether a function may be named by its assignment to the variable. One to a property is not. */
function namesAFunction({ constantViolations }: Binding): boolean {
  let found = false
  for (const { node: violation } of constantViolations) {
    t.traverseFast(violation, (node) => {
      if (!t.isAssignmentExpression(node) && !t.isAssignmentPattern(node)) return
      const value = unwrap(node.right)
      found ||= t.isFunction(value) || t.isClass(value)
    })
  }
  return found
}
