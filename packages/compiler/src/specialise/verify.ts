import type * as t from '@babel/types'
import { Memo, type Needs } from '../modules/program.js'
import { usesOf, type Use } from '../modules/references.js'
import { notes, sourceVariable, type SourceVariable } from '../syntax/notes.js'
import { isExpression, isFunction, isMember, isPattern } from '../syntax/walk.js'
import { foldExpression } from './expressions.js'
import { attempt, Findings, type Frame } from './frame.js'
import { escape } from './heap.js'
import { foldStatement } from './statements.js'
import { candidatesOf, type Value } from './values.js'
import { foldOpaque } from './variables.js'
import { declarationOf, variablesOf, type World } from './world.js'

/**
 * Checks that nothing in the build changes the objects that a result relies on. Each use of their
 * variables is evaluated by the same rules as a copy is, and what that sets or lets loose is lost.
 */
export class Verifier {
  readonly #owners: Memo<t.Node, void>
  readonly #sites: Memo<t.Node, void>

  constructor(private readonly world: World) {
    this.#owners = new Memo(world.program)
    this.#sites = new Memo(world.program)
  }

  /** Afterwards, the world is mistaken if the result was. */
  verify(needs: Needs): void {
    const done = new Set<SourceVariable>()
    for (let isGrowing = true; isGrowing;) {
      const owners = [...needs.all()]
        .flatMap((each) => [...each.owners])
        .filter((each) => !done.has(each))
      isGrowing = owners.length > 0
      for (const owner of owners) {
        done.add(owner)
        const declaration = owner.declaration as t.VariableDeclarator
        this.world.program.noting(needs, () =>
          this.#owners.get(declaration, () => this.#check(owner, declaration)),
        )
      }
    }
  }

  #check({ module }: SourceVariable, declaration: t.VariableDeclarator): void {
    const { world } = this
    const { asConst, sealed } = notes(declaration.init!)
    for (const variable of world.selves.get(declaration) ?? []) {
      // Those who import the build are trusted to keep to the type, where it is read-only.
      const isTrusted = asConst === true || sealed === 'enum' || module.id.endsWith('.json')
      const uses = usesOf(world.program, world.census, world.caller, variable, {
        trusted: isTrusted,
      })
      if (Array.isArray(uses)) for (const use of uses) this.#follow(use)
      else
        attempt(world, module, new Findings(), { now: uses }, ({ run }) =>
          escape(run, world.lookUp(variable, uses).value, uses),
        )
    }
  }

  #follow({ node, module }: Use): void {
    const { world } = this
    // Most uses only read a number or a string, whatever is around them.
    let path = node
    while (isRead(notes(path).parent, path)) path = notes(path).parent!
    const isSettled = (frame: Frame): boolean =>
      foldExpression(frame, path as t.Expression).value.kind === 'primitive'
    if (path !== node && world.evaluate(module, path, isSettled)) return

    let site = path
    while (isOperand(site)) site = notes(site).parent!
    const parent = notes(site).parent!
    const variable =
      parent.type === 'VariableDeclarator' && parent.init === site
        ? variablesOf(parent)[0]
        : undefined
    if (variable && declarationOf(variable) === parent) {
      if (
        variablesOf(parent as t.VariableDeclarator).some((each) =>
          holdsOthers(world.lookUp(each, site).value, variable),
        )
      )
        world.relyOn(variable)
      return
    }
    const whole = parent.type === 'ForOfStatement' && parent.right === site ? parent : site
    this.#sites.get(
      whole,
      () => void world.evaluate(module, whole, (frame) => evaluateSite(frame, whole, parent)),
    )
  }
}

function isRead(parent: t.Node | undefined, node: t.Node): boolean {
  if (!isMember(parent) || parent.object !== node || notes(parent).role || parent.computed)
    return false
  const user = notes(parent).parent as { callee?: t.Node; tag?: t.Node }
  return user.callee !== parent && user.tag !== parent
}

/** Whether a node is part of a larger expression that is evaluated with it. */
function isOperand(node: t.Node): boolean {
  const parent = notes(node).parent!
  if (parent.type === 'ClassExpression') return parent.superClass === node
  if (parent.type === 'ObjectMethod') return parent.key === node
  if (isFunction(parent) || parent.type.startsWith('JSX')) return false
  // A member that a pattern sets is evaluated with the whole assignment.
  if (isPattern(parent)) return isInAssignment(parent)
  if (parent.type === 'ObjectProperty')
    return notes(parent).parent!.type === 'ObjectExpression' || isInAssignment(parent)
  return isExpression(parent) || parent.type === 'SpreadElement'
}

function isInAssignment(pattern: t.Node): boolean {
  const parent = notes(pattern).parent!
  return isPattern(parent) || parent.type === 'ObjectProperty'
    ? isInAssignment(parent)
    : parent.type === 'AssignmentExpression'
}

function evaluateSite(frame: Frame, site: t.Node, parent: t.Node): void {
  if (site.type === 'ForOfStatement') return void foldStatement(frame, site, [])
  if (!isExpression(site) || notes(site).role || sourceVariable(site)?.kind === 'private')
    return void foldOpaque(frame, site, '')
  const { value } = foldExpression(frame, site)
  const { test, discriminant } = parent as { test?: t.Node; discriminant?: t.Node }
  const isDropped =
    /^(Expression|ForIn)Statement$/.test(parent.type) || test === site || discriminant === site
  if (!isDropped) escape(frame.run, value, site)
}

/** Whether a value leads to an object of another variable's that could be changed. */
function holdsOthers(value: Value, owner: SourceVariable): boolean {
  const found = new Set(candidatesOf(value))
  for (const each of found) {
    if (each.kind !== 'object') continue
    if (each.keys.owner !== owner && !each.keys.frozen) return true
    for (const part of [each.parent, ...[...each.cells.values()].map((cell) => cell.value)])
      for (const next of part ? candidatesOf(part) : []) found.add(next)
  }
  return false
}
