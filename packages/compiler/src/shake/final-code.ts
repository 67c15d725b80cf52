import type * as t from '@babel/types'
import type { Residual, Rewrite } from '../emit/caller.js'
import { forwardedCall } from '../lower/forwarding.js'
import { exportedName, type Module } from '../lower/module.js'
import { usesOf } from '../modules/references.js'
import { hasEffect, pieceOf } from '../plan/pieces.js'
import { variablesOf, type World } from '../specialise/world.js'
import {
  isSource,
  notes,
  sourceVariable,
  type SourceVariable,
  type Variable,
} from '../syntax/notes.js'
import { forEachChild, isFunction, type Call } from '../syntax/walk.js'

/** What the plugin does to the text of a build. Any other call runs as it was written. */
export interface Edits {
  readonly rewrites: ReadonlyMap<t.Node, Rewrite>
  /** The properties that are cut from literals in the text. */
  readonly removed: ReadonlySet<t.Node>
}

/** The program as it will be shipped: the source with its edits, and the copies. */
export class FinalCode {
  readonly #removed: Set<t.Node>
  readonly #calls = new Map<t.Node, Call>()
  readonly #inCopies = new Map<Variable, t.Node[]>()
  readonly #declarations = new Map<Variable, t.Node>()
  /** The variables that a constant result holds. */
  readonly #inLiterals = new Set<Variable>()
  readonly #references = new Map<Variable, t.Node[] | undefined>()

  constructor(
    readonly world: World,
    private readonly edits: Edits,
  ) {
    this.#removed = new Set(edits.removed)
    for (const rewrite of edits.rewrites.values())
      if ('copy' in rewrite) for (const part of rewrite.removed) this.#removed.add(part)
    for (const [call, rewrite] of edits.rewrites) {
      if (this.isGone(call)) continue
      if ('copy' in rewrite) this.#index(call as Call, rewrite.residual.root)
      else for (const each of rewrite.literal.variables) this.#inLiterals.add(this.origin(each))
    }
  }

  #index(call: Call, root: t.Node): void {
    this.#calls.set(root, call)
    const visit = (node: t.Node): void => {
      const { variable, role } = notes(node)
      if (variable && role === 'declare') this.#declarations.set(variable, node)
      else if (variable) {
        const origin = this.origin(variable)
        if (!this.#inCopies.has(origin)) this.#inCopies.set(origin, [])
        this.#inCopies.get(origin)!.push(node)
      }
      forEachChild(node, (child) => {
        notes(child).parent = node
        visit(child)
      })
    }
    notes(root).parent = undefined
    visit(root)
  }

  /** The variable that an import stands for. */
  origin(variable: Variable): Variable {
    const target = isSource(variable) && variable.kind === 'import' && this.world.targetOf(variable)
    return target && 'variable' in target ? target.variable : variable
  }

  /** The calls that have copies, by the copy's code. */
  get copies(): ReadonlyMap<t.Node, Call> {
    return this.#calls
  }

  residualOf(call: t.Node): Residual | undefined {
    const rewrite = this.edits.rewrites.get(call)
    return rewrite && 'copy' in rewrite ? rewrite.residual : undefined
  }

  isInCopy(variable: Variable): boolean {
    return this.#inCopies.has(variable)
  }

  /** The identifier that declares a copy's own variable. */
  declarationOf(variable: Variable): t.Node | undefined {
    return this.#declarations.get(variable)
  }

  /** Whether a private name is that of a field which no accessor or decorator can read. */
  isField(variable: Variable): boolean {
    const id = this.#declarations.get(variable)
    const member = isSource(variable) ? variable.declaration : id && notes(id).parent
    return member?.type === 'ClassPrivateProperty' && !member.decorators?.length
  }

  /** Whether an edit takes a node out of the text. */
  isGone(node: t.Node): boolean {
    for (let each = node, parent; (parent = notes(each).parent); each = parent) {
      const rewrite = this.edits.rewrites.get(parent)
      const isDropped = rewrite && !('copy' in rewrite && rewrite.args.includes(each))
      if (isDropped || this.#removed.has(each)) return true
    }
    return false
  }

  /** Each mention of a variable that is shipped, or `undefined` if code out of sight can name it. */
  referencesOf(variable: Variable): t.Node[] | undefined {
    if (!this.#references.has(variable)) {
      // Meanwhile it counts as used, which ends the search among functions that call each other.
      this.#references.set(variable, undefined)
      try {
        const written = isSource(variable) ? this.#inText(variable) : []
        const copied = this.#inCopies.get(variable) ?? []
        this.#references.set(variable, written && [...written, ...copied])
      } catch (error) {
        // It is asked again after a wait for a file.
        this.#references.delete(variable)
        throw error
      }
    }
    return this.#references.get(variable)
  }

  #inText(variable: SourceVariable): t.Node[] | undefined {
    // What a namespace exports is also a property of it.
    if (variable.declaration && notes(variable.declaration).sealed === 'namespace') return undefined
    if (variable.block.type !== 'Program') return variable.references.filter(this.#isKept)
    const { program, census } = this.world
    const { module } = variable
    const name = exportedName(variable)
    if (this.#inLiterals.has(variable) || this.#hasCopiedNamespace()) return undefined
    if (name !== undefined && !census.seesImportersOf(module, name)) return undefined
    const indirect: (t.Node[] | undefined)[] = []
    const onAlias = (alias: SourceVariable, isNamespace: boolean): void => {
      if (!isNamespace) indirect.push(this.referencesOf(alias))
      else if (this.isInCopy(alias) || this.#inLiterals.has(alias)) indirect.push(undefined)
    }
    const uses = usesOf(program, census, module, variable, { onAlias })
    if (!Array.isArray(uses) || !indirect.every((each) => each !== undefined)) return undefined
    return uses
      .filter(({ node, module }) => this.#isKept(node) && !this.#isInDeadCode(node, module))
      .map(({ node }) => node)
      .concat(...indirect)
  }

  readonly #isKept = (node: t.Node): boolean => !this.isGone(node)

  #namespaces?: boolean

  /** Through a namespace, a copy could reach any export under no name of its own. */
  #hasCopiedNamespace(): boolean {
    return (this.#namespaces ??= [...this.#inCopies.keys(), ...this.#inLiterals].some((each) => {
      const target = isSource(each) && each.kind === 'import' && this.world.targetOf(each)
      return target && 'namespace' in target
    }))
  }

  /** Whether a node is in a function that nothing calls: a template with copies, or one of the app's. */
  #isInDeadCode(node: t.Node, { id }: Module): boolean {
    const piece = pieceOf(node)
    if (piece.type !== 'FunctionDeclaration' && piece.type !== 'VariableDeclarator') return false
    const init = piece.type === 'VariableDeclarator' ? piece.init : piece
    const isTemplate = init && this.world.markerCalled(init) === 'template'
    const isOwn = this.world.program.graph.arrivals.isOwn(id) || forwardedCall(piece)
    const fn = isTemplate ? (init as Call).arguments[0] : init
    if (!(isTemplate || isOwn) || !isFunction(fn) || hasEffect(piece, (call) => call === init))
      return false
    const variables =
      piece.type === 'VariableDeclarator' ? variablesOf(piece) : [sourceVariable(piece.id)!]
    return variables.every((each) => this.referencesOf(each)?.length === 0)
  }
}
