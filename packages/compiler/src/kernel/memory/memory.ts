import type * as t from '@babel/types'
import { isConstant, type Graph } from '../graph.js'
import type { KernelArray, Node, Place } from '../ir.js'
import { ring } from '../numbers/arithmetic.js'
import {
  constantNumber,
  isWholeAtSetup,
  polynomialOf,
  setupNumber,
  type Num,
} from '../numbers/number.js'
import {
  boundsOf,
  factorsOf,
  keyOf,
  partsOf,
  type Parts,
  type Polynomial,
} from '../numbers/polynomials.js'
import { Refusal } from '../refusal.js'
import { itemOf, lengthOf, storedNode } from './arrays.js'
import { bitsOfIndex, Gathers, isExactIndex } from './gathers.js'
import { Streams, type Item } from './streams.js'

/** One read or write in the code. */
export interface Access {
  readonly array: KernelArray
  readonly index: Num
  /** The lanes that make it. */
  readonly mask: Node
  readonly at: t.Node
}

/** Sorts a kernel's reads and writes by what is known of their indices. */
export class Memory {
  readonly streams: Streams
  readonly gathers: Gathers
  readonly isElement: Node
  readonly #runs = new Map<KernelArray, Pick<Parts, 'stride' | 'base'>>()

  /**
   * `looped` names the arrays in which an element has a run of slots that it picks from as it runs.
   * It outlasts this attempt, and `onLearn` is called if it grows.
   */
  constructor(
    private readonly graph: Graph,
    readsAtSetup: boolean,
    private readonly looped: Set<string>,
    private readonly onLearn: () => void,
  ) {
    this.streams = new Streams(graph, readsAtSetup)
    this.gathers = new Gathers(graph)
    this.isElement = graph.apply('isElement')
  }

