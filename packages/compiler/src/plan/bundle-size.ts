import type * as t from '@babel/types'
import type { Rewrite } from '../emit/caller.js'
import { copiesIn, type Fragment } from '../emit/copies.js'
import type { Module } from '../lower/module.js'
import { followExport, type Target } from '../modules/exports.js'
import { CORE } from '../modules/packages.js'
import { mapAll } from '../modules/program.js'
import type { World } from '../specialise/world.js'
import { isTopLevel, notes, sourceVariable, type SourceVariable } from '../syntax/notes.js'
import { forEachChild, isMember, staticKey } from '../syntax/walk.js'
import { ownBytes } from '../syntax/weigh.js'

/** What is allowed for something from a package that the compiler does not read. */
const UNSEEN_BYTES = 400

/** A variable, or a member of a namespace. */
type Name = readonly [SourceVariable, string?]

interface Piece {
  readonly bytes: number
  readonly names: readonly Name[]
  readonly fragments: readonly Pick<Fragment, 'copies'>[]
}

const plainPieces = new WeakMap<t.Node, Piece>()

/** A top-level declaration or statement as it would be with some of its calls rewritten. */
function measure(root: t.Node, rewrites: ReadonlyMap<t.Node, Rewrite>): Piece {
  let bytes = 0
  const names: Name[] = []
  const fragments: Pick<Fragment, 'copies'>[] = []
  const removed = new Set<t.Node>()
  const visit = (node: t.Node): void => {
    if (removed.has(node)) return
    const rewrite = rewrites.get(node)
    if (rewrite && 'literal' in rewrite) {
      bytes += rewrite.literal.bytes
      names.push(...[...rewrite.literal.variables].map((each) => [each] as const))
    } else if (rewrite) {
      bytes += 3 + rewrite.args.length
      fragments.push({ copies: new Set([rewrite.copy]) })
      for (const part of rewrite.removed) removed.add(part)
      rewrite.args.forEach(visit)
    } else {
      bytes += ownBytes(node)
      const { parent, role } = notes(node)
      const variable = sourceVariable(node)
      if (variable && role !== 'declare' && isTopLevel(variable))
        names.push([
          variable,
          isMember(parent) && parent.object === node ? staticKey(parent) : undefined,
        ])
      forEachChild(node, visit)
    }
  }
  visit(root)
  return { bytes, names, fragments }
}

/** A model of tree shaking: the code that some roots keep in a bundle, and about how large that is. */
export class Shaken {
  bytes = 0
  /** The modules that it has reached. */
  readonly modules = new Set<Module>()
  readonly #seen = new Set<unknown>()

  constructor(
    private readonly world: World,
    private readonly rewrites: ReadonlyMap<t.Node, Rewrite> = new Map(),
    /** The modules that have a rewritten call. */
    private readonly rewritten: ReadonlySet<Module> = new Set(),
    /** Whether a file is worth parsing for the sake of this. */
    private readonly enters: (file: string) => boolean = () => true,
  ) {}

  keep(
    roots: readonly (readonly [Module, t.Node])[],
    variables: readonly SourceVariable[] = [],
  ): this {
    const names: Name[] = variables.map((each) => [each])
    const add = (module: Module, node: t.Node): void => {
      if (this.#isKnown(node)) return
      this.modules.add(module)
      if (!this.rewritten.has(module) && !plainPieces.has(node))
        plainPieces.set(node, measure(node, new Map()))
      const piece = this.rewritten.has(module)
        ? measure(node, this.rewrites)
        : plainPieces.get(node)!
      this.bytes += piece.bytes + 1
      for (const name of piece.names) names.push(name)
      for (const copy of copiesIn(piece.fragments)) {
        if (this.#isKnown(copy.name)) continue
        this.bytes += copy.bytes
        for (const each of copy.variables) names.push([each])
      }
    }
    for (const [module, node] of roots) add(module, node)
    mapAll(names, ([variable, key]) => {
      if (variable.kind !== 'import') return add(variable.module, variable.declaration!)
      const targets = this.#follow(variable, key)
      if (!targets && !this.#isKnown(variable)) this.bytes += UNSEEN_BYTES
      for (const each of targets ?? []) if (!this.#isKnown(each)) names.push([each])
    })
    return this
  }

  #isKnown(thing: unknown): boolean {
    return this.#seen.size === this.#seen.add(thing).size
  }

  #follow(variable: SourceVariable, key?: string): SourceVariable[] | undefined {
    const { program } = this.world
    const { module } = variable
    const file = program.imports(module.id).files.get(module.imports.get(variable)!.specifier)
    if (file && !this.enters(file)) return []
    const variablesOf = (
      target: Target | undefined,
      member?: string,
    ): SourceVariable[] | undefined => {
      if (!target) return undefined
      if ('variable' in target || 'json' in target)
        return ['json' in target ? target.json : target.variable]
      const owner = 'core' in target ? program.imported(module, CORE) : target.namespace
      const name = 'core' in target && target.core !== '*' ? target.core : member
      if (!owner) return undefined
      const names = name === undefined ? [...owner.exports.keys()] : [name]
      return names.flatMap((each) => {
        const found = followExport(program, owner, each)
        return found && 'variable' in found ? [found.variable] : []
      })
    }
    return variablesOf(this.world.targetOf(variable), key)
  }
}

/** How much code some variables keep in a bundle. */
export function bytesBehind(world: World, variables: SourceVariable[]): number {
  return new Shaken(world).keep([], variables).bytes
}
