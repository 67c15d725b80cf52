import { DiecastError } from '@diecast/core'
import { readFileSync, statSync } from 'node:fs'
import { reasonOf } from '../errors.js'
import { checkLimit } from '../limits.js'

/** Reads an ordinary file, if it fits in the limit beside the `before` bytes already read. */
export function readWholeFile(path: string, label: string, before = 0): Uint8Array {
  try {
    const stats = statSync(path)
    // A device or a pipe might never end.
    if (!stats.isFile())
      throw new Error(stats.isDirectory() ? 'it is a folder' : 'it is not a file')
    checkLimit('bytes', before + stats.size, 'bytes on disk')
    return readFileSync(path)
  } catch (cause) {
    if (cause instanceof DiecastError) throw cause
    throw new DiecastError('unreadable-file', `cannot read ${label}: ${reasonOf(cause)}`, { cause })
  }
}
