import type * as t from '@babel/types'
import type { PrimitiveType } from '../syntax/primitives.js'
import type { Frame, Mark, Run, Site } from './frame.js'
import { realise } from './functions.js'
import {
  candidatesOf,
  isSame,
  typedFrom,
  union,
  UNKNOWN,
  type Cell,
  type Folded,
  type ObjectValue,
  type Value,
} from './values.js'

// All that the compiler believes about variables and objects is in cells, and this file alone says
// when it may believe it. A cell is unknown once it may have been changed out of sight: by code
// that was handed its object, by a loop or a closure, or on only one side of a run-time test.
//
// Code that runs again or later is folded on the guess that the cells which it reads are final. If
// one then changes, the attempt is mistaken, and the next one does not make that guess.

const FOREVER = { open: true }

export function newCell(run: Run, site: Site, key: unknown, value?: Value): Cell {
  const cell: Cell = { value, born: run.clock++, site, key }
  run.cells.push(cell)
  return cell
}

/** What a cell holds, or `undefined` if it is lost or has no value yet. */
export function read(run: Run, cell: Cell, where: t.Node): Value | undefined {
  const { value } = cell
  if (cell.lost) return undefined
  if (!value) return void lose(run, cell, where)
  if (cell.frozen) return value
  if (cell.owner) {
    cell.relied = true
    run.world.relyOn(cell.owner)
    return value
  }
  const region = run.regions.find(({ start }) => start > cell.born)
  if (!region) return value
  const changes = cell.site.volatile.get(cell.key)
  if (changes || (value.kind === 'unknown' && !value.among))
    return void lose(run, cell, changes ?? where)
  if (run.regions.some(({ start, deferred }) => deferred && start > cell.born)) cell.pin = FOREVER
  else if (!cell.pin?.open) cell.pin = region
  return value
}

/** Sets a cell, and returns whether the compiler still follows it. */
export function write(run: Run, cell: Cell, value: Value, where: t.Node): boolean {
  const repeats = (run.regions.at(-1)?.start ?? 0) > cell.born
  if (cell.lost || cell.owner || cell.frozen || repeats || !cell.value) {
    lose(run, cell, where)
    escape(run, value, where)
    return false
  }
  breakPin(run, cell, where)
  run.journal.push({ cell, old: cell.value })
  cell.value = value
  return true
}

/** Notes the type of a variable that is never set again, until this path meets another. */
export function narrow(run: Run, cell: Cell, type: PrimitiveType): void {
  const repeats = (run.regions.at(-1)?.start ?? 0) > cell.born
  if (!cell.frozen || repeats || cell.value?.kind !== 'unknown') return
  run.journal.push({ cell, old: cell.value })
  cell.value = typedFrom(type, cell.value)
}

/** Gives a variable its first value. With `early`, a jump around this point is not ruled out. */
export function initialise(run: Run, cell: Cell, value: Value, where: t.Node, early = false): void {
  if (cell.lost) return escape(run, value, where)
  cell.value = value
  if (early) run.journal.push({ cell })
  else cell.born = run.clock++
}

function breakPin(run: Run, cell: Cell, where: t.Node): void {
  if (!cell.pin?.open) return
  cell.site.volatile.set(cell.key, where)
  run.mistaken = true
}

/** Stops following a cell, and all that it holds. */
export function lose(run: Run, cell: Cell, where: t.Node): void {
  // What happens to the user's own objects is found by `World.verify`, which sees all their uses.
  if (cell.lost || (cell.owner && run.options.canName)) return
  if (!cell.value && cell.variable) cell.variable.early = true
  if (!cell.frozen) {
    cell.lost = where
    if (!cell.owner) breakPin(run, cell, where)
    else {
      cell.site.changed.set(cell.key, where)
      if (cell.relied) run.world.mistaken = true
    }
  }
  if (cell.value) escape(run, cell.value, where)
}

/** Notes that a value reaches code which the compiler cannot see. */
export function escape(run: Run, value: Value, where: t.Node): void {
  for (const each of candidatesOf(value)) {
    if (each.kind === 'closure') realise(run, each)
    else if (!each.escaped && !each.isEnum && !(each.keys.owner && run.options.canName)) {
      each.escaped = true
      for (const cell of [each.keys, ...each.cells.values()]) lose(run, cell, where)
      if (each.parent) escape(run, each.parent, where)
    }
  }
}

