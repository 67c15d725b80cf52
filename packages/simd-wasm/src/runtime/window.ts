import type { Operand, TypedArray } from '@diecast/core'
import type { Arena } from './arena.js'

/** Small enough that a block is still in the cache when the kernel reads it. */
const BLOCK_BYTES = 48 * 1024

/** How many vectors of each operand go in one block. */
export function blockLength(...operands: Operand<TypedArray>[]): number {
  const widest = Math.max(...operands.map(({ array, stride }) => stride * array.BYTES_PER_ELEMENT))
  return Math.ceil(BLOCK_BYTES / widest)
}

export function forEachBlock(
  total: number,
  length: number,
  work: (first: number, count: number) => void,
): void {
  for (let first = 0; first < total; first += length) work(first, Math.min(length, total - first))
}

/**
 * One block of an operand at a time, in WebAssembly memory. The gaps between vectors are copied
 * too, because one long copy is many times faster than a short one for each vector.
 */
export class Window {
  readonly address: number
  /** In bytes, as `size` is. */
  readonly stride: number
  readonly size: number
  readonly #arena: Arena
  readonly #buffer: ArrayBufferLike
  readonly #start: number

  constructor(arena: Arena, operand: Operand<TypedArray>, width: number, length: number) {
    const { array, offset, stride } = operand
    this.stride = stride * array.BYTES_PER_ELEMENT
    this.size = width * array.BYTES_PER_ELEMENT
    this.address = arena.reserve(this.#span(length))
    this.#arena = arena
    this.#buffer = array.buffer
    this.#start = array.byteOffset + offset * array.BYTES_PER_ELEMENT
  }

  get hasGaps(): boolean {
    return this.stride !== this.size
  }

  load(first: number, count: number): void {
    this.#arena.bytes.set(this.#outside(first, count), this.address)
  }

  /** Readies a block that is only written, so that `store` puts its gaps back as they were. */
  loadGaps(first: number, count: number): void {
    if (this.hasGaps) this.load(first, count)
  }

  store(first: number, count: number): void {
    const block = this.#arena.bytes.subarray(this.address, this.address + this.#span(count))
    this.#outside(first, count).set(block)
  }

  #span(count: number): number {
    return (count - 1) * this.stride + this.size
  }

  #outside(first: number, count: number): Uint8Array {
    return new Uint8Array(this.#buffer, this.#start + first * this.stride, this.#span(count))
  }
}
