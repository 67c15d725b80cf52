import type * as t from '@babel/types'
import type { Residual, Rewrite } from './emit/caller.js'
import { obstaclesIn, type Obstacle } from './emit/check.js'
import { cloneCopy, toCopy, toFragment, type EmitOptions } from './emit/copies.js'
import type { HiddenExports } from './emit/hidden-exports.js'
import { legalise } from './emit/legalise.js'
import { Links } from './emit/links.js'
import type { Module } from './lower/module.js'
import { showPlace } from './modules/places.js'
import { passedArguments, soleUse } from './plan/arguments.js'
import { bytesBehind } from './plan/bundle-size.js'
import type { Outcome } from './plan/outcome.js'
import { describeArguments, keptTests } from './plan/report.js'
import { finish, prune } from './prune/prune.js'
import type { Assumptions } from './specialise/assumptions.js'
import { whyNotReplaced } from './specialise/class-templates.js'
import { attempt, Findings, Unsupported, type Frame } from './specialise/frame.js'
import { nameOf } from './specialise/inlining.js'
import {
  describe,
  foldRootArguments,
  leaksOf,
  specialiseCall,
  type RootArguments,
} from './specialise/root-call.js'
import { couldLoseSetUp, LOSES_SET_UP } from './specialise/set-up.js'
import { weighCalls } from './specialise/sharing.js'
import type { Closure, ObjectValue } from './specialise/values.js'
import type { World } from './specialise/world.js'
import * as b from './syntax/build.js'
import { isPure } from './syntax/effects.js'
import { isSource, notes, type SourceVariable } from './syntax/notes.js'
import { print } from './syntax/print.js'
import { contains, isLoop, type Call } from './syntax/walk.js'

// The passes, in order. `modules` and `lower` have run on each file by the time that it is read.
//
//   modules → lower → specialise → prune → shake → emit
//
// `shake` looks at the whole build, so the planner runs it once all calls have their copies.

export interface Job {
  readonly world: World
  readonly hidden: HiddenExports
  /** The module that has the call. */
  readonly module: Module
  readonly call: Call
  /** Whether to unroll and inline only where that makes the code smaller. */
  readonly frugal?: boolean
  readonly assumptions?: Assumptions
}

/** Makes a template's copy for one call of the user's. */
export function compileCall(job: Job, template: Closure | ObjectValue): Outcome {
  const { world, hidden, module, call, frugal, assumptions } = job
  const { program } = world
  const { mode, trace } = program.settings
  const closure = template.kind === 'object' ? { ...template.code!, home: template.home } : template
  const from = closure.frame.module
  const isForwarded = closure.home?.kind === 'function'
  const head = {
    call,
    kind: 'template',
    name: nameOf(closure),
    callee: closure.node,
    isForwarded,
  } as const
  const allLocal = mode === 'transpile' || mode === 'inline'
  let links = new Links(program, hidden, module)
  let failure: string | undefined

  const passes = (frame: Frame): Outcome | undefined => {
    const { run } = frame
    const args = foldRootArguments(frame, call)
    const { folded, reasons, hasConstants } = describeArguments(frame, args, closure)
    if (!hasConstants) throw new Unsupported(reasons.join('; ') || 'it takes no arguments')
    if (mode === 'transpile' && from !== module)
      throw new Unsupported('it is in another file, and this build does not bundle')
    if (from !== module && couldLoseSetUp(from)) throw new Unsupported(LOSES_SET_UP)
    trace?.('lower', print(closure.node).code)

    const { copy, result } = specialiseCall(frame, call, template, args)
    weighCalls(run, (variables) => bytesBehind(world, variables))
    if (run.mistaken) return undefined
    failure = run.failures[0]
    const whyShared = template.kind === 'object' ? whyNotReplaced(world, template, call) : undefined
    if (whyShared) throw new Unsupported(whyShared)
    trace?.('specialise', print(copy).code)

    const isLegacy = !from.modern && run.inlined.every((each) => !each.closure.frame.module.modern)
    prune(copy, isLegacy)
    trace?.('prune', print(copy).code)

    const isLocal = allLocal || from === module || usesCaller(copy, links)
    const obstacles = obstaclesIn(copy, isLocal ? module : from, isLocal)
    if (obstacles.some((each) => each.isLocal) && !allLocal && from !== module) {
      links = new Links(program, hidden, module, false)
      run.mistaken = true
    } else avoid(frame, obstacles)
    if (run.mistaken) return undefined

    const keepsArrayType =
      run.picksArrayType &&
      (contains(copy, isLoop) || args.known.some(({ value }) => value.kind === 'built-in'))
    const { kernels } = run
    const isFaster = keepsArrayType || kernels !== undefined
    const identity = keepsArrayType
      ? args.known.map(({ value }) => describe(value)).join()
      : undefined
    const options: EmitOptions = { links, isLegacy, home: from, allLocal, identity }
    const isConstant = result?.value.kind === 'primitive' && isPure(result.code)
    const rewrite: Rewrite = isConstant
      ? { literal: toFragment(b.literal((result.value as { value: unknown }).value), options) }
      : rewriteWith(copy, {
          ...options,
          args,
          name: head.name,
          job,
          assumed: run.closures.filter(({ node, slot }) => !slot && assumptions?.has(node)).length,
          isPure: result !== undefined && notes(result.code).pure === true,
        })
    if ('copy' in rewrite) trace?.('emit', rewrite.copy.text.code)
    const reason =
      [...reasons, ...run.remarks, ...(isForwarded ? [] : leaksOf(frame, args, call))].join('; ') ||
      undefined
    return { ...head, rewrite, isFaster, folded, reason, kept: keptTests(run), failure, kernels }
  }

  try {
    // What only this call uses is passed to the copy, so that its unread parts can go.
    const passed = new Set(call.arguments.map(soleUse))
    const canName = (variable: SourceVariable, assigns: boolean): boolean =>
      !passed.has(variable) && links.find(variable, assigns) !== undefined
    return attempt(
      world,
      module,
      new Findings(),
      { now: call, canName, frugal, assumptions },
      passes,
    )!
  } catch (error) {
    if (!(error instanceof Unsupported)) throw error
    return { ...head, folded: [], reason: error.message, failure }
  }
}

