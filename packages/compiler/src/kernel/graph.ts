import { LIMITS } from '../limits.js'
import type { Block, Node, Operation, Place, Statement, Type } from './ir.js'
import { Refusal } from './refusal.js'

const COMPARISONS = new Set<Operation>(['equal', 'less', 'lessOrEqual', 'lessUnsigned'])
const VARYING = new Set<Operation>(['index', 'clampedIndex', 'isElement', 'foldAngle'])

const RESULT_TYPES: Partial<Record<Operation, Type>> = {
  index: 'int',
  clampedIndex: 'int',
  isElement: 'mask',
  toFloat: 'float',
  toFloatUnsigned: 'float',
  toInt: 'int',
  toSmallInt: 'int',
}

interface Level {
  readonly block: Block
  /** The nodes that it has made, by what they compute. */
  readonly made: Map<string, Node>
}

export function isConstant(node: Node, value?: number | boolean): boolean {
  return node.operation === 'constant' && (value === undefined || node.value === value)
}

/** Makes nodes. Equal ones are made once, and what is plain from constants is not made at all. */
export class Graph {
  readonly nodes: Node[] = []
  readonly prelude: Node[] = []
  /** What must hold of a call's numbers, or it is left to a loop. */
  readonly conditions = new Set<Node>()
  readonly #invariants = new Map<string, Node>()
  #operations = 0
  readonly #levels: Level[] = []
  readonly always = this.constant('setup', true)
  readonly never = this.constant('setup', false)
  readonly root = this.open(this.always)

  get block(): Block {
    return this.#levels.at(-1)!.block
  }

  /** Whether a node's value can be used here. */
  sees({ block }: Node): boolean {
    return !block || this.#levels.some((level) => level.block === block)
  }

  #create(fields: Omit<Node, 'kind' | 'id' | 'readsData'>, readsData = false): Node {
    if (fields.operation !== 'constant' && ++this.#operations > LIMITS.kernelNodes)
      throw new Refusal(`it has over ${LIMITS.kernelNodes} operations, with its calls inlined`)
    readsData ||= fields.operands.some((each) => each.readsData)
    const node: Node = { kind: 'node', id: this.nodes.length, ...fields, readsData }
    this.nodes.push(node)
    return node
  }

  #make(type: Type, operation: Operation, operands: Node[], value?: Node['value']): Node {
    const key = `${type} ${operation} ${Object.is(value, -0) ? '-0' : value} ${operands.map(idOf).join()}`
    const isInvariant = !VARYING.has(operation) && operands.every(({ block }) => !block)
    const known = isInvariant
      ? this.#invariants.get(key)
      : this.#levels.find(({ made }) => made.has(key))?.made.get(key)
    if (known) return known
    const level = isInvariant ? undefined : this.#levels.at(-1)!
    const node = this.#create({ type, operation, operands, value, block: level?.block })
    ;(level?.made ?? this.#invariants).set(key, node)
    ;(level?.block.body ?? this.prelude).push(node)
    return node
  }

  constant(type: Type, value: number | boolean): Node {
    const stored =
      type === 'float' ? Math.fround(Number(value)) : type === 'int' ? Number(value) | 0 : value
    return this.#make(type, 'constant', [], stored)
  }

  /** A constant whose value is set once all the code has been seen. */
  blank(type: Type): Node {
    const node = this.#create({ type, operation: 'constant', operands: [], value: NaN })
    this.prelude.push(node)
    return node
  }

  /** JavaScript that is run before a call. `#0` in the text is the first operand. */
  script(text: string, ...operands: Node[]): Node {
    return this.#make('setup', 'script', operands, text)
  }

  /** The same, for text that reads an array. */
  scriptOnData(text: string, ...operands: Node[]): Node {
    return Object.assign(this.script(text, ...operands), { readsData: true })
  }

