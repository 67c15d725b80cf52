import { DiecastError } from '@diecast/core'

/** For one file. The counts are the most that WebAssembly's 4 GiB can hold in the worst case. */
export const LIMITS = {
  triangles: 12_000_000,
  vertices: 36_000_000,
  /** Each of: the files read, their data once decoded, and the geometry to write. */
  bytes: 2 ** 31 - 1,
} as const

export function checkLimit(limit: keyof typeof LIMITS, count: number, what: string = limit): void {
  if (count <= LIMITS[limit]) return
  const [found, most] = [count, LIMITS[limit]].map((value) => value.toLocaleString('en'))
  throw new DiecastError('too-large', `it has ${found} ${what}; the limit is ${most}`)
}
