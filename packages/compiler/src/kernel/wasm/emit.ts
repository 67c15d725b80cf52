import type { Block, Node, Place, Statement, Store, TypedKernel } from '../ir.js'
import { operandsOf } from '../prune.js'
import { END, FIRST, Lanes } from './lanes.js'
import { loadOf, Rows } from './loads.js'
import { BITS, doWhile, get, i32, SCALAR, set, tee, when, type Code } from './opcodes.js'
import { operationOf, takesOperandsOnce, type Operand } from './operations.js'
import { reduce } from './reduction.js'
import { fence, schedule, type Fences } from './schedule.js'
import { maskedStore, storesOf } from './stores.js'

/** An expression that is deeper than this gets a local. */
const MOST_DEPTH = 40

/** A module whose `run` is the `Routine` of `@diecast/simd-wasm`. */
export function emitWasm(kernel: TypedKernel): Uint8Array {
  return new Emitter(kernel).emit()
}

function byPlace<Each extends Node | Store>(accesses: readonly Each[]): Map<Place, Each[]> {
  const groups = new Map<Place, Each[]>()
  for (const each of accesses)
    if (each.place) groups.set(each.place, [...(groups.get(each.place) ?? []), each])
  return groups
}

/** The nodes that are written where their only use is, which saves the bytes of a local. */
function inlinedIn(lanes: Lanes, fenced: Iterable<Node>): Set<Node> {
  const users = new Map<Node, Statement | undefined>()
  for (const statement of lanes.statements)
    for (const each of operandsOf(statement))
      users.set(each, users.has(each) ? undefined : statement)
  const { result } = lanes.kernel
  if (result) users.set(result.value, undefined).set(result.mask, undefined)
  for (const each of fenced) users.set(each, undefined)

  const depths = new Map<Node, number>()
  for (const node of lanes.statements.filter((each) => each.kind === 'node')) {
    const user = users.get(node)
    const depth = 1 + Math.max(0, ...node.operands.map((each) => depths.get(each) ?? 0))
    const isMovable = !/^(load|carried)$/.test(node.operation) && depth < MOST_DEPTH
    if (!isMovable || user?.kind !== 'node' || user.block !== node.block) continue
    if (lanes.varying.has(user) === lanes.varying.has(node) && takesOperandsOnce(user, lanes))
      depths.set(node, depth)
  }
  return new Set(depths.keys())
}

class Emitter {
  readonly #lanes: Lanes
  readonly #fences: Fences
  readonly #inlined: ReadonlySet<Node>
  readonly #loads: ReadonlyMap<Place, Node[]>
  /** For each vector. */
  readonly #locals = new Map<Node, number[]>()

  constructor(private readonly kernel: TypedKernel) {
    this.#fences = schedule(kernel)
    this.#lanes = new Lanes(kernel)
    this.#inlined = inlinedIn(this.#lanes, [...this.#fences.values()].flat())
    this.#loads = byPlace(this.#lanes.statements.filter((each) => each.kind === 'node'))
  }

  emit(): Uint8Array {
    const lanes = this.#lanes
    const { body, stores, result } = this.kernel
    this.#body(body)
    for (const vector of lanes.vectors.toReversed())
      for (const [place, own] of byPlace(stores))
        lanes.out.push(storesOf(this.#rows(place, vector), own, this.#operand(vector)))
    const total = result ? reduce(lanes, result, this.#operand) : []
    const hasMore = [
      get(FIRST),
      i32(4 * lanes.vectors.length),
      SCALAR.add,
      tee(FIRST),
      get(END),
      SCALAR.lessUnsigned,
    ]
    return lanes.module.encode(
      [lanes.prelude, doWhile(lanes.out, hasMore), total],
      result !== undefined,
    )
  }

  readonly #operand =
    (vector: number): Operand =>
    (node) => {
      if (node.operation === 'constant' || this.#inlined.has(node))
        return this.#compute(node, vector)
      if (!node.block) return this.#lanes.invariant(`node ${node.id}`, () => this.#compute(node, 0))
      const locals = this.#locals.get(node)!
      return get(locals[vector] ?? locals[0])
    }

  #rows(place: Place, vector: number): Rows {
    return new Rows(this.#lanes, place, vector, this.#operand(vector))
  }

  #compute(node: Node, vector: number): Code {
    if (!node.place) return operationOf(this.#lanes, node, vector, this.#operand(vector))
    return loadOf(this.#rows(node.place, vector), node, this.#loads.get(node.place)!)
  }

  #isAnySet(mask: Node): Code {
    const vectors = this.#lanes.vectorsOf(mask).map((vector) => this.#operand(vector)(mask))
    return [vectors.reduce((a, b) => [a, b, BITS.or]), BITS.any]
  }

  #define(node: Node, compute: (vector: number) => Code): void {
    const lanes = this.#lanes
    this.#locals.set(
      node,
      lanes.vectorsOf(node).map((vector) => lanes.keep(compute(vector))),
    )
  }

  #body(body: readonly Statement[]): void {
    const lanes = this.#lanes
    for (const statement of body) {
      this.#statement(statement)
      const values = (this.#fences.get(statement) ?? []).flatMap((each) => this.#locals.get(each)!)
      if (values.length > 0) lanes.out.push(fence(values, lanes.out.length))
    }
  }

  #statement(statement: Statement): void {
    const lanes = this.#lanes
    switch (statement.kind) {
      case 'node':
        if (!this.#inlined.has(statement))
          this.#define(statement, (vector) => this.#compute(statement, vector))
        return
      case 'block':
        return this.#block(statement)
      case 'check': {
        const fail = [i32(this.kernel.spans.indexOf(statement.span)), lanes.module.call('fail')]
        return void lanes.out.push(when(this.#isAnySet(statement.mask), [fail, SCALAR.unreachable]))
      }
      case 'store':
        for (const vector of lanes.vectors)
          lanes.out.push(
            maskedStore(this.#rows(statement.place, vector), statement, this.#operand(vector)),
          )
    }
  }

  #block({ condition, carried, body, repeat }: Block): void {
    const lanes = this.#lanes
    for (const each of carried)
      this.#define(each, (vector) => this.#operand(vector)(each.operands[0]))
    const enters = this.#isAnySet(condition)
    const run = lanes.nested(() => {
      this.#body(body)
      // All are on the stack before any is set, as one may take another's old value.
      const values = carried.map((each) =>
        lanes.vectorsOf(each).map((vector) => this.#operand(vector)(each.operands[1])),
      )
      lanes.out.push(
        values,
        carried
          .flatMap((each) => this.#locals.get(each)!)
          .reverse()
          .map(set),
      )
    })
    lanes.out.push(when(enters, repeat ? doWhile(run, this.#isAnySet(repeat)) : run))
  }
}
