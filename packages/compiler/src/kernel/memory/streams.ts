import type * as t from '@babel/types'
import type { Graph } from '../graph.js'
import type { Check, KernelArray, Node, Place, Span } from '../ir.js'
import type { Num } from '../numbers/number.js'
import { argumentOf, itemOf } from './arrays.js'

// The indices of the form `stride * i + base + offset`, which are known before a call. The code
// treats each such item as a variable: it is loaded once, and stored once at the end.

/** All that an array is read or written at with one stride. */
export interface Stream {
  readonly span: Span
  readonly stride: Node
  readonly rows: Map<Node, Row>
}

/** The items of a stream that have one base. */
export interface Row {
  readonly stream: Stream
  readonly base: Node
  readonly items: Map<number, Item>
  readonly place: Place
  /** The constant that is to be the least offset. */
  readonly least: Node
  /** `base + least`, as an int. */
  readonly first: Node
}

export interface Item {
  /** The same in each attempt at a kernel. */
  readonly key: string
  readonly row: Row
  readonly offset: number
  /** What it holds before the call. */
  readonly initial: Num
  /** Where it is first used, and first written. */
  readonly at: t.Node
  writtenAt?: t.Node
  /** Whether the array must have it for every element. If not, its uses have checks. */
  isNeeded: boolean
  readonly checks: Check[]
}

export class Streams {
  readonly all = new Map<string, Stream>()

  /** With `readsAtSetup`, JavaScript reads the items that are the same for all elements. */
  constructor(
    private readonly graph: Graph,
    readonly readsAtSetup: boolean,
  ) {}

  isAtSetup(stride: Node): boolean {
    return this.readsAtSetup && stride.value === 0
  }

  item(array: KernelArray, stride: Node, base: Node, offset: number, at: t.Node): Item {
    const { graph } = this
    const name = `${stride.id} ${array.name}`
    if (!this.all.has(name))
      this.all.set(name, { span: { array, isWritten: false }, stride, rows: new Map() })
    const stream = this.all.get(name)!
    if (!stream.rows.has(base)) stream.rows.set(base, this.#newRow(stream, base))
    const row = stream.rows.get(base)!
    if (!row.items.has(offset)) {
      const initial = graph.atRoot(() => itemOf(graph, array, this.#read(row, offset)))
      const key = `${array.name} ${textOf(stride)} ${textOf(base)} ${offset}`
      row.items.set(offset, { key, row, offset, initial, at, isNeeded: false, checks: [] })
    }
    return row.items.get(offset)!
  }

  /** The item that one of an earlier attempt stands for. */
  again({ row: { stream, base }, offset, at }: Item): Item {
    const { graph } = this
    return this.item(stream.span.array, graph.adopt(stream.stride), graph.adopt(base), offset, at)
  }

  #read({ stream, base, place }: Row, offset: number): Node {
    const { graph } = this
    if (!this.isAtSetup(stream.stride)) return graph.load(place, offset)
    const array = argumentOf(graph, stream.span.array.name)
    return graph.scriptOnData('#0[#1]', array, plusConstant(graph, base, offset))
  }

  #newRow(stream: Stream, base: Node): Row {
    const { graph } = this
    const least = graph.blank('int')
    const first = graph.apply('add', least, graph.as('int', base))
    const start = graph.atRoot(() => {
      const index = graph.apply('clampedIndex')
      const stride = graph.as('int', stream.stride)
      return graph.apply('add', graph.apply('multiply', index, stride), first)
    })
    const place = { span: stream.span, start, least: 0 }
    return { stream, base, items: new Map(), place, least, first }
  }
}

export function plusConstant(graph: Graph, setup: Node, constant: number): Node {
  if (setup.operation === 'constant') return graph.constant('setup', Number(setup.value) + constant)
  if (constant === 0) return setup
  const size = graph.constant('setup', Math.abs(constant))
  return graph.script(constant > 0 ? '#0 + #1' : '#0 - #1', setup, size)
}

function textOf({ value, operands }: Node, depth = 4): string {
  return depth === 0 ? '' : `${value}(${operands.map((each) => textOf(each, depth - 1)).join()})`
}

export function itemsOf({ rows }: Stream): Item[] {
  return [...rows.values()].flatMap(({ items }) => [...items.values()])
}
