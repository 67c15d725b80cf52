import type { KernelArray, KernelProgram, ProgramArguments, Reduction } from '@diecast/core'
import { routineOf, SLACK } from './linking.js'
import { homes, WORKING_BYTES, workingMemory } from './memories.js'

/** For all the spans of one block, which are then still in the cache when they are used. */
const BLOCK_BYTES = 98304

/** The most elements that a routine takes at once. */
const LANES = 8

/** Runs a checked call: it copies a block of each array in, runs that, and copies the results out. */
export function stream(
  name: string,
  program: KernelProgram,
  module: WebAssembly.Module,
  reduce: Reduction | undefined,
  args: ProgramArguments,
  count: number,
): number | void {
  let result = reduce === 'sum' ? 0 : reduce === 'min' ? Infinity : -Infinity
  if (count === 0) return reduce && result

  const spans = program.spans!(args, count)
  const inputs = program.inputs!(args, count)
  const names = spans.map(([key]) => key)
  const arrays = names.map((key) => program.tables?.[key] ?? (args[key] as KernelArray))
  let bytesOfElement = 1
  let shortest = 0
  spans.forEach(([, stride, low, high], k) => {
    bytesOfElement += Math.abs(stride) * arrays[k].BYTES_PER_ELEMENT
    // In a block that is shorter than its margins, most of the copying would be of those.
    if (stride) shortest = Math.max(shortest, (high - low) / Math.abs(stride))
  })
  const length = LANES * Math.ceil(Math.max(shortest, BLOCK_BYTES / bytesOfElement) / LANES)

  /** Where each span's block starts in a memory, and where the last ends. */
  const layOut = (buffer?: ArrayBuffer): number[] => {
    const starts = [64]
    spans.forEach(([, stride, low, high, direction], k) => {
      const isNeverCopied = arrays[k].buffer === buffer && !stride && direction === 'in'
      const slots = isNeverCopied ? 0 : Math.abs(stride) * Math.min(length, count) + high - low + 1
      starts.push(starts[k] + 64 * Math.ceil((slots * arrays[k].BYTES_PER_ELEMENT + SLACK) / 64))
    })
    return starts
  }
  let memory = arrays.map(({ buffer }) => homes.get(buffer)).find((home) => home)
  let starts = layOut(memory?.buffer)
  if (!memory || starts.at(-1)! > WORKING_BYTES) memory = workingMemory((starts = layOut()).at(-1)!)
  const { buffer } = memory
  const run = routineOf(module, memory, name, names)

  for (let first = 0; first < count; first += length) {
    const end = Math.min(first + length, count)
    const written: [outside: Uint8Array, inside: Uint8Array][] = []
    const addresses = spans.map(([, stride, low, high, direction], k) => {
      const array = arrays[k]
      const size = array.BYTES_PER_ELEMENT
      const from = low + stride * (stride < 0 ? end - 1 : first)
      const to = high + 1 + stride * (stride < 0 ? first : end - 1)
      // A last vector that is not full would write past the elements.
      const isExact = direction === 'in' || (!program.mayFail && (end - first) % LANES === 0)
      if (array.buffer === buffer && isExact && from >= 0 && to <= array.length)
        return array.byteOffset

      const start = Math.max(from, 0)
      const bytes = size * (Math.min(to, array.length) - start)
      if (bytes > 0) {
        const outside = new Uint8Array(array.buffer, array.byteOffset + size * start, bytes)
        const inside = new Uint8Array(buffer, starts[k] + size * (start - from), bytes)
        if (direction !== 'out' && (stride || first === 0)) inside.set(outside)
        if (direction !== 'in' && (stride || end === count)) written.push([outside, inside])
      }
      return starts[k] - size * from
    })
    const part = run(first, end, ...addresses, ...inputs)
    for (const [outside, inside] of written) outside.set(inside)
    if (reduce) result = reduce === 'sum' ? result + part : Math[reduce](result, part)
  }
  return reduce && result
}
