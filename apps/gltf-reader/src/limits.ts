import { DiecastError } from '@diecast/core'

/** The most that a file's data may come to, once decoded. */
export const MAX_BYTES = 2 ** 31 - 1

export function checkAtMost(limit: number, count: number, what: string): void {
  if (count <= limit) return
  const [found, most] = [count, limit].map((value) => value.toLocaleString('en'))
  throw new DiecastError('too-large', `it has ${found} ${what}; the limit is ${most}`)
}
