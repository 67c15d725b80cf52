import type * as t from '@babel/types'
import { targetsOf } from '../lower/bind.js'
import { forwardedCall } from '../lower/forwarding.js'
import { DEFAULT } from '../lower/lower.js'
import type { Module } from '../lower/module.js'
import { isInitialised } from '../lower/timing.js'
import type { Census } from '../modules/census.js'
import { followImport, type Target } from '../modules/exports.js'
import { Memo, type Program } from '../modules/program.js'
import { isTopLevel, notes, sourceVariable, type SourceVariable } from '../syntax/notes.js'
import { isCall, isFunction, isMember, isUsing, isWithin, staticKey } from '../syntax/walk.js'
import { coreExport, coreName } from './built-ins.js'
import { parseExpansion } from './expansions.js'
import { foldExpression } from './expressions.js'
import { attempt, Findings, Site, Unsupported, type Frame } from './frame.js'
import { closureOf } from './functions.js'
import { escape, realiseAll } from './heap.js'
import { propertyOf } from './members.js'
import { bindPattern } from './patterns.js'
import { couldLoseSetUp } from './set-up.js'
import { markerOf, UNKNOWN, type Closure, type ObjectValue, type Value } from './values.js'
import { foldOpaque, openScope, valueOfVariable } from './variables.js'

/** A variable's value, and whether it surely has it yet. */
export interface Found {
  readonly value: Value
  readonly ready: boolean
}

/** What outlasts a mistaken world, so that the next does better. */
export class Lessons {
  readonly findings = new Map<t.Node, Findings>()
  /** The calls of a constexpr that ran out of time. */
  readonly slow = new Map<t.Node, string>()
  readonly expansions = new Map<string, Closure>()
}

/**
 * The values of the variables in the user's own code, each worked out when it is first asked for.
 * Their objects are taken to be unchanged. If `verify` finds one that is not, the world is mistaken.
 */
export class World {
  mistaken = false
  /** The module being compiled. */
  caller!: Module
  readonly slow: Lessons['slow']
  /** The inner names of the classes that each declaration makes. */
  readonly selves = new Map<t.Node, SourceVariable[]>()
  readonly #declared: Memo<t.Node, Map<SourceVariable, Value>>
  readonly #imported: Memo<SourceVariable, Target | undefined>
  /** The declarations being evaluated, and whether each has been asked for meanwhile. */
  readonly #busy = new Map<t.Node, boolean>()

  constructor(
    readonly program: Program,
    readonly census: Census,
    private readonly lessons: Lessons,
  ) {
    this.slow = lessons.slow
    this.#declared = new Memo(program)
    this.#imported = new Memo(program)
  }

  relyOn(owner: SourceVariable): void {
    this.program.needs.owners.add(owner)
  }

  expansion(text: string): Closure {
    const { expansions } = this.lessons
    if (!expansions.has(text)) expansions.set(text, parseExpansion(text))
    return expansions.get(text)!
  }

  /** Evaluates a piece of the user's code for what it gives and what it does, not for its code. */
  evaluate<Result>(
    module: Module,
    node: t.Node,
    work: (frame: Frame) => Result,
  ): Result | undefined {
    const { findings } = this.lessons
    if (!findings.has(node)) findings.set(node, new Findings())
    try {
      return attempt(this, module, findings.get(node)!, { now: node }, work)
    } catch (error) {
      if (!(error instanceof Unsupported)) throw error
      attempt(this, module, new Findings(), { now: node }, (frame) => foldOpaque(frame, node, ''))
      return undefined
    }
  }

