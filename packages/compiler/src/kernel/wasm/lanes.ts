import type { Node, Place, Statement, TypedKernel } from '../ir.js'
import { allIn, operandsOf } from '../prune.js'
import { Module } from './module.js'
import { F32, f32, FLOATS, get, I32, i32, INTS, set, type Code, type V128 } from './opcodes.js'

/** The parameters of `run`. Then come the address of each span, and the inputs. */
export const FIRST = 0
export const END = 1

export const LANES = [0, 1, 2, 3]

/** The nodes that may differ from one element to the next. */
function varyingIn(statements: readonly Statement[]): Set<Node> {
  const users = new Map<Node, Node[]>()
  const varying = new Set<Node>()
  for (const node of statements.filter((each) => each.kind === 'node')) {
    if (/^(index|clampedIndex|isElement)$/.test(node.operation) || node.place?.packed)
      varying.add(node)
    for (const each of operandsOf(node))
      (users.get(each) ?? users.set(each, []).get(each)!).push(node)
  }
  for (const node of varying) for (const user of users.get(node) ?? []) varying.add(user)
  return varying
}

/** From this many statements on, a processor cannot overlap one turn with the next. */
const LONG_BODY = 100

/** Whether each step mostly waits for the one before, so that a second vector is nearly free. */
function oftenWaits({ body, result }: TypedKernel, statements: readonly Statement[]): boolean {
  if (result || body.some((each) => each.kind === 'block' && each.repeat)) return true
  const accesses = statements.filter((each) => 'place' in each && each.place)
  return body.length > Math.max(LONG_BODY, 10 * accesses.length)
}

/** A function that is being written. Each turn of its loop takes one or two vectors of elements. */
export class Lanes {
  readonly module: Module
  readonly statements: readonly Statement[]
  readonly varying: ReadonlySet<Node>
  /** The numbers of the vectors in a turn. */
  readonly vectors: readonly number[]
  readonly prelude: Code[] = []
  /** The code of the open block. */
  out: Code[] = []
  /** The locals that are set where the code now stands, by what they hold. Innermost last. */
  readonly #locals = [new Map<string, number>(), new Map<string, number>()]
  readonly #places = new Map<Place, number>()

  constructor(readonly kernel: TypedKernel) {
    const inputs = kernel.inputs.map(({ type }) => (type === 'float' ? F32 : I32))
    this.module = new Module([I32, I32, ...kernel.spans.map(() => I32), ...inputs])
    this.statements = [...allIn(kernel.body), ...kernel.stores]
    this.varying = varyingIn(this.statements)
    this.vectors = oftenWaits(kernel, this.statements) ? [0, 1] : [0]
  }

  addressOf({ span }: Place): Code {
    return get(END + 1 + this.kernel.spans.indexOf(span))
  }

  numberOf(place: Place): number {
    if (!this.#places.has(place)) this.#places.set(place, this.#places.size)
    return this.#places.get(place)!
  }

  parameterOf(input: Node): Code {
    return get(END + 1 + this.kernel.spans.length + this.kernel.inputs.indexOf(input))
  }

  /** A node that is the same in all lanes is made for the first vector only. */
  vectorsOf(node: Node): readonly number[] {
    return this.varying.has(node) ? this.vectors : [0]
  }

  /** The local that holds something. The first to ask has it worked out. */
  local(key: string, make: () => Code, type?: typeof I32 | typeof V128): number {
    const known = this.#locals.find((each) => each.has(key))?.get(key)
    if (known !== undefined) return known
    const local = this.keep(make(), type)
    this.#locals.at(-1)!.set(key, local)
    return local
  }

  keep(code: Code, type?: typeof I32 | typeof V128): number {
    const local = this.module.local(type)
    this.out.push([code, set(local)])
    return local
  }

  /** The same as `local`, for what is worked out once, before the loop. */
  invariant(key: string, make: () => Code): Code {
    const { out } = this
    const inner = this.#locals.splice(1)
    this.out = this.prelude
    const local = this.local(key, make)
    this.out = out
    this.#locals.push(...inner)
    return get(local)
  }

  /** Not a vector literal, which V8 would build anew at each use. */
  constant(type: 'float' | 'int', value: number): Code {
    const key = `${type} ${Object.is(value, -0) ? '-0' : value}`
    return this.invariant(key, () =>
      type === 'float' ? [f32(value), FLOATS.splat] : [i32(value), INTS.splat],
    )
  }

  /** The code that `write` puts out. What it keeps in locals is forgotten afterwards. */
  nested(write: () => void): Code {
    const { out } = this
    const inner = (this.out = [])
    this.#locals.push(new Map())
    write()
    this.#locals.pop()
    this.out = out
    return inner
  }
}
