import { isConstant, type Graph } from '../graph.js'
import type { Node, Span } from '../ir.js'
import { lengthOf } from './arrays.js'
import type { Memory } from './memory.js'
import { itemsOf, plusConstant, type Item, type Row, type Stream } from './streams.js'

// What a call needs of each array, as JavaScript that the backend runs before it.

/** The widest element that is worked on in whole vectors. The runtime leaves room for eight of them. */
const PACKED_BYTES = 64

export interface Need {
  readonly name: string
  readonly lowest: Node
  readonly highest: Node
}

export interface Extent {
  readonly span: Span
  readonly stride: Node
  readonly low: Node
  readonly high: Node
  readonly direction: 'in' | 'out' | 'both'
}

function offsetsOf(items: Iterable<Item>): [least: number, most: number] {
  const offsets = Array.from(items, ({ offset }) => offset)
  return [offsets.reduce((a, b) => Math.min(a, b)), offsets.reduce((a, b) => Math.max(a, b))]
}

function neededIn({ items }: Row): Item[] {
  return [...items.values()].filter(({ isNeeded }) => isNeeded)
}

/** Once all the code has been seen, fills in each place, and drops the checks that others imply. */
export function settlePlaces(graph: Graph, { streams }: Memory, canPack: boolean): void {
  for (const { span, stride, rows } of streams.all.values()) {
    for (const row of rows.values()) {
      const [least, most] = offsetsOf(row.items.values())
      row.place.least = row.least.value = least
      const step = isConstant(stride) ? (stride.value as number) : 0
      const isAlone = !span.isWritten || (rows.size === 1 && most - least < step)
      if (canPack && step > 0 && step * span.array.type.size <= PACKED_BYTES && isAlone)
        row.place.packed = { stride: step, base: row.first }

      if (neededIn(row).length === 0) continue
      const [low, high] = offsetsOf(neededIn(row))
      for (const { offset, checks } of row.items.values())
        if (offset >= low && offset <= high) for (const each of checks) each.mask = graph.never
    }
  }
}

function extremeOf(graph: Graph, name: 'min' | 'max', values: Node[]): Node {
  if (values.length === 1) return values[0]
  return graph.script(`Math.${name}(${values.map((_, i) => `#${i}`).join(', ')})`, ...values)
}

/** The lowest and the highest index of some items, for the first element. */
function endsOf(graph: Graph, rows: Item[][]): [Node, Node] {
  const ends = rows.map((items) =>
    offsetsOf(items).map((each) => plusConstant(graph, items[0].row.base, each)),
  )
  const side = (k: number): Node[] => ends.map((each) => each[k])
  return [extremeOf(graph, 'min', side(0)), extremeOf(graph, 'max', side(1))]
}

/** The same for all elements. */
function overCall(graph: Graph, stride: Node, [low, high]: [Node, Node]): [Node, Node] {
  if (isConstant(stride, 0)) return [low, high]
  const last = graph.script(isConstant(stride, 1) ? 'count - 1' : '#0 * (count - 1)', stride)
  const moved = (end: Node, by: Node): Node =>
    isConstant(end, 0) ? by : graph.script('#0 + #1', end, by)
  if (isConstant(stride))
    return (stride.value as number) > 0 ? [low, moved(high, last)] : [moved(low, last), high]
  return [
    moved(low, graph.script('Math.min(#0, 0)', last)),
    moved(high, graph.script('Math.max(#0, 0)', last)),
  ]
}

export function needsOf(graph: Graph, { streams }: Memory): Need[] {
  return [...streams.all.values()].flatMap(({ span, stride, rows }) => {
    const needed = [...rows.values()].map(neededIn).filter(({ length }) => length > 0)
    if (needed.length === 0) return []
    const [lowest, highest] = overCall(graph, stride, endsOf(graph, needed))
    return [{ name: span.array.name, lowest, highest }]
  })
}

/** `isLoaded` says whether the code that is left loads from a span. */
export function extentsOf(
  graph: Graph,
  { streams, gathers }: Memory,
  mayFail: boolean,
  isLoaded: (span: Span) => boolean,
): Extent[] {
  const zero = graph.constant('setup', 0)
  const ofStream = (stream: Stream): Extent => {
    const { span, stride } = stream
    // Nothing of it is copied, but the backend must know that it is read.
    if (streams.isAtSetup(stride))
      return { span, stride, low: zero, high: graph.constant('setup', -1), direction: 'in' }
    const rows = [...stream.rows.values()].map(({ items }) => [...items.values()])
    const [low, high] = endsOf(graph, rows)
    if (!span.isWritten) return { span, stride, low, high, direction: 'in' }
    const direction = !isLoaded(span) && isDense(stream) ? 'out' : 'both'
    if (!mayFail) return { span, stride, low, high, direction }
    // No block is copied back until all have passed their checks.
    const [lowest, highest] = overCall(graph, stride, [low, high])
    return { span, stride: zero, low: lowest, high: highest, direction }
  }
  const ofWhole = ({ span }: { span: Span }): Extent => {
    const high = plusConstant(graph, lengthOf(graph, span.array).setup!, -1)
    return { span, stride: zero, low: zero, high, direction: span.isWritten ? 'both' : 'in' }
  }
  return [...[...streams.all.values()].map(ofStream), ...[...gathers.spans.values()].map(ofWhole)]
}

/** Whether each element writes all the items from its first to the next element's. */
function isDense(stream: Stream): boolean {
  const items = itemsOf(stream)
  const [least, most] = offsetsOf(items)
  const isWhole = items.every(({ writtenAt }) => writtenAt) && most - least + 1 === items.length
  return stream.rows.size === 1 && isWhole && isConstant(stream.stride, items.length)
}
