import type { Operand, TypedArray } from '@diecast/core'
import { reserve, type Arena } from './arena.js'

/**
 * One block of an operand at a time, in WebAssembly memory. The gaps between vectors are copied
 * too, because one long copy is many times faster than a short one for each vector.
 */
export interface Window {
  readonly arena: Arena
  readonly address: number
  /** In bytes, as `size` and `start` are. */
  readonly stride: number
  readonly size: number
  readonly buffer: ArrayBufferLike
  readonly start: number
}

export function openWindow(
  arena: Arena,
  { array, offset, stride }: Operand<TypedArray>,
  width: number,
  length: number,
): Window {
  const bytes = array.BYTES_PER_ELEMENT
  return {
    arena,
    address: reserve(arena, ((length - 1) * stride + width) * bytes),
    stride: stride * bytes,
    size: width * bytes,
    buffer: array.buffer,
    start: array.byteOffset + offset * bytes,
  }
}

export function hasGaps(window: Window): boolean {
  return window.stride !== window.size
}

export function loadWindow(window: Window, first: number, count: number): void {
  window.arena.bytes.set(outside(window, first, count), window.address)
}

/** Readies a block that is only written, so that `storeWindow` puts its gaps back as they were. */
export function loadGaps(window: Window, first: number, count: number): void {
  if (hasGaps(window)) loadWindow(window, first, count)
}

export function storeWindow(window: Window, first: number, count: number): void {
  const { arena, address } = window
  const block = outside(window, first, count)
  block.set(arena.bytes.subarray(address, address + block.length))
}

function outside(
  { buffer, start, stride, size }: Window,
  first: number,
  count: number,
): Uint8Array {
  return new Uint8Array(buffer, start + first * stride, (count - 1) * stride + size)
}