/** The code of an operand that goes to run-time code. Every rule uses this unless it follows the value. */
export function use({ run }: Frame, { value, code }: Folded, where: t.Node): t.Expression {
  escape(run, value, where)
  return code
}

/** All that reading any property of an object could give. */
export function partsOf(run: Run, object: ObjectValue, where: t.Node): Value[] {
  const cells = [...object.cells.values()]
  if (object.shape === 'class' || cells.some(({ getter }) => getter)) {
    escape(run, object, where)
    return []
  }
  read(run, object.keys, where)
  return cells.map((cell) => read(run, cell, where) ?? UNKNOWN)
}

/** Notes that run-time code reads an object's properties and keeps their values, but not the object. */
export function escapeParts(run: Run, value: Value, where: t.Node): void {
  for (const each of candidatesOf(value)) {
    const parts = each.kind === 'object' ? partsOf(run, each, where) : [each]
    for (const part of parts) escape(run, part, where)
  }
}

/** A value and all that its properties lead to, but for what the user's own code made. */
export function reachableFrom(value: Value): Set<Value> {
  const found = new Set<Value>(candidatesOf(value))
  for (const each of found) {
    if (each.kind !== 'object' || each.keys.owner) continue
    for (const cell of each.cells.values())
      for (const part of candidatesOf(cell.value ?? UNKNOWN)) found.add(part)
  }
  return found
}

/** Gives every closure in a value its body, for code that is followed but runs as it was written. */
export function realiseAll(run: Run, value: Value): void {
  for (const each of reachableFrom(value)) if (each.kind === 'closure') realise(run, each)
}

/** Makes a value older than the closure that made it, as other closures will see it too. */
export function share(run: Run, value: Value): void {
  for (const each of reachableFrom(value))
    if (each.kind === 'object')
      for (const cell of [each.keys, ...each.cells.values()]) cell.born = 0
  realiseAll(run, value)
}

export function mark(run: Run): Mark {
  return { length: run.journal.length, time: run.clock++ }
}

/** Meets a path that left at `fork`: each cell set since then may hold any value that it has had. */
export function join(run: Run, fork: Mark, where: t.Node): void {
  for (const { cell, old } of run.journal.slice(fork.length)) {
    if (cell.born > fork.time || cell.lost || (old && isSame(old, cell.value!))) continue
    if (old) {
      breakPin(run, cell, where)
      cell.value = union([old, cell.value!])
    } else {
      cell.variable!.early = true
      lose(run, cell, where)
    }
  }
}

/** Whether any cell from before `fork` has been set since. */
export function hasWritten(run: Run, fork: Mark): boolean {
  return run.journal.slice(fork.length).some(({ cell }) => cell.born < fork.time)
}

/** Folds code that may not run. */
export function branch<Result>(
  frame: Frame,
  where: t.Node,
  fold: (frame: Frame) => Result,
): Result {
  const { run } = frame
  const fork = mark(run)
  run.doubts++
  const result = fold({ ...frame, path: { ...frame.path } })
  run.doubts--
  join(run, fork, where)
  return result
}

/** Folds code that may run many times: a loop's, or with `deferred` a closure's, at any later time. */
export function repeat<Result>(
  frame: Frame,
  deferred: boolean,
  fold: (frame: Frame) => Result,
): Result {
  const { run } = frame
  const { length } = run.journal
  const region = { start: run.clock++, deferred, open: true }
  run.regions.push(region)
  run.doubts++
  const result = fold({ ...frame, path: { ...frame.path } })
  run.doubts--
  run.regions.pop()
  region.open = false
  // It can only have set cells of its own.
  run.journal.length = length
  return result
}

/** Starts folding that may be thrown away. What it has set by then is unknown afterwards. */
export function startTrial(run: Run, where: t.Node): () => void {
  const fork = mark(run)
  const lengths = [run.tests.length, run.inlined.length, run.failures.length]
  return () => {
    join(run, fork, where)
    ;[run.tests.length, run.inlined.length, run.failures.length] = lengths
  }
}
