import { DiecastError } from '@diecast/core'

export const PAGE = 65536

/** A memory up to this size stays for the next call. */
const RETAINED_BYTES = 2 ** 28

/** The start of a memory that has resident arrays is for the blocks of a call's other arrays. */
export const WORKING_BYTES = 2 ** 20

/** The memories of `wasmArrays`, by their buffers. */
export const homes = /* @__PURE__ */ new WeakMap<ArrayBufferLike, WebAssembly.Memory>()

let retained: WebAssembly.Memory | undefined

/** A memory of at least some size. It never grows, so no view of it is ever detached. */
export function newMemory(bytes: number): WebAssembly.Memory {
  try {
    return new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE) })
  } catch (cause) {
    throw new DiecastError('too-large', `WebAssembly has no room for ${bytes} bytes`, { cause })
  }
}

/** A memory to copy a call's arrays through. */
export function workingMemory(bytes: number): WebAssembly.Memory {
  if (bytes > RETAINED_BYTES) return newMemory(bytes)
  // With room to spare, so that calls of growing sizes make few memories.
  if (!retained || retained.buffer.byteLength < bytes) retained = newMemory(2 * bytes)
  return retained
}
