import type { ArraySpan, KernelArray } from '@diecast/core'
import type { Arguments, Resident } from './arguments.js'

/** The items of an array, from `start` to just below `end`, that a call binds. */
export interface Window {
  readonly array: KernelArray | Resident
  readonly start: number
  readonly end: number
  readonly direction: ArraySpan[4]
}

/** One window for each array, around all its spans, in the order of the shader's bindings. */
export function windowsOf(spans: readonly ArraySpan[], count: number, args: Arguments): Window[] {
  const windows = new Map<string, Window>()
  for (const [name, stride, low, high, direction] of spans) {
    const array = args[name] as KernelArray | Resident
    const reach = stride * (count - 1)
    const start = Math.max(low + Math.min(reach, 0), 0)
    const end = Math.min(high + Math.max(reach, 0) + 1, array.length)
    // Only an array that is not written has several spans.
    const other = windows.get(name)
    windows.set(name, {
      array,
      start: Math.min(start, other?.start ?? start),
      end: Math.max(end, other?.end ?? end),
      direction,
    })
  }
  return [...windows.values()]
}

/** The bytes of an array's items from `start` to just below `end`. */
export function bytesOf(array: KernelArray, start = 0, end = array.length): Uint8Array {
  const size = array.BYTES_PER_ELEMENT
  return new Uint8Array(array.buffer, array.byteOffset + size * start, size * (end - start))
}
