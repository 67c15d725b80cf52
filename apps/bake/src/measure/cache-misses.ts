const CACHE_SIZE = 16

/** How many vertices a first-in, first-out cache would shade. It is empty at the start of each draw. */
export function countCacheMisses(
  indices: Uint32Array | Uint16Array,
  drawLengths: readonly number[],
  vertexCount: number,
): number {
  // The clock counts misses, so a vertex is in the cache until 16 more have come in.
  const entered = new Int32Array(vertexCount)
  let clock = 0
  let at = 0
  for (const length of drawLengths) {
    clock += CACHE_SIZE
    for (const end = at + length; at < end; at++) {
      const vertex = indices[at]
      if (clock - entered[vertex] >= CACHE_SIZE) entered[vertex] = ++clock
    }
  }
  return clock - CACHE_SIZE * drawLengths.length
}
