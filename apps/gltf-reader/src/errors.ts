import { DiecastError } from '@diecast/core'

export function invalidGltf(message: string, cause?: unknown): DiecastError {
  return new DiecastError('invalid-gltf', message, { cause })
}

export function unsupportedVersion(version: string): DiecastError {
  const mend = version.startsWith('1') ? '; convert it first, for instance with gltf-pipeline' : ''
  return new DiecastError(
    'unsupported-gltf',
    `it is glTF ${version}, and only glTF 2 is read${mend}`,
  )
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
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
