import type * as t from '@babel/types'
import MagicString from 'magic-string'
import type { Source } from '../host.js'
import { annotationStart } from '../lower/bind.js'
import type { Module } from '../lower/module.js'
import { notes, sourceVariable, type SourceVariable } from '../syntax/notes.js'
import { print } from '../syntax/print.js'
import { isMember, startsChain, staticKey, type Call } from '../syntax/walk.js'
import { copiesIn, type Copy, type Fragment } from './copies.js'
import type { Generator } from './generated.js'
import { hiddenStatements, type Shared } from './hidden-exports.js'
import { MapBuilder, withMap } from './source-maps.js'

/** What a call in the user's text is to become. */
export type Rewrite =
  | { readonly literal: Fragment }
  | {
      readonly copy: Copy
      /** The arguments that are still passed, and the parts of them that are not. */
      readonly args: readonly t.Node[]
      readonly removed: readonly t.Node[]
      readonly isPure: boolean
      readonly residual: Residual
    }

/** A copy's code as it was pruned, before it was emitted. */
export interface Residual {
  readonly root: t.ArrowFunctionExpression | t.ClassExpression
  /** For each of its first parameters, the argument in the text. */
  readonly sources: readonly t.Node[]
  /** How it was made, for making it again. */
  readonly job: { readonly module: Module; readonly frugal?: boolean }
  /** How many of its closures were given bodies that rely on an assumption. */
  readonly assumed: number
  /** The call's rewrite, were some properties not in the copy. */
  without(parts: ReadonlySet<t.Node>): Rewrite
}

export interface Changes {
  readonly rewrites: ReadonlyMap<Call, Rewrite>
  /** Text for the end of the arguments of some calls that stay. */
  readonly added: ReadonlyMap<Call, string>
  /** The properties that nothing reads. */
  readonly unread: readonly t.Node[]
  /** The calls that stay, and that a bundler may drop if their results are not used. */
  readonly pure: readonly Call[]
  readonly shared: Shared
  /** Whether the bundler takes any mention of an import for a use, even in code that it drops. */
  readonly countsMentions: boolean
  /** Whether a module that it imports may call into it before its later imports are loaded. */
  readonly isInCycle: boolean
}

function rangeOf(node: t.Node): readonly [number, number] {
  return notes(node).outer ?? [node.start!, node.end!]
}

/** Edits a module's text in place, so that all else in it stays as it was. */
export function emitCaller(
  module: Module,
  { rewrites, added, unread, pure, shared, countsMentions, isInCycle }: Changes,
  generator: Generator,
): Source | undefined {
  const { code } = module.source
  const text = new MagicString(code)
  const removed: (readonly [number, number])[] = []
  const isRemoved = (node: t.Node): boolean =>
    removed.some(([start, end]) => start <= node.start! && node.end! <= end)
  const replace = (start: number, end: number, content: string): void => {
    if (start < end && isRemoved({ start, end } as t.Node)) return
    removed.push([start, end])
    if (start < end) text.update(start, end, content)
    else text.appendLeft(start, content)
  }

  const used: Pick<Fragment, 'imports' | 'copies'>[] = []
  for (const part of unread.toSorted((a, b) => a.start! - b.start!)) removePart(code, part, replace)
  let outerEnd = unread.length > 0 ? Infinity : 0
  for (const [call, rewrite] of [...rewrites].sort(
    ([a], [b]) => a.start! - b.start! || b.end! - a.end!,
  )) {
    if (call.start! < outerEnd && isRemoved(call)) continue
    outerEnd = Math.max(outerEnd, call.end!)
    if ('literal' in rewrite) writeLiteral(code, call, rewrite.literal, replace)
    else writeCall(code, call, rewrite, replace)
    used.push(
      'literal' in rewrite
        ? rewrite.literal
        : { imports: new Map(), copies: new Set([rewrite.copy]) },
    )
  }
  for (const [call, more] of added)
    if (!isRemoved(call)) text.appendRight(rangeOf(call.arguments.at(-1)!)[1], more)
  for (const call of pure)
    if (canAnnotate(call) && !isRemoved(call)) text.prependRight(call.start!, ' /* @__PURE__ */ ')
  for (const source of module.wholeImports) {
    const facade =
      isRemoved(source) || isOnlyReadByName(module, source)
        ? undefined
        : generator.facadeFor(module, source.value)
    if (facade) text.update(source.start!, source.end!, facade)
  }

  const hidden = hiddenStatements(module, shared)
  // First, so that a cycle finds them ready.
  if (hidden) text.appendLeft(startOf(module), `;${hidden}`)
  if (!text.hasChanged()) return undefined

  const copies = copiesIn(used, ({ isLocal }) => isLocal).filter(({ isLocal }) => isLocal)
  for (const copy of copies) text.appendLeft(placeFor(module, copy), `\n;\n${copy.text.code}\n`)
  // Last, so that the modules which the file names itself are run in their own order.
  const imports = generator.importsFor([...used, ...copies], module.id)
  const early = isInCycle ? endOfImports(rewrites.keys()) : undefined
  if (early) text.appendLeft(early, `;${imports.join(' ')}`)
  else text.append(['', ...imports, ''].join('\n'))
  keepImports(module, text, isRemoved, countsMentions)
  const output = text.toString()
  return withMap(output, () => {
    const map = new MapBuilder(
      generator.program,
      module.id,
      text.generateDecodedMap({ hires: 'boundary' }).mappings,
    )
    const lineOf = (part: string): number =>
      output.slice(0, output.indexOf(`\n${part}\n`)).split('\n').length
    for (const copy of copies) map.add(lineOf(copy.text.code), copy.text.mappings)
    return map.toMap()
  })
}

