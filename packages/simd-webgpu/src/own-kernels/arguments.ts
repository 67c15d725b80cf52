import { DiecastError, type Kernel, type KernelArray, type KernelProgram } from '@diecast/core'
import { checkKernelCall } from '@diecast/core/backend'
import { STORAGE } from '../batch.js'

/** A `GPUBuffer` as a kernel's array. It has what the checks and programs read of a typed array. */
export interface Resident {
  readonly buffer: GPUBuffer
  readonly byteOffset: 0
  readonly byteLength: number
  readonly length: number
  readonly BYTES_PER_ELEMENT: number
  readonly [Symbol.toStringTag]: string
}

export type Arguments = Readonly<Record<string, number | KernelArray | Resident>>

/** What `upload` was given. A buffer has no class of its own, and is padded to whole words. */
export const uploads = /* @__PURE__ */ new WeakMap<GPUBuffer, { type: string; length: number }>()

/** By its methods, as `GPUBuffer` is not a global everywhere that a device can be had. */
export function isBuffer(value: unknown): value is GPUBuffer {
  return typeof (value as GPUBuffer | undefined)?.mapAsync === 'function'
}

export function isResident(value: unknown): value is Resident {
  return isBuffer((value as Resident | undefined)?.buffer)
}

/** A checked copy of a call's arguments, so that the caller may reuse the object at once. */
export function checkedArguments(
  name: string,
  kernel: Kernel,
  { needs }: KernelProgram,
  given: Readonly<Record<string, unknown>> | undefined,
  count: number,
): Arguments {
  const entries = Object.entries(kernel.parameters).map(([key, Type]) => {
    const buffer = given?.[key]
    if (!isBuffer(buffer)) return [key, buffer]
    if (!(buffer.usage & STORAGE) || buffer.mapState !== 'unmapped') {
      const problem = `${name}: ${key} must be unmapped, and have GPUBufferUsage.STORAGE`
      throw new DiecastError('invalid-argument', problem)
    }
    const { BYTES_PER_ELEMENT } = Type as Float32ArrayConstructor
    const byteLength = buffer.size - (buffer.size % 4)
    const { type, length } = uploads.get(buffer) ?? {
      type: Type === Number ? 'GPUBuffer' : Type.name,
      length: byteLength / BYTES_PER_ELEMENT,
    }
    const shape = { byteOffset: 0, byteLength, length, BYTES_PER_ELEMENT } as const
    return [key, { buffer, ...shape, [Symbol.toStringTag]: type } satisfies Resident]
  })
  const args = Object.fromEntries(entries) as Arguments
  checkKernelCall(name, kernel, needs, args, count)
  return args
}
