import { DiecastError } from '@diecast/core'
import { messageOf } from '@diecast/gltf-reader'
import { getSystemErrorMap } from 'node:util'

export function usageError(message: string): DiecastError {
  return new DiecastError('invalid-option', message)
}

/** An error's message, or for one from the system its plain words: "permission denied". */
export function reasonOf(error: unknown): string {
  const { errno } = Object(error) as NodeJS.ErrnoException
  return (errno !== undefined && getSystemErrorMap().get(errno)?.[1]) || messageOf(error)
}

/** Gives a code to whatever was thrown. */
export function asDiecastError(cause: unknown): DiecastError {
  if (cause instanceof DiecastError) return cause
  const { code } = Object(cause) as NodeJS.ErrnoException
  // Memory, the length of a string or the depth of the stack ran out.
  if (cause instanceof RangeError || code === 'ERR_WORKER_OUT_OF_MEMORY') {
    const message = `it is too large or too deeply nested (${messageOf(cause)})`
    return new DiecastError('too-large', message, { cause })
  }
  return new DiecastError('internal', `unexpected failure (${reasonOf(cause)})`, { cause })
}
