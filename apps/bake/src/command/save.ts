import { DiecastError } from '@diecast/core'
import { closeSync, mkdirSync, openSync, renameSync, rmSync, writeFile } from 'node:fs'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { reasonOf } from '../errors.js'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/** The temporary files that are being written. */
const unfinished = new Set<string>()

function interrupted(signal: NodeJS.Signals): void {
  unfinished.forEach(discard)
  process.kill(process.pid, signal)
}

/** Signals are handled only while there is a file to remove, as a handler would wait for a bake. */
function track(temporary: string): void {
  if (unfinished.size === 0) SIGNALS.forEach((signal) => process.on(signal, interrupted))
  unfinished.add(temporary)
}

function discard(temporary: string): void {
  try {
    rmSync(temporary, { force: true })
  } catch {
    // Its folder is out of reach, so it was never made.
  }
  unfinished.delete(temporary)
  if (unfinished.size === 0) SIGNALS.forEach((signal) => process.off(signal, interrupted))
}

/** Writes beside `path` and then renames, so that the file is either whole or as it was. */
export async function save(path: string, pieces: readonly Uint8Array[]): Promise<void> {
  const random = Math.random().toString(36).slice(2)
  const temporary = join(dirname(path), `.diecast-${process.pid}-${random}.tmp`)
  track(temporary)
  try {
    mkdirSync(dirname(path), { recursive: true })
    // At once, or the file might appear just after a signal's handler had looked for it.
    const file = openSync(temporary, 'wx')
    try {
      // Unlike `write`, this goes on until all of a piece is out.
      for (const piece of pieces) await promisify(writeFile)(file, piece)
    } finally {
      closeSync(file)
    }
    renameSync(temporary, path)
  } catch (cause) {
    throw unwritable(path, cause)
  } finally {
    // A signal that has just come is lost if its handler goes before the event loop has turned.
    await new Promise(setImmediate)
    discard(temporary)
  }
}

export function unwritable(place: string, cause: unknown): DiecastError {
  return new DiecastError('unwritable-file', `cannot write ${place}: ${reasonOf(cause)}`, { cause })
}