interface CopyOptions extends EmitOptions, Pick<Residual, 'job' | 'assumed'> {
  readonly name: string
  readonly args: RootArguments
  readonly isPure: boolean
}

/** Emits a pruned copy, and keeps its code for `shake`. */
function rewriteWith(root: Residual['root'], options: CopyOptions): Rewrite {
  const { name, args, isPure, isLegacy, job, assumed } = options
  const emitted = cloneCopy(root)
  const passed = passedArguments(emitted, args)
  finish(emitted)
  const without = (parts: ReadonlySet<t.Node>): Rewrite => {
    const thinner = cloneCopy(root, parts)
    prune(thinner, isLegacy)
    return rewriteWith(thinner, options)
  }
  const residual = { root, sources: args.sources, job, assumed, without }
  return { copy: toCopy(emitted, name, options), ...passed, isPure, residual }
}

function usesCaller(root: t.Node, links: Links): boolean {
  return contains(root, (node) => {
    const { variable } = notes(node)
    return variable && isSource(variable) && variable.module === links.caller
  })
}

/** Has the next attempt leave alone each function whose code cannot be in the copy. */
function avoid({ run }: Frame, obstacles: readonly Obstacle[]): void {
  const { shared } = run.findings
  const known = new Set(shared.keys())
  const reasonOf = ({ what, node }: Obstacle): string =>
    `it uses ${what}, at ${showPlace(run.world.program, node)}`
  for (const obstacle of obstacles) {
    const { origin } = obstacle
    if (!origin || origin.isRoot || known.has(origin.fn)) continue
    shared.set(origin.fn, reasonOf(obstacle))
    run.mistaken = true
  }
  if (!run.mistaken && obstacles.length > 0) throw new Unsupported(reasonOf(obstacles[0]))
}

/** The text for a constant result, if its names mean the same at the call. */
export function literalFor(
  { world, hidden, module }: Job,
  code: t.Expression,
): Rewrite | undefined {
  const { mode } = world.program.settings
  const isHidden = (node: t.Node): boolean => {
    const { global, variable } = notes(node)
    const isOwn = variable !== undefined && isSource(variable) && variable.module === module
    return (global || isOwn) && module.innerNames.has((node as t.Identifier).name)
  }
  if (obstaclesIn(code, module, true).length > 0 || contains(code, isHidden)) return undefined
  const links = new Links(world.program, hidden, module)
  const fragment = toFragment(code, {
    links,
    home: module,
    isLegacy: !module.modern,
    allLocal: mode === 'transpile' || mode === 'inline',
  })
  return { literal: { ...fragment, node: legalise(fragment.node, !module.modern) } }
}
