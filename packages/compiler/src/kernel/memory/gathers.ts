import type * as t from '@babel/types'
import type { Graph } from '../graph.js'
import type { KernelArray, Node, Place, Span } from '../ir.js'
import { toInt32 } from '../numbers/division.js'
import { fits, isSmallerThan, isWithin, polynomialOf, type Num } from '../numbers/number.js'
import { keyOf } from '../numbers/polynomials.js'
import { itemOf, lengthOf } from './arrays.js'

// The indices that are only known as the code runs. Each is tested before it is used.

/** Indices that differ by less than this share one test and one address. */
const GROUP_ITEMS = 64

interface Group {
  readonly place: Place
  /** The offset of the index that the group was made for. */
  readonly origin: number
  readonly items: Map<number, Num>
  /** The constants that are to be `least - origin`, and the distance from the first item to the last. */
  readonly shift: Node
  readonly width: Node
}

/** Whether the low bits of a number are all of it, if they are below 2³¹. */
export function isExactIndex(graph: Graph, index: Num): Node {
  const { float, whole, int } = index
  const isShortAndWhole = (): Node =>
    graph.and(
      graph.apply('equal', float, graph.apply('trunc', float)),
      isSmallerThan(graph, float, 2 ** 24),
    )
  if (!int) return isShortAndWhole()
  const cannotWrap = isWithin(index, { low: -(2 ** 31), high: 2 ** 32 - 1 })
  const isNear = cannotWrap ? graph.always : isSmallerThan(graph, float, 3 * 2 ** 30)
  return graph.rarely(graph.not(whole), isNear, isShortAndWhole)
}

/** The low bits of an index, where it is exact. */
export function bitsOfIndex(graph: Graph, index: Num): Node {
  if (!index.int) return graph.apply('toInt', index.float)
  if (index.setup) return toInt32(graph, index).int!
  return graph.rarely(graph.not(index.whole), index.int, () => graph.apply('toInt', index.float))
}

export class Gathers {
  /** Each is all of its array. With it is where that is first gathered from. */
  readonly spans = new Map<KernelArray, { readonly span: Span; readonly at: t.Node }>()
  readonly #groups = new Map<string, Group>()

  constructor(private readonly graph: Graph) {}

  spanOf(array: KernelArray, at: t.Node): Span {
    if (!this.spans.has(array)) this.spans.set(array, { span: { array, isWritten: false }, at })
    return this.spans.get(array)!.span
  }

  /** `mask` has the elements that make the read. */
  read(array: KernelArray, index: Num, mask: Node, at: t.Node): Num {
    const { graph } = this
    const span = this.spanOf(array, at)
    if (array.items && fits(index, { low: 0, high: array.items.length - 1 }))
      return itemOf(graph, array, graph.load({ span, start: index.int!, least: 0 }, 0))

    const terms = new Map(polynomialOf(index))
    const offset = terms.get('') ?? 0
    terms.delete('')
    const key = [mask.id, Math.round(offset / GROUP_ITEMS), keyOf(terms), array.name].join()
    let group = this.#groups.get(key)
    if (!group || !graph.sees(group.place.start))
      this.#groups.set(key, (group = this.#newGroup(span, index, offset, mask)))

    const { place, items, origin, shift, width } = group
    const known = items.get(offset)
    if (known && graph.sees(known.float)) return known
    items.set(offset, itemOf(graph, array, graph.load(place, offset)))
    place.least = Math.min(...items.keys())
    shift.value = place.least - origin
    width.value = Math.max(...items.keys()) - place.least
    return items.get(offset)!
  }

  #newGroup(span: Span, index: Num, origin: number, mask: Node): Group {
    const { graph } = this
    const [shift, width] = [graph.blank('int'), graph.blank('int')]
    const first = graph.apply('add', bitsOfIndex(graph, index), shift)
    const room = graph.apply('subtract', lengthOf(graph, span.array).int!, width)
    const isInside = graph.apply('lessUnsigned', first, graph.applyTo('max', room, 0))
    const isValid = graph.and(isInside, isExactIndex(graph, index))
    graph.add({ kind: 'check', mask: graph.and(mask, graph.not(isValid)), span })
    const start = graph.select(isInside, first, graph.constant('int', 0))
    return { place: { span, start, least: origin }, origin, items: new Map(), shift, width }
  }
}
