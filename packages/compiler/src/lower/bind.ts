import type * as t from '@babel/types'
import { notes, type Notes, type SourceVariable } from '../syntax/notes.js'
import { forEachChild, isAnonymous, isCall, isFunction, isMember } from '../syntax/walk.js'
import type { Module } from './module.js'

interface Scope {
  readonly node: t.Node
  readonly outer?: Scope
  readonly names: Map<string, SourceVariable>
  /** The function, class field or static block that it is in, or else the program. */
  readonly owner: t.Node
  /** Whether a `var` stops here. */
  readonly holdsVars: boolean
}

const PURE_COMMENT = /\/\*\s*[@#]__PURE__\s*\*\/\s*$/

/** Where the `@__PURE__` comment before a node starts, if there is one. */
export function annotationStart(code: string, node: t.Node): number | undefined {
  const from = Math.max(0, node.start! - 40)
  const found = PURE_COMMENT.exec(code.slice(from, node.start!))
  return found ? from + found.index : undefined
}

/** Points each name in a stripped module to its variable, and each node to its parent. */
export function bind(module: Module): void {
  const binder = new Binder(module)
  binder.visit(module.program, undefined as never)
  binder.resolve()
}

class Binder {
  readonly #uses: [node: t.Node, name: string, scope: Scope][] = []

  constructor(private readonly module: Module) {}

  visit(node: t.Node, scope: Scope): void {
    if (isFunction(node)) return this.#function(node, scope)
    switch (node.type) {
      case 'Identifier':
        return void this.#uses.push([node, node.name, scope])
      case 'PrivateName':
        return void this.#uses.push([node, `#${node.id.name}`, scope])
      case 'JSXIdentifier':
        if (namesVariable(node)) this.#uses.push([node, node.name, scope])
        return
      case 'JSXElement':
      case 'JSXFragment':
        this.module.hasJsx = true
        break
      case 'ThisExpression':
        return this.#useReceiver(node, scope)
      case 'Super':
        this.#fix(scope, 'it uses super')
        return this.#useReceiver(node, scope)
      case 'MetaProperty':
        return node.meta.name === 'new' ? this.#fix(scope, 'it uses new.target') : undefined
      case 'Program':
      case 'StaticBlock':
        return this.#children(node, open(node, scope, node, true))
      case 'BlockStatement':
      case 'ForStatement':
        return this.#children(node, open(node, scope))
      case 'ForInStatement':
      case 'ForOfStatement':
        if (node.left.type !== 'VariableDeclaration') markTargets(node.left, 'write')
        return this.#children(node, open(node, scope))
      case 'SwitchStatement': {
        this.#child(node, node.discriminant, scope)
        const inner = open(node, scope)
        return node.cases.forEach((each) => this.#child(node, each, inner))
      }
      case 'CatchClause': {
        const inner = open(node, scope)
        if (node.param) this.#declareAll(node.param, 'let', inner)
        return this.#children(node, inner)
      }
      case 'VariableDeclaration':
        if (node.kind !== 'var' && !notes(node.declarations[0].init ?? node).sealed)
          this.module.modern = true
        for (const each of node.declarations) {
          const kind = node.kind === 'var' || node.kind === 'let' ? node.kind : 'const'
          this.#declareAll(each.id, kind, scope, each)
        }
        return this.#children(node, scope)
      case 'ClassExpression':
        return this.#class(node, scope)
      case 'ClassProperty':
      case 'ClassPrivateProperty':
      case 'ClassAccessorProperty':
        return forEachChild(node, (child, key) => {
          if (key === 'value') this.#child(node, child, open(node, scope, node))
          else if (!isName(node, key)) this.#child(node, child, scope)
        })
      case 'ImportDeclaration':
        for (const each of node.specifiers) this.#declare(each.local, 'import', scope, each)
        return
      case 'ExportNamedDeclaration':
        return node.declaration ? this.#child(node, node.declaration, scope) : undefined
      case 'AssignmentExpression':
        markTargets(node.left, node.operator === '=' ? 'write' : 'update')
        break
      case 'UpdateExpression':
        markTargets(node.argument, 'update')
        break
      case 'UnaryExpression':
        if (node.operator === 'delete') markTargets(node.argument, 'update')
        break
      default:
        if (isCall(node)) this.#call(node)
    }
    this.#children(node, scope)
  }

  #child(parent: t.Node, child: t.Node, scope: Scope): void {
    notes(child).parent = parent
    if (isAnonymous(child) && givesName(parent, child)) notes(child).named = true
    this.visit(child, scope)
  }

  #children(node: t.Node, scope: Scope): void {
    forEachChild(node, (child, key) => {
      if (!isName(node, key)) this.#child(node, child, scope)
    })
  }

  #call(node: t.CallExpression | t.OptionalCallExpression | t.NewExpression): void {
    let root: t.Node = node.callee
    while (isMember(root)) root = root.object
    // A marked function may be called where it is made, as in `constexpr(make)()`.
    if (root.type === 'Identifier' || node.callee.type === 'CallExpression')
      this.module.calls.push(node)
    let outer: t.Node = node
    while (notes(outer).parent!.start === node.start && isMember(notes(outer).parent))
      outer = notes(outer).parent!
    const isInner = notes(outer).parent!.start === node.start && isCall(notes(outer).parent)
    if (!isInner && annotationStart(this.module.source.code, node) !== undefined)
      notes(node).annotated = true
  }

  #function(node: t.Function, scope: Scope): void {
    const { id } = node as t.FunctionExpression
    if (node.type === 'ArrowFunctionExpression') this.module.modern = true
    if (id && node.type === 'FunctionDeclaration') this.#declare(id, 'function', scope, node)
    else if (id) this.#declare(id, 'self', (scope = open(id, scope)), node)
    const params = open(node, scope, node)
    for (const param of node.params) this.#declareAll(param, 'param', params)
    forEachChild(node, (child, key) => {
      if (key === 'params') this.#child(node, child, params)
      else if (key !== 'body' && key !== 'id' && !isName(node, key)) this.#child(node, child, scope)
    })
    const body = node.body as t.BlockStatement
    if (body.directives.some(({ value }) => value.value !== 'use strict'))
      notes(node).blocked = 'a directive'
    notes(body).parent = node
    this.#children(body, open(body, params, node, true))
  }

  #class(node: t.ClassExpression, scope: Scope): void {
    this.module.modern = true
    const inner = open(node, scope)
    if (node.id) this.#declare(node.id, 'self', inner, node)
    for (const member of node.body.body) {
      const { key } = member as t.ClassPrivateProperty
      if (key?.type !== 'PrivateName') continue
      const name = `#${key.id.name}`
      notes(key).variable = inner.names.get(name) ?? this.#add(name, 'private', inner, member)
      notes(key).role = 'declare'
    }
    forEachChild(node, (child, key) => void (key !== 'id' && this.#child(node, child, inner)))
  }

  #declareAll(pattern: t.Node, kind: SourceVariable['kind'], scope: Scope, by?: t.Node): void {
    for (const id of targetsOf(pattern)) this.#declare(id as t.Identifier, kind, scope, by)
  }

  #declare(id: t.Identifier, kind: SourceVariable['kind'], from: Scope, by?: t.Node): void {
    let scope = from
    while (kind === 'var' && !scope.holdsVars) {
      // In `catch (e) { var e = 1 }` the name means two variables at once.
      if (scope.names.has(id.name)) notes(scope.owner).blocked = 'a var that a catch hides'
      scope = scope.outer!
    }
    const isBody = scope.holdsVars && isFunction(scope.owner)
    const param = isBody ? scope.outer!.names.get(id.name) : undefined
    if (param && (scope.owner as t.Function).params.some(({ type }) => type !== 'Identifier'))
      notes(scope.owner).blocked = 'a var with the name of a parameter'
    const earlier = param ?? scope.names.get(id.name)
    if (earlier?.kind === 'const') notes(scope.owner).blocked = 'an enum in several parts'
    const variable = earlier ?? this.#add(id.name, kind, scope, by)
    if (earlier || (by && notes(by).sealed)) variable.reassigned = true
    Object.assign(notes(id), { variable, role: 'declare' })
  }

  #add(name: string, kind: SourceVariable['kind'], scope: Scope, by?: t.Node): SourceVariable {
    const { module } = this
    const variable = { name, kind, module, block: scope.node, declaration: by, references: [] }
    scope.names.set(name, variable)
    ;(notes(scope.node).declares ??= []).push(variable)
    if (scope.outer) module.innerNames.add(name)
    else module.variables.set(name, variable)
    return variable
  }

  #useReceiver(node: t.Node, scope: Scope): void {
    this.#useImplicit(node, scope, 'receiver', 'this')
  }

  #useImplicit(
    node: t.Node,
    scope: Scope,
    note: 'receiver' | 'argumentList',
    name: 'this' | 'arguments',
  ): void {
    const block = ownersOf(scope).at(-1)!
    if (block.type === 'Program')
      return void (name === 'arguments' && (notes(node).blocked = 'the arguments of a module'))
    const { module } = this
    const variable = (notes(block)[note] ??= { name, kind: name, module, block, references: [] })
    variable.references.push(node)
    notes(node).variable = variable
  }

  #fix(scope: Scope, reason: string): void {
    for (const owner of ownersOf(scope)) notes(owner).fixed = reason
  }

  /** Last, as a name may be used above its declaration. */
  resolve(): void {
    for (const [node, name, from] of this.#uses) {
      const noted = notes(node)
      if (noted.role === 'declare') continue
      let scope: Scope | undefined = from
      while (scope && !scope.names.has(name)) scope = scope.outer
      const variable = scope?.names.get(name)
      if (variable) {
        const inClosure = scope!.owner !== from.owner
        noted.variable = variable
        variable.references.push(node)
        variable.captured ||= inClosure
        if (!noted.role) continue
        variable.reassigned = true
        variable.assignedInClosure ||= inClosure
        if (/^(const|self|import)$/.test(variable.kind))
          noted.blocked = 'an assignment to a constant'
      } else if (name === 'arguments') this.#useImplicit(node, from, 'argumentList', name)
      else {
        noted.global = true
        if (name === 'eval') this.module.problem = 'its file uses eval'
      }
    }
  }
}