  targetOf(variable: SourceVariable): Target | undefined {
    const { module } = variable
    return this.#imported.get(variable, () =>
      followImport(this.program, module, module.imports.get(variable)!),
    )
  }

  /** What a variable holds for code that runs at `now`. */
  lookUp(variable: SourceVariable, now: t.Node): Found {
    if (variable.kind === 'import') {
      const target = this.targetOf(variable)
      return target ? this.follow(target, now) : { value: UNKNOWN, ready: true }
    }
    const declaration = declarationOf(variable)
    const ready = variable.kind === 'self' || isInitialised(variable, now)
    if (!declaration) return { value: UNKNOWN, ready }
    if (this.#busy.has(declaration))
      return (this.#busy.set(declaration, true), { value: UNKNOWN, ready: false })
    const values = this.#declared.get(declaration, () =>
      this.#declare(variable.module, declaration),
    )
    return { value: values.get(variable) ?? UNKNOWN, ready }
  }

  follow(target: Target, now: t.Node): Found {
    if ('variable' in target) {
      const { variable } = target
      const found = this.lookUp(variable, now)
      const reader = now.loc?.filename ?? ''
      // In a cycle, an early read of a `var` gives `undefined`, and does not throw.
      const mayBeEarly =
        variable.kind === 'var' &&
        variable.name !== DEFAULT &&
        variable.module.id !== reader &&
        !markerOf(found.value) &&
        this.census.leadsTo(variable.module.id, reader)
      // A marked function is still found, so that the report can say why its calls stay.
      const mustBeNamed = !markerOf(found.value) && couldLoseSetUp(variable.module)
      return mayBeEarly || mustBeNamed ? { value: found.value, ready: false } : found
    }
    if ('core' in target) return { value: coreExport(target.core), ready: true }
    if ('namespace' in target)
      return { value: { kind: 'namespace', module: target.namespace }, ready: true }
    const { value } = this.lookUp(target.json, now)
    const read = (frame: Frame): Value => propertyOf(frame, value, target.key, now).value
    return { value: attempt(this, target.json.module, new Findings(), { now }, read), ready: true }
  }

  /** The marker that a call is of, if it is of one. */
  markerCalled(node: t.Node): string | undefined {
    if (!isCall(node)) return undefined
    const root = isMember(node.callee) ? node.callee.object : node.callee
    const variable = sourceVariable(root)
    const init = (variable?.declaration as t.VariableDeclarator | undefined)?.init
    if (
      !variable ||
      (variable.kind !== 'import' && !(init?.type === 'Identifier' || isMember(init)))
    )
      return undefined
    const file = variable.module.imports.get(variable)?.specifier
    const id = file && this.program.imports(variable.module.id).files.get(file)
    if (id && !file.startsWith('@diecast/') && !this.program.reachesMarker(id)) return undefined
    const target = variable.kind === 'import' ? this.targetOf(variable) : undefined
    // A function or an object is no marker, and evaluating it to be sure could take long.
    if (
      target &&
      'variable' in target &&
      !/Identifier|Member/.test(
        (target.variable.declaration as t.VariableDeclarator).init?.type ?? '',
      )
    )
      return undefined
    const { value } = this.lookUp(variable, node)
    if (root === node.callee || value.kind !== 'namespace')
      return root === node.callee ? coreName(value) : undefined
    const key = staticKey(node.callee)
    const member = (frame: Frame): Value => propertyOf(frame, value, key, node).value
    return /^(template|constexpr|staticAssert|kernel)$/.test(key ?? '')
      ? coreName(attempt(this, variable.module, new Findings(), { now: node }, member))
      : undefined
  }

  /** The call by which a library's function hands all that it is given to a template. */
  forwardedIn(module: Module, node: t.Node | undefined): t.CallExpression | undefined {
    return this.program.graph.arrivals.isOwn(module.id) ? undefined : forwardedCall(node)
  }

  #templateBehind(module: Module, node: t.Node): Closure | undefined {
    const variable = sourceVariable(this.forwardedIn(module, node)?.callee)
    const value = variable && this.lookUp(variable, node).value
    const isTemplate = value?.kind === 'closure' && value.marker === 'template'
    return isTemplate && !notes(value.node).receiver && !notes(value.node).argumentList
      ? value
      : undefined
  }

  #declare(module: Module, node: t.Node): Map<SourceVariable, Value> {
    if (node.type === 'FunctionDeclaration') {
      const variable = sourceVariable(node.id)!
      const closure =
        this.#templateBehind(module, node) ?? closureOf({ module, site: new Site() } as Frame, node)
      return new Map([
        [variable, { ...closure, home: isTopLevel(variable) ? variable : undefined }],
      ])
    }
    this.#busy.set(node, false)
    try {
      const result = this.evaluate(module, node, (frame) =>
        this.#initialise(frame, node as t.VariableDeclarator),
      )
      return result
        ? this.#seal(node as t.VariableDeclarator, result.frame)
        : new Map<SourceVariable, Value>()
    } finally {
      this.#busy.delete(node)
    }
  }

  #initialise(frame: Frame, node: t.VariableDeclarator): { frame: Frame } {
    const { run } = frame
    const variables = variablesOf(node)
    const source = foldExpression(frame, node.init!)
    if (
      notes(node.init!).sealed === 'enum' &&
      source.value.kind === 'object' &&
      hasOnlyPrimitives(source.value)
    )
      source.value.isEnum = true
    let values = [source.value]
    if (node.id.type !== 'Identifier') {
      const inner = openScope(frame, node, variables)
      bindPattern(inner, node.id, source, [])
      values = variables.map((each) => valueOfVariable(inner, each, node))
    }
    variables.forEach((each, i) => run.selves.push([each, values[i]]))
    // What its closures could do is settled now, as they are called from anywhere.
    for (const value of values) realiseAll(run, value)
    if (this.#busy.get(node)) for (const value of values) escape(run, value, node)
    return { frame }
  }

  /** Hands what an initialiser has made over to the variable, for all later code to share. */
  #seal(node: t.VariableDeclarator, { run }: Frame): Map<SourceVariable, Value> {
    const variables = variablesOf(node)
    for (const closure of run.closures) closure.slot = undefined
    for (const cell of run.cells) {
      cell.owner = variables[0]
      if (!cell.frozen) cell.lost ??= cell.site.changed.get(cell.key)
    }
    const values = new Map(run.selves)
    for (const variable of variables.filter(isTopLevel)) {
      const value = values.get(variable)!
      const isNew =
        value.kind === 'object'
          ? value.keys.owner === variables[0]
          : value.kind === 'closure' &&
            (value.marker || isWithin(value.node, node) || run.closures.includes(value))
      if (isNew) (value as Closure).home ??= variable
    }
    this.selves.set(node, [...values.keys()])
    return values
  }
}

