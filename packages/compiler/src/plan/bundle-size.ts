import type * as t from '@babel/types'
import type { Rewrite } from '../emit/caller.js'
import { copiesIn, type Fragment } from '../emit/copies.js'
import type { Module } from '../lower/module.js'
import { followExport } from '../modules/exports.js'
import { CORE } from '../modules/packages.js'
import { mapAll } from '../modules/program.js'
import type { World } from '../specialise/world.js'
import { isTopLevel, notes, sourceVariable, type SourceVariable } from '../syntax/notes.js'
import { forEachChild, isMember, staticKey } from '../syntax/walk.js'
import { ownBytes } from '../syntax/weigh.js'
import { hasEffect, piecesOf, type Piece } from './pieces.js'

/** What is allowed for something from a package that the compiler does not read. */
const UNSEEN_BYTES = 400

export type Rewrites = ReadonlyMap<t.Node, Rewrite>

interface Measure {
  bytes: number
  /** The variables that it uses, each with the member that it reads. */
  readonly names: [SourceVariable, string?][]
  /** The specifiers that it gives to `import()`. */
  readonly loads: string[]
  readonly fragments: Pick<Fragment, 'copies'>[]
}

const plainMeasures = new WeakMap<t.Node, Measure>()

/** A piece as it would be with some of its calls rewritten, and some of its parts removed. */
function measure(root: t.Node, rewrites?: Rewrites, removed?: ReadonlySet<t.Node>): Measure {
  const known = !rewrites?.size && !removed?.size ? plainMeasures : undefined
  if (known?.has(root)) return known.get(root)!
  const result: Measure = { bytes: 1, names: [], loads: [], fragments: [] }
  const visit = (node: t.Node): void => {
    if (removed?.has(node)) return
    const rewrite = rewrites?.get(node)
    if (rewrite && 'literal' in rewrite) {
      result.bytes += rewrite.literal.bytes
      for (const each of rewrite.literal.variables) result.names.push([each])
    } else if (rewrite) {
      result.bytes += 3 + rewrite.args.length
      result.fragments.push({ copies: new Set([rewrite.copy]) })
      rewrite.args.forEach(visit)
    } else {
      result.bytes += ownBytes(node)
      const { parent, role } = notes(node)
      const variable = sourceVariable(node)
      if (variable && role !== 'declare' && isTopLevel(variable))
        result.names.push([
          variable,
          isMember(parent) && parent.object === node ? staticKey(parent) : undefined,
        ])
      if (node.type === 'ImportExpression' && node.source.type === 'StringLiteral')
        result.loads.push(node.source.value)
      forEachChild(node, visit)
    }
  }
  visit(root)
  known?.set(root, result)
  return result
}

export interface ShakingOptions {
  readonly rewritesIn?: (module: Module, piece: t.Node) => Rewrites | undefined
  /** The parts of arguments that are no longer passed. */
  readonly removed?: ReadonlySet<t.Node>
  /** Whether a file is worth parsing for the sake of this. */
  readonly enters?: (file: string) => boolean
  /** Whether a module that is reached at all also keeps what runs when it is loaded. */
  readonly keepsEffects?: boolean
  /** The size past which it need not count on. */
  readonly enough?: number
}

/** A model of tree shaking: the code that some roots keep in a bundle, and about how large that is. */
export class Shaken {
  bytes = 0
  readonly modules = new Set<Module>()
  /** Each piece that is kept, and its module. */
  readonly pieces = new Map<t.Node, Module>()
  readonly #counted = new Set<unknown>()
  readonly #steps: (() => void)[] = []

  constructor(
    private readonly world: World,
    private readonly options: ShakingOptions = {},
  ) {}

  keep(roots: readonly Piece[], variables: readonly SourceVariable[] = []): this {
    this.start(roots)
    for (const each of variables) this.#use(each)
    return this.finish()
  }

