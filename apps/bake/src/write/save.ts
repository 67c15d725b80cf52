import { DiecastError } from '@diecast/core'
import { randomBytes } from 'node:crypto'
import { rmSync } from 'node:fs'
import { mkdir, open, rename } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { reasonOf } from '../errors.js'

const SIGNALS = ['SIGINT', 'SIGTERM'] as const

/** Writes beside `path` and then renames, so that the file is either whole or as it was. */
export async function save(path: string, pieces: Uint8Array[]): Promise<void> {
  const temporary = join(dirname(path), `.diecast-${randomBytes(6).toString('hex')}.tmp`)
  let created = false
  const discard = (): void => void (created && rmSync(temporary, { force: true }))
  const interrupted = (signal: NodeJS.Signals): void => {
    discard()
    process.kill(process.pid, signal)
  }
  SIGNALS.forEach((signal) => process.once(signal, interrupted))
  try {
    await mkdir(dirname(path), { recursive: true })
    const file = await open(temporary, 'wx')
    created = true
    try {
      // Unlike `write`, this goes on until all of a piece is out.
      for (const piece of pieces) await file.writeFile(piece)
    } finally {
      await file.close()
    }
    await rename(temporary, path)
  } catch (cause) {
    discard()
    throw new DiecastError('unwritable-file', `cannot write ${path}: ${reasonOf(cause)}`, { cause })
  } finally {
    SIGNALS.forEach((signal) => process.off(signal, interrupted))
  }
}
