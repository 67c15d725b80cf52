import { DiecastError } from '@diecast/core'
import { FIRST_FREE, probeModule } from '../generated/modules.js'
import type { Binary } from './binary.js'
import { instantiate } from './instance.js'

const PAGE = 65536
/** Room for the whole-vector loads and stores that run past a region's last element. */
const SLACK = 64
/** Memory up to this size stays for the next call. */
const RETAINED_BYTES = 256 * 2 ** 20

/** The memory that all modules share. No view of it may outlive a kernel's call. */
export interface Arena {
  readonly memory: WebAssembly.Memory
  /** The exports of each module that has been linked to this memory. */
  readonly linked: Map<string, unknown>
  /** All of the memory. Any `reserve` may replace it. */
  bytes: Uint8Array<ArrayBuffer>
  top: number
}

let current: WeakRef<Arena> | undefined
/** Keeps `current` alive. Memory cannot shrink, so the only way to give it back is to let it go. */
let retained: Arena | undefined

/** The shared arena with nothing reserved, made afresh if there is none or the collector took it. */
export function openArena(): Arena {
  let arena = retained ?? current?.deref()
  if (!arena) {
    const { memory } = instantiate(probeModule)
    retained = arena = { memory, linked: new Map(), bytes: new Uint8Array(memory.buffer), top: 0 }
    current = new WeakRef(arena)
  }
  arena.top = FIRST_FREE
  return arena
}

/** A module's exports, working on the arena's memory. */
export function routinesOf<Routines>(
  { linked, memory }: Arena,
  binary: Binary<Routines>,
): Routines {
  if (!linked.has(binary)) linked.set(binary, instantiate(binary, memory))
  return linked.get(binary) as Routines
}

/** The address of `size` bytes, which hold whatever was last there. */
export function reserve(arena: Arena, size: number): number {
  const address = arena.top
  arena.top += Math.ceil(size / SLACK) * SLACK + SLACK
  if (arena.top > arena.bytes.length) grow(arena)
  return address
}

export function reserveZeroed(arena: Arena, size: number): number {
  const address = reserve(arena, size)
  arena.bytes.fill(0, address, address + size)
  return address
}

/** Frees the region at `address` and all after it. Reserving again finds the bytes unchanged. */
export function release(arena: Arena, address: number): void {
  arena.top = address
}

/** Runs `work`, then frees what it reserved. */
export function scoped<Result>(arena: Arena, work: () => Result): Result {
  const { top } = arena
  const result = work()
  release(arena, top)
  return result
}

export function floatsAt(arena: Arena, address: number, length: number): Float32Array<ArrayBuffer> {
  return new Float32Array(arena.bytes.buffer, address, length)
}

export function wordsAt(arena: Arena, address: number, length: number): Uint32Array<ArrayBuffer> {
  return new Uint32Array(arena.bytes.buffer, address, length)
}

function grow(arena: Arena): void {
  const { memory, top } = arena
  if (top > RETAINED_BYTES) retained = undefined
  try {
    memory.grow(Math.ceil((top - arena.bytes.length) / PAGE))
  } catch (cause) {
    throw new DiecastError(
      'too-large',
      `this call needs over ${Math.floor(top / 2 ** 20)} MiB of WebAssembly memory, ` +
        'more than there is; do the work in parts, or use the scalar backend',
      { cause },
    )
  }
  arena.bytes = new Uint8Array(memory.buffer)
}
