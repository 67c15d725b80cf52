import { DiecastError } from '@diecast/core'
import { getSystemErrorMap } from 'node:util'

export function invalidGltf(message: string, cause?: unknown): DiecastError {
  return new DiecastError('invalid-gltf', message, { cause })
}

export function usageError(message: string): DiecastError {
  return new DiecastError('invalid-option', message)
}

/** An error's message, or for one from the system its plain words: "permission denied". */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  const { errno } = error as NodeJS.ErrnoException
  return (errno !== undefined && getSystemErrorMap().get(errno)?.[1]) || error.message
}

/** Runs `work`, and puts `place` in front of the message of a `DiecastError`. */
export function within<Result>(place: string, work: () => Result): Result {
  try {
    return work()
  } catch (cause) {
    if (!(cause instanceof DiecastError)) throw cause
    throw new DiecastError(cause.code, `${place}: ${cause.message}`, { cause })
  }
}
