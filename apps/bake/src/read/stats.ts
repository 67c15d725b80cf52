import { statSync, type BigIntStats } from 'node:fs'

/** `undefined` where nothing can be found. Whoever then reads or writes there reports why. */
export function statsOf(path: string): BigIntStats | undefined {
  try {
    return statSync(path, { bigint: true })
  } catch {
    return undefined
  }
}

/** The same for two paths to one file or folder. */
export function identityOf(path: string): string | undefined {
  const stats = statsOf(path)
  return stats && `${stats.dev}:${stats.ino}`
}
