import type { Block, Node, Place, Statement, TypedKernel } from '../ir.js'
import type { Bindings } from './bindings.js'
import {
  atom,
  call,
  constant,
  hidden,
  intAs,
  operate,
  plus,
  simplify,
  tight,
  TRUE,
  type Expression,
} from './expressions.js'
import { contribute } from './reduction.js'
import { mightMerge } from './rounding.js'
import { original, type Uses } from './uses.js'

/** Well within what shader compilers parse. */
const MOST_DEPTH = 12

/** With a number, none of these is a word of WGSL, as `f32` is. */
const LETTERS = 'abcdeghjklmnopqrstvwxyz'

/** Writes the statements that a thread runs for the element `i`. */
export class ElementWriter {
  readonly #kernel: TypedKernel
  readonly #bindings: Bindings
  readonly #uses: Uses
  readonly #values = new Map<Node, Expression>()
  #names = 0
  #code = ''

  constructor(kernel: TypedKernel, bindings: Bindings, uses: Uses) {
    this.#kernel = kernel
    this.#bindings = bindings
    this.#uses = uses
  }

  write(): string {
    const { inputs, prelude, body, stores, result } = this.#kernel
    inputs.forEach((node, k) => this.#define(node, intAs(node.type, atom(this.#bindings.input(k)))))
    for (const statement of [...prelude, ...body, ...stores]) this.#statement(statement)
    if (result)
      this.#when(result.mask, () => {
        this.#code += contribute(result, this.#valueOf(result.value).text)
      })
    return this.#code
  }

  #valueOf(node: Node): Expression {
    return this.#values.get(original(node))!
  }

  #declare(keyword: 'let' | 'var', { text }: Expression): Expression {
    const k = this.#names++
    const name = LETTERS[k % LETTERS.length] + Math.floor(k / LETTERS.length)
    this.#code += `${keyword} ${name}=${text};`
    return atom(name)
  }

  /** A value that is used once, in its own block, is written where it is used. */
  #define(node: Node, value: Expression, block?: Block): void {
    const uses = this.#uses.blocks.get(node) ?? []
    const isUsedOnce = uses.length === 1 && uses[0] === block
    // A store may come between a load and its use.
    const mayMove = isUsedOnce && !node.place?.span.isWritten && value.depth < MOST_DEPTH
    const isShort = value.depth === 0 && value.text.length * uses.length < 12 + 3 * uses.length
    this.#values.set(node, mayMove || isShort ? value : this.#declare('let', value))
  }

  #when(mask: Node | undefined, write: () => void): void {
    const test = mask ? this.#valueOf(mask) : TRUE
    const isSure = test.literal === true
    if (!isSure) this.#code += `if ${test.text}{`
    write()
    if (!isSure) this.#code += '}'
  }

  #statement(statement: Statement, block?: Block): void {
    switch (statement.kind) {
      case 'node':
        if (original(statement) === statement)
          this.#define(statement, this.#compute(statement), block)
        return
      case 'block':
        return this.#block(statement)
      case 'check':
        // It stops at once, as a loop on what it would load might never end.
        return this.#when(statement.mask, () => {
          const span = this.#kernel.spans.indexOf(statement.span)
          this.#code += `${this.#bindings.failure(span)}return;`
        })
      case 'store': {
        const { place, offset, value, mask } = statement
        const storer = this.#bindings.storer(place.span.array)
        return this.#when(mask, () => {
          this.#code += `${call(storer, this.#index(place, offset), this.#valueOf(value)).text};`
        })
      }
    }
  }

  #compute(node: Node): Expression {
    switch (node.operation) {
      case 'constant':
        return constant(node)
      case 'index':
      case 'clampedIndex':
        return atom('i')
      case 'isElement':
        return TRUE
      case 'load': {
        const index = this.#index(node.place!, node.value as number)
        return call(this.#bindings.loader(node.place!.span.array), index)
      }
    }
    const operands = node.operands.map((each) =>
      mightMerge(node, each) ? hidden(this.#valueOf(each)) : this.#valueOf(each),
    )
    const simple = simplify(node, operands)
    if (simple) return simple
    // WGSL would work this out when the shader is made, and refuse it if it overflows.
    if (operands.every(({ literal }) => literal !== undefined))
      operands[0] = this.#declare('let', operands[0])
    return operate(node, operands)
  }

  #index({ start, least }: Place, offset: number): Expression {
    return plus(this.#valueOf(start), (offset - least) | 0)
  }

  #block(block: Block): void {
    const { condition, carried, body, repeat } = block
    // Each is given its value, as some drivers clear a variable in a loop only once.
    for (const node of carried)
      this.#values.set(node, this.#declare('var', this.#valueOf(node.operands[0])))
    this.#when(condition, () => {
      if (repeat) this.#code += 'loop{'
      for (const statement of body) this.#statement(statement, block)
      this.#setAtOnce(carried)
      if (repeat) this.#code += `if !${tight(this.#valueOf(repeat))}{break;}}`
    })
  }

  /** A variable whose old value is still needed is set after the others. */
  #setAtOnce(carried: readonly Node[]): void {
    const values = carried.map(({ operands }) => this.#valueOf(operands[1]))
    let last = ''
    carried.forEach((node, k) => {
      const { text: name } = this.#valueOf(node)
      const isNeeded = values.slice(k + 1).some(({ text }) => text.split(/\W/).includes(name))
      if (isNeeded) last += `${name}=${this.#declare('let', values[k]).text};`
      else this.#code += `${name}=${values[k].text};`
    })
    this.#code += last
  }
}