  /** The number, or the item that the code is to treat as a variable. */
  read(access: Access): Num | Item {
    const { graph } = this
    const { array, index, at } = access
    if (this.looped.has(array.name))
      return itemOf(graph, array, graph.load(this.#inRun(access).place, 0))
    const parts = array.items ? undefined : linearParts(index)
    const isGuarded = isGuard(access.mask)
    if (!parts || (parts.stride.size === 0 && isGuarded))
      return this.gathers.read(array, index, this.#ofElements(access), at)
    const stride = parts.stride.size === 1 ? parts.stride.get('') : undefined
    const isOwn = parts.base.size === 0 && parts.offset >= 0 && parts.offset < (stride ?? 0)
    const isSure = isConstant(access.mask, true)
    return this.#item(access, parts, isSure || (!isGuarded && (isOwn || parts.stride.size === 0)))
  }

  /** Stores a number, or gives the item that the code is to set. */
  write(access: Access, stored: Num): Item | undefined {
    const { array, index, at } = access
    const parts = linearParts(index)
    if (!parts && !this.looped.has(array.name)) {
      if (!index.int || !isInOwnRun(partsOf(polynomialOf(index))))
        throw new Refusal(
          `it scatters into ${array.name}; an element may write only its own slots, as at 3 * i + 1`,
        )
      this.looped.add(array.name)
      this.onLearn()
    }
    if (this.looped.has(array.name)) {
      const { place, mask } = this.#inRun(access)
      place.span.isWritten = true
      this.graph.add({ kind: 'store', place, offset: 0, value: storedNode(stored), mask })
      return undefined
    }
    const item = this.#item(access, parts!, !isGuard(access.mask))
    item.row.stream.span.isWritten = true
    item.writtenAt ??= at
    return item
  }

  #ofElements({ mask }: Access): Node {
    return this.graph.and(mask, this.isElement)
  }

  #item(access: Access, { stride, base, offset }: Parts, isNeeded: boolean): Item {
    const { graph } = this
    const { array, index, at } = access
    graph.require(index.whole)
    const item = this.streams.item(array, this.#setupOf(stride), this.#setupOf(base), offset, at)
    item.isNeeded ||= isNeeded
    if (item.isNeeded) return item
    const isInside = graph.apply('lessUnsigned', index.int!, lengthOf(graph, array).int!)
    const mask = graph.and(this.#ofElements(access), graph.not(isInside))
    item.checks.push(graph.add({ kind: 'check', mask, span: item.row.stream.span }))
    return item
  }

  #inRun(access: Access): { place: Place; mask: Node } {
    const { graph } = this
    const { array, index, at } = access
    const parts = partsOf(polynomialOf(index))
    // A term of the stride, as in `n * i + n - 1`, says where in the run an index is.
    const base = new Map([...parts.base].filter(([term]) => !parts.stride.has(term)))
    if (!this.#runs.has(array)) this.#runs.set(array, { stride: parts.stride, base })
    const run = this.#runs.get(array)!
    const isLinear = linearParts(index) !== undefined
    if (keyOf(run.stride) !== keyOf(parts.stride) || !(isLinear || isInOwnRun(parts)))
      throw new Refusal(`it uses a slot of ${array.name} that another element may write`)

    const [stride, start] = [run.stride, run.base].map((each) => this.#setupOf(each))
    graph.require(graph.script('#0 > 0', stride))
    const bits = bitsOfIndex(graph, index)
    const own = graph.apply('multiply', graph.apply('index'), graph.as('int', stride))
    const slot = graph.apply('subtract', graph.apply('subtract', bits, own), graph.as('int', start))
    const isValid = graph.and(
      graph.apply('lessUnsigned', slot, graph.as('int', stride)),
      graph.apply('lessUnsigned', bits, lengthOf(graph, array).int!),
      isExactIndex(graph, index),
    )
    const span = this.gathers.spanOf(array, at)
    const lanes = this.#ofElements(access)
    graph.add({ kind: 'check', mask: graph.and(lanes, graph.not(isValid)), span })
    const place = { span, start: graph.select(isValid, bits, graph.constant('int', 0)), least: 0 }
    return { place, mask: graph.and(lanes, isValid) }
  }

  /** The value of a polynomial of setup values. Equal ones give the same node. */
  #setupOf(polynomial: Polynomial): Node {
    const { graph } = this
    const factor = (name: string): Num => {
      const node = graph.nodes[Number(name.slice(1))]
      graph.require(isWholeAtSetup(graph, node))
      return setupNumber(graph, node)
    }
    const terms = [...polynomial.keys()].sort().map((term) => {
      const coefficient = polynomial.get(term)!
      const factors = factorsOf(term).map(factor)
      if (coefficient !== 1 || term === '') factors.push(constantNumber(graph, coefficient))
      return factors.reduce((a, b) => ring(graph, '*', a, b))
    })
    if (terms.length === 0) return graph.constant('setup', 0)
    return terms.reduce((a, b) => ring(graph, '+', a, b)).setup!
  }
}

/** The parts of an index that is known for each element before the call. */
function linearParts(index: Num): Parts | undefined {
  const parts = partsOf(polynomialOf(index))
  return index.int && index.whole.type === 'setup' && parts.rest.size === 0 ? parts : undefined
}

/** Whether an index surely stays in its element's run of slots, or only a loop could take it out. */
function isInOwnRun({ stride, rest, offset }: Parts): boolean {
  const known = stride.size === 1 ? stride.get('') : undefined
  if (stride.size === 0 || (known ?? 2) < 2) return false
  const [low, high] = boundsOf(rest)
  const isOfLoops = [...rest.keys()].every((term) =>
    factorsOf(term).every((each) => /^[ks]/.test(each)),
  )
  return isOfLoops || (low + offset >= 0 && high + offset < (known ?? 0))
}

const guards = new WeakMap<Node, boolean>()

/** Whether a mask has a test that looks at no array, as `i > 0` does, and so may keep an index in range. */
function isGuard(mask: Node): boolean {
  if (!guards.has(mask)) {
    const isJoined = /^(and|or|not|input)$/.test(mask.operation)
    const isPlain = isConstant(mask) || mask.operation === 'isElement'
    // What a loop leaves behind is no longer known to come from a guard.
    const isOfLoop = /^(carried|reinterpret)$/.test(mask.operation)
    guards.set(
      mask,
      isJoined ? mask.operands.some(isGuard) : !isPlain && (isOfLoop || !mask.readsData),
    )
  }
  return guards.get(mask)!
}
