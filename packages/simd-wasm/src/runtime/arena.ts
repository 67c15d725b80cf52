import { DiecastError } from '@diecast/core'
import { allowCollection, instance, type Routines } from './instance.js'

const PAGE = 65536
/** The module's own static data lies below this. */
const FIRST_FREE = 4096
/** Room for the whole-vector loads and stores that run past a region's last element. */
const SLACK = 64
/** Memory up to this size stays for the next call. */
const RETAINED_BYTES = 256 * 2 ** 20

/** WebAssembly memory for the length of one kernel call. No view of it may outlive the call. */
export class Arena {
  readonly routines: Routines = instance()
  /** All of the memory. Any `reserve` may replace it. */
  bytes: Uint8Array<ArrayBuffer> = new Uint8Array(this.routines.memory.buffer)
  #top = FIRST_FREE

  /** The address of `size` bytes, which hold whatever was last there. */
  reserve(size: number): number {
    const address = this.#top
    this.#top += Math.ceil(size / SLACK) * SLACK + SLACK
    if (this.#top > this.bytes.length) this.#grow()
    return address
  }

  reserveZeroed(size: number): number {
    const address = this.reserve(size)
    this.bytes.fill(0, address, address + size)
    return address
  }

  /** Frees the region at `address` and all after it. Reserving again finds the bytes unchanged. */
  release(address: number): void {
    this.#top = address
  }

  /** Runs `work`, then frees what it reserved. */
  scoped<Result>(work: () => Result): Result {
    const top = this.#top
    const result = work()
    this.#top = top
    return result
  }

  floats(address: number, length: number): Float32Array<ArrayBuffer> {
    return new Float32Array(this.bytes.buffer, address, length)
  }

  words(address: number, length: number): Uint32Array<ArrayBuffer> {
    return new Uint32Array(this.bytes.buffer, address, length)
  }

  #grow(): void {
    const { memory } = this.routines
    if (this.#top > RETAINED_BYTES) allowCollection(this.routines)
    try {
      memory.grow(Math.ceil((this.#top - this.bytes.length) / PAGE))
    } catch (cause) {
      throw new DiecastError(
        'too-large',
        `this call needs over ${Math.floor(this.#top / 2 ** 20)} MiB of WebAssembly memory, ` +
          'more than there is; do the work in parts, or use the scalar backend',
        { cause },
      )
    }
    this.bytes = new Uint8Array(memory.buffer)
  }
}
