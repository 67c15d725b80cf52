import type * as t from '@babel/types'
import type { Rewrite } from '../emit/caller.js'
import { copiesIn, type Copy } from '../emit/copies.js'
import type { Module } from '../lower/module.js'
import type { Edits } from '../shake/final-code.js'
import type { World } from '../specialise/world.js'
import { notes } from '../syntax/notes.js'
import { Shaken } from './bundle-size.js'
import type { Outcome } from './outcome.js'
import { hasEffect, pieceOf, piecesOf, type Piece } from './pieces.js'

/** How much the copies may add to what is known of a bundle. The rest of 2% is for the estimate's error. */
const GROWTH = 0.01

/** Copies of a line or so are still made in a bundle too small for that to cover them, up to a total. */
const TINY_BYTES = 80
const ALLOWANCE = 96

/** What is to be done with the calls of a template that cannot all have their usual copies. */
export type Verdict = 'frugal' | 'none'

export type Verdicts = ReadonlyMap<t.Node, Verdict>

export interface Planned {
  readonly module: Module
  readonly outcomes: readonly Outcome[]
}

/** Whether a call's copy has to pay for itself in bytes. */
export function isOptional({ rewrite, isFaster }: Outcome): boolean {
  return rewrite !== undefined && 'copy' in rewrite && !isFaster
}

/** A bundler keeps such a class, as the global may be missing. */
function extendsGlobal(node: t.Node | undefined): boolean {
  return (
    node?.type === 'ClassExpression' && Boolean(node.superClass && notes(node.superClass).global)
  )
}

/** The pieces of a module that are in the bundle whatever else is. */
function rootsOf({ module, outcomes }: Planned, keepsExports: boolean): Piece[] {
  const definitions = new Set<t.Node>(
    outcomes.filter(({ kind }) => kind === 'definition').map(({ call }) => call),
  )
  const running = piecesOf(module).filter((piece) =>
    hasEffect(piece, (call) => definitions.has(call) && !extendsGlobal(call.arguments[0])),
  )
  const exported = [...module.exports.values()].flatMap((each) =>
    keepsExports && 'kind' in each && each.kind !== 'import' ? [each.declaration!] : [],
  )
  const callers = outcomes
    .filter(({ kind }) => kind === 'template')
    .map(({ call }) => pieceOf(call))
    .filter((piece) => !definitions.has((piece as t.VariableDeclarator).init!))
  return [...running, ...exported, ...callers].map((piece) => [module, piece])
}

/** The rewrites that some verdicts leave. */
export function rewritesOf(
  plans: readonly Planned[],
  verdicts: ReadonlyMap<t.Node, Verdict>,
  frugally: (module: Module, outcome: Outcome) => Outcome,
): Map<t.Node, Rewrite> {
  const rewrites = new Map<t.Node, Rewrite>()
  for (const { module, outcomes } of plans) {
    for (const outcome of outcomes) {
      const verdict = isOptional(outcome) ? verdicts.get(outcome.callee!) : undefined
      const { rewrite } = verdict === 'frugal' ? frugally(module, outcome) : outcome
      if (rewrite && verdict !== 'none') rewrites.set(outcome.call, rewrite)
    }
  }
  return rewrites
}

/**
 * Finds the templates whose copies would make the bundle larger than it is without them. `frugally`
 * makes a call's copy again, as small as it can be, and `shake` drops what is not read.
 */
export function weighCopies(
  world: World,
  plans: readonly Planned[],
  keepsExports: (module: Module) => boolean,
  frugally: (module: Module, outcome: Outcome) => Outcome,
  shake = (rewrites: Edits['rewrites']): Edits => ({ rewrites, removed: new Set() }),
): Map<t.Node, Verdict> {
  const verdicts = new Map<t.Node, Verdict>()
  const all = plans.flatMap(({ module, outcomes }) =>
    outcomes.map((outcome) => ({ module, outcome })),
  )
  const optional = all.filter(({ outcome }) => isOptional(outcome))
  const templates = new Set(optional.map(({ outcome }) => outcome.callee!))
  if (templates.size === 0) return verdicts

  const roots = plans.flatMap((plan) => rootsOf(plan, keepsExports(plan.module)))
  const files = new Set<string>()
  const enters = (file: string): boolean => files.has(file) || world.program.reachesMarker(file)
  const modules = new Set(plans.map(({ module }) => module))
  const sizeWith = (chosen: ReadonlyMap<t.Node, Verdict>, enough?: number): number => {
    const { rewrites, removed: unread } = shake(rewritesOf(plans, chosen, frugally))
    const removed = new Set([
      ...unread,
      ...[...rewrites.values()].flatMap((each) => ('copy' in each ? each.removed : [])),
    ])
    const rewritesIn = (module: Module): typeof rewrites | undefined =>
      modules.has(module) ? rewrites : undefined
    return new Shaken(world, { rewritesIn, removed, enters, enough }).keep(roots).bytes
  }

  const none = new Map([...templates].map((each) => [each, 'none'] as const))
  // Most often the copies pay for themselves within the files that are parsed already.
  const least = sizeWith(verdicts)
  if (sizeWith(none, least) >= least) return verdicts
  // Only what a rewritten call leads to can leave the bundle, so the rest of the app is not parsed.
  const near = new Shaken(world).keep(optional.map(({ module, outcome }) => [module, outcome.call]))
  for (const { id } of near.modules) files.add(id)

  const copies = copiesIn(
    optional.map(({ outcome }) => ({
      copies: new Set([(outcome.rewrite as { copy: Copy }).copy]),
    })),
  )
  const tiny = copies.reduce((sum, { bytes }) => sum + (bytes <= TINY_BYTES ? bytes : 0), 0)
  const limit = sizeWith(none) * (1 + GROWTH) + Math.min(tiny, ALLOWANCE)
  let size = sizeWith(verdicts)
  if (size <= limit) return verdicts
  // Those first whose copies add the most.
  const savings = [...templates]
    .map((each) => [each, size - sizeWith(new Map([[each, 'none']]))] as const)
    .sort((a, b) => b[1] - a[1])
  for (const [template, saving] of savings) {
    if (saving <= 0 || size <= limit) break
    const frugal = sizeWith(verdicts.set(template, 'frugal'))
    const without = sizeWith(verdicts.set(template, 'none'))
    if (frugal <= limit || frugal < without) verdicts.set(template, 'frugal')
    size = verdicts.get(template) === 'frugal' ? frugal : without
  }
  return size <= limit ? verdicts : none
}
