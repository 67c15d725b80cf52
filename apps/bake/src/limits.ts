import { checkAtMost, MAX_BYTES } from '@diecast/gltf-reader'

/** For one file. The counts are the most that WebAssembly's 4 GiB can hold in the worst case. */
export const LIMITS = {
  triangles: 12_000_000,
  vertices: 36_000_000,
  /** Each of: the files read, their data once decoded, and the geometry to write. */
  bytes: MAX_BYTES,
} as const

export function checkLimit(limit: keyof typeof LIMITS, count: number, what: string = limit): void {
  checkAtMost(LIMITS[limit], count, what)
}
