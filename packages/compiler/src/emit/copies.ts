import type * as t from '@babel/types'
import type { Module } from '../lower/module.js'
import * as b from '../syntax/build.js'
import { isSource, notes, type SourceVariable } from '../syntax/notes.js'
import { print, type Printed } from '../syntax/print.js'
import { unboundIn } from '../syntax/scopes.js'
import { contains, mapChildren, withChildren } from '../syntax/walk.js'
import { weigh } from '../syntax/weigh.js'
import { legalise } from './legalise.js'
import { digest, type Export, type Links } from './links.js'
import { poolLiterals, shortenFreezing } from './literals.js'
import { nameVariables } from './names.js'

/** Code that is ready to be written into a module, and all that it needs there. */
export interface Fragment {
  readonly node: t.Node
  /** What it imports, by the name that it uses. */
  readonly imports: Map<string, Export>
  readonly copies: Set<Copy>
  /** The user's variables that it keeps in the bundle. */
  readonly variables: Set<SourceVariable>
  readonly bytes: number
  /** Whether it can only be in the module of its call. */
  readonly isLocal: boolean
}

/** A function or class with its constants folded in. */
export interface Copy extends Fragment {
  /** The same for equal copies, from any file. */
  readonly name: string
  readonly text: Printed
  /** The module that it came from. */
  readonly module: Module
  /** Whether it has class fields that TypeScript is still to compile. */
  readonly isTypeScript: boolean
}

export interface EmitOptions {
  readonly links: Links
  readonly isLegacy: boolean
  /** The module beside which the code is to go. */
  readonly home: Module
  /** Whether every copy is written into its caller. */
  readonly allLocal: boolean
  /** What tells this copy from another with the same code, if it must stay apart. */
  readonly identity?: string
}

/** Takes the functions that can be copies of their own out of some code, and names all else in it. */
export function toFragment(root: t.Node, options: EmitOptions): Fragment {
  const { links, isLegacy } = options
  const needs = {
    imports: new Map<string, Export>(),
    copies: new Set<Copy>(),
    variables: new Set<SourceVariable>(),
  }
  let isLocal = options.allLocal
  const visit = (node: t.Node): t.Node => {
    const { variable, role, copy } = notes(node)
    if (copy && node !== root && unboundIn(node).length === 0) {
      // What a built-in was written out as has no module, and class fields must keep their settings.
      const isTied = copy.module.id === '' || contains(node, (each) => notes(each).dialect)
      const inner = toCopy(
        node as t.ArrowFunctionExpression,
        copy.name,
        isTied ? options : { ...options, home: copy.module },
      )
      needs.copies.add(inner)
      isLocal ||= inner.isLocal
      return b.noted(b.identifier(inner.name), { global: true, pure: true })
    }
    if (!variable || !isSource(variable)) return (mapChildren(node, visit), node)
    needs.variables.add(variable)
    const link = links.find(variable, role !== undefined)!
    if (link === 'caller') return ((isLocal = true), node)
    const name = `${variable.name.replace(/^\$/, '')}$${digest(`${link.file}:${link.name}`, 6)}`
    needs.imports.set(name, link)
    // An import cannot be assigned, so the module exports an accessor.
    Object.assign(node, { name })
    return role ? b.at(b.member(node as t.Identifier, 'value'), node) : node
  }
  const linked = visit(root)
  if (linked.type === 'ArrowFunctionExpression' && notes(linked).copy)
    poolLiterals(linked.body as t.BlockStatement)
  const node = shortenFreezing(linked)
  nameVariables(node, isLegacy)
  return { ...needs, node, bytes: weigh(node), isLocal }
}

/** A second tree, for a pass that changes its code in place. It may leave some properties and statements out. */
export function cloneCopy<Node extends t.Node>(root: Node, omitted?: ReadonlySet<t.Node>): Node {
  const clone = (node: t.Node): t.Node => {
    const { copy } = notes(node)
    const twin = withChildren(omitted ? without(node, omitted) : node, clone)
    return copy ? b.noted(twin, { copy: { ...copy } }) : twin
  }
  return clone(root) as Node
}

function without(node: t.Node, omitted: ReadonlySet<t.Node>): t.Node {
  const isKept = (each: t.Node): boolean => !omitted.has(each)
  if (node.type === 'BlockStatement') return { ...node, body: node.body.filter(isKept) }
  if (node.type === 'ObjectExpression')
    return { ...node, properties: node.properties.filter(isKept) }
  return node
}

export function toCopy(
  root: t.ArrowFunctionExpression | t.ClassExpression,
  stem: string,
  options: EmitOptions,
): Copy {
  const module = options.home
  const fragment = toFragment(root, options)
  const isLocal = fragment.isLocal || module === options.links.caller
  const isTypeScript = contains(root, (node) => notes(node).dialect?.language.startsWith('ts'))

  const id = b.identifier('$self')
  const declaration =
    root.type === 'ClassExpression' ? b.declaration('const', id, root) : asDeclaration(root, id)
  const node = legalise(b.at(declaration, root), options.isLegacy)
  const { code } = print(node)
  const place = isLocal ? options.links.caller.id : ''
  id.name = `${b.isVariableName(stem) ? stem : 'copy'}$${digest([module.id, place, options.identity, code].join('\0'))}`
  return {
    ...fragment,
    node,
    text: print(node),
    name: id.name,
    module,
    isLocal,
    isTypeScript,
    bytes: fragment.bytes + 8,
  }
}

function asDeclaration(
  { params, body, async }: t.ArrowFunctionExpression,
  id: t.Identifier,
): t.FunctionDeclaration {
  const statements = (body as t.BlockStatement).body
  const started =
    statements.length === 1 && statements[0].type === 'ReturnStatement'
      ? (statements[0].argument as t.CallExpression)
      : undefined
  const inner =
    started?.type === 'CallExpression' && started.arguments.length === 0
      ? started.callee
      : undefined
  // A generator's copy binds its parameters and then starts the body, as a generator does anyway.
  const isGenerator =
    inner?.type === 'FunctionExpression' &&
    inner.generator &&
    !inner.id &&
    !async &&
    !notes(inner).receiver &&
    !notes(inner).argumentList &&
    inner.params.length === 0
  const hidesParameter =
    isGenerator &&
    inner.body.body.some(({ type }) => type === 'VariableDeclaration') &&
    params.length > 0
  if (isGenerator && !hidesParameter) return { ...inner, type: 'FunctionDeclaration', id, params }
  return {
    type: 'FunctionDeclaration',
    id,
    params,
    body: body as t.BlockStatement,
    async,
    generator: false,
  }
}

/** A fragment's copies, and theirs in turn, each once. */
export function copiesIn(
  fragments: Iterable<Pick<Fragment, 'copies'>>,
  enters: (copy: Copy) => boolean = () => true,
): Copy[] {
  const found = new Map<string, Copy>()
  for (const { copies } of fragments) for (const copy of copies) found.set(copy.name, copy)
  for (const copy of found.values())
    if (enters(copy))
      for (const each of copy.copies) if (!found.has(each.name)) found.set(each.name, each)
  return [...found.values()]
}