function canAnnotate(call: Call): boolean {
  return !notes(call).annotated && !startsChain(call, notes(call).parent)
}

type Replace = (start: number, end: number, content: string) => void

/** What must come before new text so that it is not read as part of the old. */
function separator(code: string, start: number): string {
  return /[\w$/]/.test(code[start - 1] ?? '') ? ' ' : ''
}

/** Where a node starts, with any `@__PURE__` comment, which belongs to it. */
function annotatedStart(code: string, node: t.Node): number {
  return annotationStart(code, node) ?? node.start!
}

function writeLiteral(code: string, call: Call, { node }: Fragment, replace: Replace): void {
  const start = notes(call).annotated ? annotatedStart(code, call) : call.start!
  let statement: t.Node = call
  while (statement.type !== 'ExpressionStatement' && notes(statement).parent?.start === call.start)
    statement = notes(statement).parent!
  // With no semicolon on the line before, a parenthesis would call it.
  const guard = statement.type === 'ExpressionStatement' ? '0, ' : ''
  replace(start, call.end!, `${separator(code, start)}${guard}(${print(node).code})`)
}

function writeCall(
  code: string,
  call: Call,
  { copy, args, removed, isPure }: Extract<Rewrite, { copy: Copy }>,
  replace: Replace,
): void {
  const mark = isPure && canAnnotate(call) ? '/* @__PURE__ */ ' : ''
  let [from, content] = [
    call.start!,
    `${separator(code, call.start!)}${mark}${call.type === 'NewExpression' ? 'new ' : ''}${copy.name}(`,
  ]
  for (const argument of args) {
    const [first, end] = rangeOf(argument)
    const start = Math.min(first, annotatedStart(code, argument))
    replace(from, start, content)
    ;[from, content] = [end, ', ']
  }
  replace(from, call.end!, args.length > 0 ? ')' : `${content})`)
  for (const part of removed) removePart(code, part, replace)
}

function removePart(code: string, part: t.Node, replace: Replace): void {
  const [start, end] = rangeOf(part)
  const isItem = notes(part).parent!.type === 'ArrayExpression'
  const comma = isItem
    ? ''
    : (/^(?:\s|\/\*[^]*?\*\/|\/\/.*)*,/.exec(code.slice(end, notes(part).parent!.end!))?.[0] ?? '')
  replace(start, end + comma.length, isItem ? '0' : '')
}

/** Whether a namespace is imported only to read members by name, so that no other can show. */
function isOnlyReadByName(module: Module, source: t.StringLiteral): boolean {
  const declaration = module.program.body.find(
    (each) => each.type === 'ImportDeclaration' && each.source === source,
  ) as t.ImportDeclaration | undefined
  const variable = sourceVariable(
    declaration?.specifiers.find(({ type }) => type === 'ImportNamespaceSpecifier')?.local,
  )
  const isByName = (use: t.Node): boolean =>
    isMember(notes(use).parent) && staticKey(notes(use).parent!) !== undefined
  return (
    variable !== undefined &&
    ![...module.exports.values()].includes(variable) &&
    variable.references.every(isByName)
  )
}

/** Where the last import ends that one of some calls has its callee from. */
function endOfImports(calls: Iterable<Call>): number {
  let end = 0
  for (const call of calls) {
    let root: t.Node = call.callee
    while (isMember(root)) root = root.object
    const variable = sourceVariable(root)
    if (variable?.kind === 'import') end = Math.max(end, notes(variable.declaration!).parent!.end!)
  }
  return end
}

/** The first place where a statement can go. */
function startOf({ program, source }: Module): number {
  const last = program.directives.at(-1)
  if (last) return last.end!
  // A comment at the top may be for another tool, and a hashbang must be first.
  return /^\uFEFF?(?:#!.*)?(?:\s|\/\*[^]*?\*\/|\/\/.*)*/.exec(
    source.code.replace(/\/\*\s*[@#]__(PURE|NO_SIDE_EFFECTS)__[^]*/, ''),
  )![0].length
}

/** A function is hoisted, but a class must come after its base and before its use. */
function placeFor(module: Module, copy: Copy): number {
  if (copy.node.type !== 'VariableDeclaration') return module.source.code.length
  const holds = (each: t.Statement): boolean =>
    each.start! <= copy.node.start! && copy.node.end! <= each.end!
  const original = copy.module === module ? module.program.body.find(holds) : undefined
  return original ? original.end! : startOf(module)
}

/**
 * TypeScript drops an import that nothing uses, and the module's side effects with it. A function
 * that is never called counts as a use. A bare import does too, but esbuild may warn of that.
 */
function keepImports(
  module: Module,
  text: MagicString,
  isRemoved: (node: t.Node) => boolean,
  isBare: boolean,
): void {
  const isLost = ({ references }: SourceVariable): boolean =>
    references.length > 0 && references.every(isRemoved)
  const lost = module.language.startsWith('ts') ? [...module.imports.keys()].filter(isLost) : []
  if (lost.length === 0) return
  if (!isBare) return void text.append(`\n;() => [${lost.map(({ name }) => name).join(', ')}];\n`)
  for (const statement of new Set(
    lost.map(({ declaration }) => notes(declaration!).parent as t.ImportDeclaration),
  ))
    text.appendLeft(
      statement.end!,
      `;import ${module.source.code.slice(statement.source.start!, statement.end!)};`,
    )
}
