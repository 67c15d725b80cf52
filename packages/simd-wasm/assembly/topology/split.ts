import { fillWithNone, NONE, read, write } from './corners'

/** Unit vectors this close in every component (about 0.006°) share a vertex. */
const TOLERANCE: f32 = 1e-4
/** How many of a vertex's copies are searched for a match, which keeps the work linear. */
const SEARCH_LIMIT = 32

function alike(values: usize, first: u32, second: u32): bool {
  const gap = f32x4.sub(v128.load(values + (first << 4)), v128.load(values + (second << 4)))
  return !v128.any_true(f32x4.gt(f32x4.abs(gap), f32x4.splat(TOLERANCE)))
}

/**
 * Gives each vertex the group of its first corner, and a copy for each other value it needs. Only
 * the `count` corners in `pending` can differ; the rest have `groupOfVertex`, by their twin.
 * Points `indices` at the copies, and returns how many there are.
 *
 * `values` has 16 bytes for each group. `groupOf` and the scratch `chain` have room for an item for
 * each vertex and corner, `sources` for each corner, and the scratch `copyForGroup` for each group.
 */
export function splitVertices(
  groupOf: usize,
  sources: usize,
  indices: usize,
  groups: usize,
  values: usize,
  pending: usize,
  count: u32,
  groupOfVertex: usize,
  twins: usize,
  vertices: u32,
  groupCount: u32,
  chain: usize,
  copyForGroup: usize,
): u32 {
  for (let vertex: u32 = 0; vertex < vertices; vertex++) {
    write(groupOf, vertex, read(groupOfVertex, read(twins, vertex)))
  }
  fillWithNone(chain, vertices)
  fillWithNone(copyForGroup, groupCount)
  let total = vertices
  for (let i: u32 = 0; i < count; i++) {
    const corner = read(pending, i)
    const vertex = read(indices, corner)
    const group = read(groups, corner)
    const held = read(groupOf, vertex)
    // Without a branch, as it is hard to predict which corner comes first.
    const own = select<u32>(group, held, held == NONE)
    write(groupOf, vertex, own)
    if (group == own || group == NONE || alike(values, own, group)) continue

    let copy = read(copyForGroup, group)
    if (copy == NONE || read(sources, copy - vertices) != vertex) {
      copy = findCopy(groupOf, chain, values, vertex, group)
    }
    if (copy == NONE) {
      copy = total++
      write(groupOf, copy, group)
      write(sources, copy - vertices, vertex)
      write(chain, copy, read(chain, vertex))
      write(chain, vertex, copy)
    }
    write(copyForGroup, group, copy)
    write(indices, corner, copy)
  }
  return total - vertices
}

/** `chain` leads from a vertex to its newest copy, and from a copy to the one before it. */
function findCopy(groupOf: usize, chain: usize, values: usize, vertex: u32, group: u32): u32 {
  let copy = read(chain, vertex)
  for (let tries = 0; copy != NONE && tries < SEARCH_LIMIT; tries++, copy = read(chain, copy)) {
    if (alike(values, read(groupOf, copy), group)) return copy
  }
  return NONE
}

/** A vertex that is only in degenerate triangles takes its value from an identical one. */
export function borrowFromTwins(groupOf: usize, twins: usize, vertices: u32): void {
  for (let vertex: u32 = 0; vertex < vertices; vertex++) {
    const twin = read(twins, vertex)
    if (read(groupOf, twin) == NONE) write(groupOf, twin, read(groupOf, vertex))
  }
  for (let vertex: u32 = 0; vertex < vertices; vertex++) {
    if (read(groupOf, vertex) == NONE) write(groupOf, vertex, read(groupOf, read(twins, vertex)))
  }
}