  /** Adds roots, for `finish` to follow. */
  start(roots: readonly Piece[]): this {
    for (const [module, piece] of roots) this.#steps.push(() => this.#add(module, piece))
    return this
  }

  /** Goes on to the end. After a wait for a file, it can be called again. */
  finish(): this {
    const done = new Set<() => void>()
    try {
      mapAll(this.#steps, (step) => {
        if (this.bytes <= (this.options.enough ?? Infinity)) step()
        done.add(step)
      })
    } finally {
      const left = this.#steps.filter((step) => !done.has(step))
      this.#steps.length = 0
      for (const step of left) this.#steps.push(step)
    }
    return this
  }

  #isCounted(thing: unknown): boolean {
    return this.#counted.size === this.#counted.add(thing).size
  }

  #add(module: Module, piece: t.Node): void {
    if (this.pieces.has(piece)) return
    const { bytes, names, loads, fragments } = measure(
      piece,
      this.options.rewritesIn?.(module, piece),
      this.options.removed,
    )
    this.pieces.set(piece, module)
    this.bytes += bytes
    this.#reach(module)
    for (const [variable, key] of names) this.#use(variable, key)
    for (const specifier of loads) this.#load(module, specifier, true)
    for (const copy of copiesIn(fragments)) {
      if (this.#isCounted(copy.name)) continue
      this.bytes += copy.bytes
      for (const each of copy.variables) this.#use(each)
    }
  }

  #reach(module: Module): void {
    if (this.modules.size === this.modules.add(module).size || !this.options.keepsEffects) return
    for (const piece of piecesOf(module))
      if (hasEffect(piece)) this.#steps.push(() => this.#add(module, piece))
    for (const each of module.program.body)
      if (each.type === 'ImportDeclaration' && each.specifiers.length === 0)
        this.#load(module, each.source.value, false)
  }

  #enters(importer: Module, specifier: string): boolean {
    const file = this.world.program.imports(importer.id).files.get(specifier)
    return file === undefined || (this.options.enters?.(file) ?? true)
  }

  #load(importer: Module, specifier: string, whole: boolean): void {
    this.#steps.push(() => {
      const module = this.#enters(importer, specifier)
        ? this.world.program.imported(importer, specifier)
        : undefined
      if (module) this.#reach(module)
      if (module && whole) this.useExports(module)
    })
  }

  /** Keeps one export of a module, or all. */
  useExports(module: Module, name?: string): void {
    this.#reach(module)
    if (name === undefined) {
      if (this.#isCounted(module)) return
      for (const star of module.stars) this.#load(module, star, true)
    }
    for (const each of name === undefined ? module.exports.keys() : [name]) {
      this.#steps.push(() => {
        const target = followExport(this.world.program, module, each)
        if (target && 'variable' in target) this.#use(target.variable)
        else if (target && 'namespace' in target) this.useExports(target.namespace)
      })
    }
  }

  #use(variable: SourceVariable, key?: string): void {
    const { module } = variable
    const imported = module.imports.get(variable)
    if (!imported) {
      if (!this.#isCounted(variable))
        this.#steps.push(() => this.#add(module, variable.declaration!))
      return
    }
    this.#steps.push(() => {
      if (!this.#enters(module, imported.specifier)) return
      const target = this.world.targetOf(variable)
      const core =
        target && 'core' in target ? this.world.program.imported(module, CORE) : undefined
      if (core)
        this.useExports(core, imported.name === '*' ? key : (target as { core: string }).core)
      else if (!target || 'core' in target)
        this.bytes += this.#isCounted(variable) ? 0 : UNSEEN_BYTES
      else if ('namespace' in target) this.useExports(target.namespace, key)
      else this.#use('json' in target ? target.json : target.variable)
    })
  }
}

/** How much code some variables keep in a bundle. */
export function bytesBehind(world: World, variables: SourceVariable[]): number {
  return new Shaken(world).keep([], variables).bytes
}
