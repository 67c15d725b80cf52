import {
  DiecastError,
  type KernelArgument,
  type KernelArray,
  type KernelArrayClass,
} from '@diecast/core'
import { SLACK } from './linking.js'
import { homes, newMemory, WORKING_BYTES } from './memories.js'

type ViewClass = KernelArrayClass & {
  readonly BYTES_PER_ELEMENT: number
  new (buffer: ArrayBuffer, byteOffset: number, length: number): KernelArray
}

/** A cache line. */
const ALIGNMENT = 64

/**
 * Zeroed arrays that `onWasm` works on with no copy. They are ordinary typed arrays over one buffer,
 * which is never detached, cannot be transferred, and is freed when none of them is used any more.
 *
 * @example
 * const { position, life } = wasmArrays({ position: [Float32Array, 3 * n], life: [Uint8Array, n] })
 */
export function wasmArrays<
  const Shapes extends Readonly<Record<string, readonly [type: KernelArrayClass, length: number]>>,
>(shapes: Shapes): { [Name in keyof Shapes]: KernelArgument<Shapes[Name][0]> } {
  if (!shapes) throw new DiecastError('invalid-argument', 'wasmArrays takes shapes by name')
  let end = WORKING_BYTES
  const places = Object.entries(shapes).map(([name, shape]) => {
    const [Type, length] = (Array.isArray(shape) ? shape : []) as [ViewClass?, number?]
    if (!(Type && Type.BYTES_PER_ELEMENT <= 4 && Number.isInteger(length) && length! >= 0)) {
      throw new DiecastError(
        'invalid-argument',
        `${name} must be a class of typed array of up to 32 bits and a length, as [Float32Array, 9]`,
      )
    }
    const start = end
    end += ALIGNMENT * Math.ceil((length! * Type.BYTES_PER_ELEMENT) / ALIGNMENT)
    return { name, Type, start, length: length! }
  })
  const buffer = bufferOf(end + SLACK)
  return Object.fromEntries(
    places.map(({ name, Type, start, length }) => [name, new Type(buffer, start, length)]),
  ) as ReturnType<typeof wasmArrays<Shapes>>
}

function bufferOf(bytes: number): ArrayBuffer {
  if (typeof WebAssembly === 'undefined') return new ArrayBuffer(bytes)
  const memory = newMemory(bytes)
  homes.set(memory.buffer, memory)
  return memory.buffer
}
