import type { KernelArray, TypedKernel } from '../ir.js'
import { nameOf } from './helpers.js'

// What a shader and `onWebGpu` agree on. Libraries publish shaders, so this may not change.
//
// Arrays are in the order of their first spans, with the tables last. The bindings are:
//
// 1. Uniform words: the count; for each array, the index that its binding starts at; the inputs.
// 2. One for each array that is a parameter.
// 3. One for all the tables, if there are any, as a shader may have few bindings.
// 4. The outcome, if the kernel may fail or reduces. Its first word is 0, or one more than the span
//    of a failed check. From its third word on are the parts of a reduction.

/** The names that a kernel's arguments have in its shader. */
export class Bindings {
  readonly #kernel: TypedKernel
  readonly #arrays: KernelArray[]

  constructor(kernel: TypedKernel) {
    this.#kernel = kernel
    const byName = new Map(kernel.spans.map(({ array }) => [array.name, array]))
    const all = [...byName.values()]
    this.#arrays = [...all.filter(({ items }) => !items), ...all.filter(({ items }) => items)]
  }

  readonly count = word(0)

  /** The bits of an input, as an int. */
  input(position: number): string {
    return word(1 + this.#arrays.length + position)
  }

  /** The function that gives the item at an index. */
  loader(array: KernelArray): string {
    return `L${this.#numberOf(array)}`
  }

  /** The function that takes an index, and the item to put there. */
  storer(array: KernelArray): string {
    return `S${this.#numberOf(array)}`
  }

  /** The statement that fails the call for a span. */
  failure(span: number): string {
    return `atomicMax(&o.f,${span + 1});`
  }

  /** Where a work group leaves its part of a reduction. */
  part(group: string): string {
    return `o.p[${group}]`
  }

  #numberOf({ name }: KernelArray): number {
    return this.#arrays.findIndex((each) => each.name === name)
  }

  /** Statements that keep the bindings which `code` does not use in the pipeline's layout. */
  keepUnused(code: string): string {
    const isUsed = (k: number): boolean => new RegExp(`\\b[LS]${k}\\(`).test(code)
    return this.#arrays.map((array, k) => (isUsed(k) ? '' : `_=&${variableOf(array, k)};`)).join('')
  }

  /** The variables, and those of the loaders and storers that `code` calls. */
  declare(code: string, hasCheck: boolean): string {
    const { inputs, spans, result } = this.#kernel
    const vectors = Math.ceil((1 + this.#arrays.length + inputs.length) / 4)
    const variables = new Set([`<uniform>u:array<vec4i,${vectors}>;`])
    let rest = ''
    this.#arrays.forEach((array, k) => {
      const isWritten = spans.some((span) => span.isWritten && span.array.name === array.name)
      const name = variableOf(array, k)
      const access = accessTo(name, array, isWritten, hasCheck)
      variables.add(`<storage${isWritten ? ',read_write' : ''}>${name}:array<${access.word}>;`)
      const item = array.type.holds === 'float' ? 'f32' : 'i32'
      const start = `let j=u32(i-${word(1 + k)});`
      if (code.includes(`L${k}(`)) rest += `fn L${k}(i:i32)->${item}{${start}${access.load}}`
      if (code.includes(`S${k}(`)) rest += `fn S${k}(i:i32,v:${item}){${start}${access.store}}`
    })
    if (hasCheck || result) {
      variables.add('<storage,read_write>o:O;')
      rest += `struct O{f:atomic<i32>${result ? ',p:array<vec2f>' : ''}}`
    }
    return [...variables].map((each, k) => `@group(0)@binding(${k})var${each}`).join('') + rest
  }
}

function variableOf({ items }: KernelArray, position: number): string {
  return items ? 'B' : `A${position}`
}

function word(position: number): string {
  return `u[${position >> 2}].${'xyzw'[position & 3]}`
}

/** An array's type of word, and the statements that return its item `j`, and that set it to `v`. */
function accessTo(
  name: string,
  { type: { size, holds }, items }: KernelArray,
  isWritten: boolean,
  hasCheck: boolean,
): { word: string; load: string; store: string } {
  const at = size === 4 ? 'j' : `j/${4 / size}`
  const slot = `${name}[${at}]`
  // WGSL may move a store that is outside its array onto another element's item.
  const guarded = (store: string): string =>
    hasCheck ? `if ${at}<arrayLength(&${name}){${store}}` : store
  if (items && holds === 'float')
    return { word: 'i32', load: `return ${nameOf('floatOfBits')}(${slot});`, store: '' }
  if (size === 4) {
    const word = holds === 'float' ? 'f32' : 'i32'
    return { word, load: `return ${slot};`, store: guarded(`${slot}=v;`) }
  }

  // Threads share these words. Each flips only the bits of its own items.
  const [bits, ones] = [8 * size, 2 ** (8 * size) - 1]
  const shifted = `(${isWritten ? `atomicLoad(&${slot})` : slot}>>(j*${bits}))`
  const item = holds === 'signed' ? `extractBits(${shifted},0,${bits})` : `${shifted}&${ones}`
  return {
    word: isWritten ? 'atomic<i32>' : 'i32',
    load: `return ${item};`,
    store: guarded(`atomicXor(&${slot},((${shifted}^v)&${ones})<<(j*${bits}));`),
  }
}
