import { DiecastError, type KernelArray } from '@diecast/core'
import { COPY_DST, COPY_SRC, INDEX, STORAGE, VERTEX } from '../batch.js'
import type { Computer } from '../compute.js'
import { isBuffer, uploads } from './arguments.js'
import { bytesOf } from './windows.js'

/** Runs some work on the device, after all that was asked for before it. */
export type InTurn = <Result>(
  work: (computer: Computer) => Promise<Result>,
  advice: string,
) => Promise<Result>

const ADVICE = 'Keep the data in a typed array'

function refuse(problem: string): never {
  throw new DiecastError('invalid-argument', problem)
}

function checkArray(array: KernelArray, where: string): void {
  if (!(ArrayBuffer.isView(array) && array.BYTES_PER_ELEMENT <= 4))
    refuse(`${where} must be a typed array of up to 32 bits`)
}

export async function upload(inTurn: InTurn, array: KernelArray): Promise<GPUBuffer> {
  checkArray(array, "upload's argument")
  const usage = STORAGE | COPY_SRC | COPY_DST | VERTEX | INDEX
  const work = (computer: Computer): Promise<GPUBuffer> =>
    computer.run((batch) => {
      batch.create(array.byteLength, usage, (memory) => new Uint8Array(memory).set(bytesOf(array)))
      // Taken from the batch, which would destroy it.
      return () => batch.buffers.pop()!
    })
  const buffer = await inTurn(work, ADVICE)
  uploads.set(buffer, { type: array[Symbol.toStringTag], length: array.length })
  return buffer
}

export async function download<Target extends KernelArray>(
  inTurn: InTurn,
  buffer: GPUBuffer,
  target: Target,
): Promise<Target> {
  if (!isBuffer(buffer) || !(buffer.usage & COPY_SRC))
    refuse('download takes a GPUBuffer that has GPUBufferUsage.COPY_SRC, and an array to fill')
  checkArray(target, "download's second argument")
  const bytes = target.byteLength
  const held = buffer.size - (buffer.size % 4)
  if (bytes > held) refuse(`the array to fill has ${bytes} bytes, but the buffer only ${held}`)
  if (bytes === 0) return target
  const work = (computer: Computer): Promise<void> =>
    computer.run((batch) => {
      const copy = batch.readBack(buffer, bytes)
      return () => bytesOf(target).set(new Uint8Array(copy.getMappedRange(), 0, bytes))
    })
  await inTurn(work, ADVICE)
  return target
}
