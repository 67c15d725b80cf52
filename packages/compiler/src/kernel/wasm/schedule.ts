import type { Node, Statement, TypedKernel } from '../ir.js'
import { allIn, operandsOf } from '../prune.js'
import { END } from './lanes.js'
import { at, get, i32, MEMORY, SCALAR, when, type Code } from './opcodes.js'

// V8 orders a long run of arithmetic breadth first, so that nearly every value has to be spilled. A
// fence keeps it to the order written: it stores the values made so far to the memory's first bytes,
// which are spare, and ends the basic block with a branch that is never taken.

/** How many statements may lie between two fences. */
const SHORTEST = 32
const LONGEST = 64

/** The statements that a fence follows, each with the values that it is to store. */
export type Fences = Map<Statement, Node[]>

/** Orders each body of a kernel so that few values are live at once, and places its fences. */
export function schedule({ body, stores, result }: TypedKernel): Fences {
  const last = [...stores.flatMap(operandsOf), ...(result ? [result.value, result.mask] : [])]
  const inBlocks = allIn(body).flatMap((each) =>
    each.kind === 'block'
      ? [
          ...fencesIn(
            each.body,
            each.carried.map(({ operands }) => operands[1]),
          ),
        ]
      : [],
  )
  return new Map([...fencesIn(body as Statement[], last), ...inBlocks])
}

/** The same for the items of a gather that one load of each lane brings. */
function chunkOf({ place, value }: Node): string | undefined {
  if (!place || place.packed || place.span.isWritten) return undefined
  return `${place.start.id} ${Math.floor((((value as number) - place.least) * place.span.array.type.size) / 16)}`
}

/** Moves each node up to the last gathered chunk that it needs. Returns where those groups end. */
function groupByChunk(body: Statement[]): Set<Statement> {
  const levels = new Map<Statement | string, number>()
  const sizes = new Map<string, number>()
  let [floor, top] = [0, 0]
  for (const each of body) {
    const chunk = each.kind === 'node' ? chunkOf(each) : undefined
    if (chunk) sizes.set(chunk, (sizes.get(chunk) ?? 0) + 1)
    if (chunk && !levels.has(chunk)) levels.set(chunk, ++top)
    // Nothing passes a check, a store or a block.
    if (each.kind !== 'node') floor = ++top
    const needed = [...operandsOf(each), chunk ?? ''].map((operand) => levels.get(operand) ?? 0)
    levels.set(each, Math.max(floor, ...needed))
  }
  const wide = new Set(
    [...sizes].filter(([, size]) => size > 1).map(([chunk]) => levels.get(chunk)),
  )
  if (wide.size < 2) return new Set()
  body.sort((a, b) => levels.get(a)! - levels.get(b)!)
  const endsGroup = (each: Statement, k: number): boolean =>
    wide.has(levels.get(each)) &&
    k + 1 < body.length &&
    levels.get(body[k + 1]) !== levels.get(each)
  return new Set(body.filter(endsGroup))
}

function fencesIn(body: Statement[], usedAfter: readonly Node[]): Fences {
  const groupEnds = groupByChunk(body)
  const lastUses = new Map<Statement, number>()
  body.forEach((statement, k) => {
    for (const each of allIn([statement]))
      for (const node of operandsOf(each)) lastUses.set(node, k)
  })
  for (const node of usedAfter) lastUses.set(node, body.length)

  const fences: Fences = new Map()
  for (let start = 0; ;) {
    const crossing = (end: number): Node[] =>
      body.slice(start, end + 1).filter((each): each is Node => lastUses.get(each)! > end)
    let end = start + body.slice(start, start + LONGEST).findIndex((each) => groupEnds.has(each))
    if (end < start) {
      if (start + LONGEST >= body.length) return fences
      end = start + SHORTEST
      for (let k = end; k < start + LONGEST; k++)
        if (crossing(k).length < crossing(end).length) end = k
    }
    fences.set(body[end], crossing(end))
    start = end + 1
  }
}

/** A count is never negative. `number` makes the test differ from those before it, or V8 would drop it. */
export function fence(locals: readonly number[], number: number): Code {
  const stores = locals.map((local) => [i32(0), get(local), MEMORY.store, at(0)])
  return [stores, when([get(END), i32(-number), SCALAR.equal], SCALAR.unreachable)]
}