function hasOnlyPrimitives({ cells }: ObjectValue): boolean {
  return [...cells.values()].every(({ value }) => value?.kind === 'primitive')
}

export function variablesOf(node: t.VariableDeclarator): SourceVariable[] {
  return targetsOf(node.id).map((each) => sourceVariable(each)!)
}

/** The declaration that gives a variable the value that it keeps, if there is one. */
export function declarationOf(variable: SourceVariable): t.Node | undefined {
  let node = variable.declaration
  if (variable.kind === 'self' && node?.type === 'ClassExpression') {
    while (node && node.type !== 'VariableDeclarator')
      node = isFunction(node) ? undefined : notes(node).parent
  } else if (variable.reassigned || variable.kind === 'self') return undefined
  if (variable.module.problem) return undefined
  if (node?.type === 'FunctionDeclaration') return node
  if (node?.type !== 'VariableDeclarator' || !node.init) return undefined
  const statement = notes(node).parent as t.VariableDeclaration
  const holder = notes(statement).parent!
  const variables = variablesOf(node)
  // A `var` in a block or a loop may never be set.
  const isSure =
    statement.kind !== 'var' ||
    holder === variables[0]?.block ||
    holder.type === 'ExportNamedDeclaration'
  return isSure &&
    variables.length > 0 &&
    !isUsing(statement) &&
    !variables.some((each) => each.reassigned)
    ? node
    : undefined
}
