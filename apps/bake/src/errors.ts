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