function open(
  node: t.Node,
  outer: Scope | undefined,
  owner = outer!.owner,
  holdsVars = false,
): Scope {
  return { node, outer, names: new Map(), owner, holdsVars }
}

/** The arrow functions around a scope, and last whatever gives them their `this`. */
function ownersOf(from: Scope): t.Node[] {
  const owners = new Set<t.Node>()
  for (let scope = from; ; scope = scope.outer!) {
    owners.add(scope.owner)
    if (scope.owner.type !== 'ArrowFunctionExpression') return [...owners]
  }
}

/** Whether a child only spells a property, a label or an export. */
function isName(node: t.Node, key: string): boolean {
  if (key !== 'key' && key !== 'property') return key === 'label'
  const { computed, property } = node as t.MemberExpression
  return !computed && !(key === 'property' && property.type === 'PrivateName')
}

function namesVariable(node: t.JSXIdentifier): boolean {
  const { type } = notes(node).parent!
  return (
    type === 'JSXMemberExpression' || (type === 'JSXOpeningElement' && !/^[a-z]/.test(node.name))
  )
}

/** Whether an anonymous function that stands here is named by its parent. */
export function givesName(parent: t.Node, child: t.Node): boolean {
  switch (parent.type) {
    case 'VariableDeclarator':
      return parent.id.type === 'Identifier'
    case 'AssignmentPattern':
      return parent.left.type === 'Identifier'
    case 'AssignmentExpression':
      return parent.left.type === 'Identifier' && /^(\|\||&&|\?\?)?=$/.test(parent.operator)
    case 'ObjectProperty':
    case 'ClassProperty':
    case 'ClassPrivateProperty':
    case 'ClassAccessorProperty':
      return parent.value === child
    default:
      return false
  }
}

/** The identifiers and members that a pattern sets. */
export function targetsOf(pattern: t.Node | null): t.Node[] {
  switch (pattern?.type) {
    case undefined:
      return []
    case 'ObjectPattern':
      return pattern.properties.flatMap(targetsOf)
    case 'ObjectProperty':
      return targetsOf(pattern.value)
    case 'ArrayPattern':
      return pattern.elements.flatMap(targetsOf)
    case 'AssignmentPattern':
      return targetsOf(pattern.left)
    case 'RestElement':
      return targetsOf(pattern.argument)
    default:
      return [pattern!]
  }
}

function markTargets(pattern: t.Node, role: Notes['role']): void {
  for (const target of targetsOf(pattern)) notes(target).role = role
}
