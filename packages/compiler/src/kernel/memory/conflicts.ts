import { isConstant, type Graph } from '../graph.js'
import type { Node } from '../ir.js'
import { Refusal } from '../refusal.js'
import type { Memory } from './memory.js'
import { itemsOf, plusConstant, type Item, type Stream } from './streams.js'

/**
 * Refuses a kernel in which one element writes what another uses. Where that depends on a call's
 * numbers, it adds to the graph's conditions.
 */
export function ruleOutConflicts(graph: Graph, memory: Memory): void {
  const streams = [...memory.streams.all.values()]
  for (const stream of streams.filter(({ span }) => span.isWritten)) {
    const { array } = stream.span
    const items = itemsOf(stream)
    const written = items.filter(({ writtenAt }) => writtenAt)
    if (isConstant(stream.stride, 0))
      throw new Refusal(
        `it writes ${array.name} at an index that is the same for all elements`,
        written[0].writtenAt,
      )
    const other = streams.find((each) => each !== stream && each.span.array === array)
    if (other)
      throw conflictAt(itemsOf(other).find(({ writtenAt }) => writtenAt) ?? itemsOf(other)[0])
    const gather = memory.gathers.spans.get(array)
    if (gather) throw new Refusal(readsWritten(array.name), gather.at)

    if (!isConstant(stream.stride)) graph.require(graph.script('#0 !== 0', stream.stride))
    for (const write of written) {
      for (const item of items) {
        // Two writes are looked at once, from the earlier.
        if (item === write || (item.writtenAt && items.indexOf(item) < items.indexOf(write)))
          continue
        const condition = areApart(graph, stream, write, item)
        if (condition) graph.require(condition)
      }
    }
  }
}

function readsWritten(name: string): string {
  return `it reads a slot of ${name} that another element may write; write to a second array`
}

function conflictAt({ row, at, writtenAt }: Item): Refusal {
  const { name } = row.stream.span.array
  return writtenAt
    ? new Refusal(`it writes a slot of ${name} that another element may write too`, writtenAt)
    : new Refusal(readsWritten(name), at)
}

/** What a call must meet for two items never to be the same slot, unless any call does. */
function areApart(graph: Graph, { stride }: Stream, write: Item, item: Item): Node | undefined {
  const offset = item.offset - write.offset
  if (item.row === write.row && isConstant(stride)) {
    if (offset % (stride.value as number) === 0) throw conflictAt(item)
    return undefined
  }
  if (item.row === write.row)
    return graph.script('#0 % #1 !== 0', graph.constant('setup', Math.abs(offset)), stride)
  const distance = plusConstant(
    graph,
    graph.script('#0 - #1', item.row.base, write.row.base),
    offset,
  )
  return graph.script('#0 % #1 !== 0 || Math.abs(#0 / #1) >= count', distance, stride)
}
