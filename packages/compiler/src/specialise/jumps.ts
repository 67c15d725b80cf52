import type * as t from '@babel/types'
import * as b from '../syntax/build.js'
import { foldExpression } from './expressions.js'
import type { Frame, Target } from './frame.js'
import { escape, join, mark } from './heap.js'
import { UNDEFINED, UNKNOWN } from './values.js'

export function newTarget(
  { run }: Frame,
  kind: Target['kind'],
  options: Partial<Pick<Target, 'names' | 'nearest' | 'native' | 'label'>> = {},
): Target {
  const { names = [], nearest = true, native = false } = options
  const label = options.label ?? {
    name: names[0] ?? (kind === 'continue' ? 'turn' : 'done'),
    kind: 'label',
  }
  return { kind, names, nearest, native, label, regions: run.regions.length, jumps: [], values: [] }
}

/** Folds code that can jump to a target, and joins the paths that meet there. */
export function within<Result>(
  frame: Frame,
  target: Target,
  where: t.Node,
  fold: (frame: Frame) => Result,
): Result {
  const { run } = frame
  const outer = target.kind === 'return' ? [] : frame.targets
  const path = { ...frame.path }
  const result = fold({ ...frame, targets: [...outer, target], path })
  if (target.jumps.length > 0) run.doubts--
  else Object.assign(frame.path, path)
  for (const fork of target.jumps) join(run, fork, where)
  return result
}

function jumpTo({ run }: Frame, target: Target): void {
  // What follows, up to the target, may be skipped.
  if (target.jumps.push(mark(run)) === 1) run.doubts++
}

export function foldJump(frame: Frame, node: t.BreakStatement | t.ContinueStatement): t.Statement {
  const kind = node.type === 'BreakStatement' ? 'break' : 'continue'
  const target = frame.targets.findLast(
    (each) =>
      each.kind === kind && (node.label ? each.names.includes(node.label.name) : each.nearest),
  )
  // Where one loop of the user's is looked at alone, the target may be outside it.
  if (!target) return b.at({ type: node.type }, node)
  jumpTo(frame, target)
  const label = target.native && !node.label ? null : b.reference(target.label)
  return b.at({ type: target.native ? node.type : 'BreakStatement', label }, node)
}

export function foldReturn(frame: Frame, node: t.ReturnStatement): t.Statement {
  const { run } = frame
  const result = node.argument && foldExpression(frame, node.argument)
  const value = result?.value ?? UNDEFINED
  const target = frame.targets[0]?.kind === 'return' ? frame.targets[0] : undefined
  // Out of a loop, it is not known which turn made the value.
  const isFollowed = target && (target.regions === run.regions.length || value.kind === 'primitive')
  if (!isFollowed) escape(run, value, node)
  if (target) {
    target.values.push(isFollowed ? value : UNKNOWN)
    jumpTo(frame, target)
  }
  return b.at(b.returning(result?.code), node)
}

/** A block that the jumps to a target leave. */
export function landing(target: Target, body: t.Statement): t.Statement {
  return target.jumps.length > 0 ? b.labelled(target.label, body) : body
}