  /** A setup value of another graph. */
  adopt({ operation, operands, value, readsData }: Node): Node {
    const node = this.#make(
      'setup',
      operation,
      operands.map((each) => this.adopt(each)),
      value,
    )
    return Object.assign(node, { readsData })
  }

  /** A node as the kernel's own code sees it. */
  as(type: Type, node: Node): Node {
    if (node.type !== 'setup') return node
    return isConstant(node)
      ? this.constant(type, node.value as number)
      : this.#make(type, 'input', [node])
  }

  /** An operation on floats or on ints. */
  apply(operation: Operation, ...operands: Node[]): Node {
    const [a, b] = operands
    const isIdle = /^(add|subtract|or|xor|shift\w+)$/.test(operation) && isConstant(b, 0)
    if (a?.type === 'int' && (isIdle || (operation === 'multiply' && isConstant(b, 1)))) return a
    const type = COMPARISONS.has(operation) ? 'mask' : (RESULT_TYPES[operation] ?? a.type)
    return this.#make(type, operation, operands)
  }

  /** The same, with a constant for the second operand. */
  applyTo(operation: Operation, a: Node, b: number): Node {
    return this.apply(operation, a, this.constant(a.type, b))
  }

  reinterpret(type: Type, node: Node): Node {
    return this.#make(type, 'reinterpret', [node])
  }

  foldAngle(angle: Node, name: 'sin' | 'cos'): Node {
    return this.#make('float', 'foldAngle', [angle], name)
  }

  // A test is a mask, or a `setup` boolean.

  require(test: Node): void {
    if (test.operation === 'and') test.operands.forEach((each) => this.require(each))
    else if (!isConstant(test, true)) this.conditions.add(test)
  }

  not(test: Node): Node {
    if (isConstant(test)) return this.constant('setup', !test.value)
    return test.operation === 'not' ? test.operands[0] : this.#make(test.type, 'not', [test])
  }

  and(...tests: Node[]): Node {
    return tests.reduce((a, b) => this.#join('and', a, b), this.always)
  }

  or(...tests: Node[]): Node {
    return tests.reduce((a, b) => this.#join('or', a, b), this.never)
  }

  #join(operation: 'and' | 'or', a: Node, b: Node): Node {
    const neutral = operation === 'and'
    if (isConstant(a)) return a.value === neutral ? b : a
    if (isConstant(b)) return b.value === neutral ? a : b
    if (a === b) return a
    if (a.type === 'setup' && b.type === 'setup') return this.#make('setup', operation, [a, b])
    return this.#make('mask', operation, [this.as('mask', a), this.as('mask', b)])
  }

  /** `a` and `b` are two floats, two ints, or two tests. */
  select(test: Node, a: Node, b: Node): Node {
    if (a === b || isConstant(test)) return a === b || test.value ? a : b
    if (a.type === 'mask' || a.type === 'setup') {
      if (isConstant(a)) return a.value ? this.or(test, b) : this.and(this.not(test), b)
      if (isConstant(b)) return b.value ? this.or(this.not(test), a) : this.and(test, a)
      return this.or(this.and(test, a), this.and(this.not(test), b))
    }
    if (test.operation === 'not') return this.select(test.operands[0], b, a)
    return this.#make(a.type, 'select', [this.as('mask', test), a, b])
  }

  /** A load is never merged with another, as a store may lie between them. */
  load(place: Place, offset: number): Node {
    const type = place.span.array.type.holds === 'float' ? 'float' : 'int'
    const { block } = this
    const fields = { type, operation: 'load', operands: [], value: offset, place, block } as const
    return this.add(this.#create({ ...fields, operands: [] }, true))
  }

  add<Each extends Statement>(statement: Each): Each {
    this.block.body.push(statement)
    return statement
  }

  /** Makes nodes that every element works out, whatever block is open. */
  atRoot<Result>(make: () => Result): Result {
    const inner = this.#levels.splice(1)
    const result = make()
    this.#levels.push(...inner)
    return result
  }

  open(condition: Node): Block {
    const block: Block = {
      kind: 'block',
      condition: this.as('mask', condition),
      carried: [],
      body: [],
    }
    this.#levels.push({ block, made: new Map() })
    return block
  }

  close(): void {
    this.add(this.#levels.pop()!.block)
  }

  /** A variable of the open block. Give it its next value with `carryOn`. */
  carry(first: Node): Node {
    const type = first.type === 'setup' ? 'mask' : first.type
    const { block } = this
    const operands = [this.as(type, first)]
    const node = this.#create({ type, operation: 'carried', operands, block })
    block.carried.push(node)
    return node
  }

  carryOn(carried: Node, next: Node): Node {
    carried.operands[1] = this.as(carried.type, next)
    return carried
  }

  /** A carried variable as the code after its block sees it. */
  after(carried: Node): Node {
    return this.reinterpret(carried.type, carried)
  }

  /** `select(test, costly(), usual)`, but `costly` is run only if some lane needs it. */
  rarely(test: Node, usual: Node, costly: () => Node): Node {
    if (isConstant(test)) return test.value ? costly() : usual
    this.open(test)
    const result = this.carryOn(this.carry(usual), this.select(test, costly(), usual))
    this.close()
    return this.after(result)
  }
}

function idOf({ id }: Node): number {
  return id
}
