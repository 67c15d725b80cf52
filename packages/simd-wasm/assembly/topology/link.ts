import { fillWithNone, nextCorner, NONE, previousCorner, read, SKIPPED, write } from './corners'

// A wedge is 16 bytes about one corner. Those of a vertex lie together, so walking round it stays
// in the cache. Once linked, AHEAD and BEHIND are the wedges across the edges that leave and
// arrive, or NONE; until then they are the vertices at the far ends of those edges.
export const CORNER: usize = 0
export const AHEAD: usize = 4
export const BEHIND: usize = 8
/** NONE after linking, and free for the next step to use. */
export const MARK: usize = 12

export function field(wedges: usize, wedge: u32, offset: usize): u32 {
  return load<u32>(wedges + (wedge << 4) + offset)
}

export function setField(wedges: usize, wedge: u32, offset: usize, value: u32): void {
  store<u32>(wedges + (wedge << 4) + offset, value)
}

function sortOut(
  pending: usize,
  count: u32,
  groups: usize,
  groupOfVertex: usize,
  welded: usize,
  corner: u32,
): u32 {
  const group = read(groupOfVertex, read(welded, corner))
  write(groups, corner, group)
  write(pending, count, corner)
  return count + <u32>(group == NONE)
}

/**
 * Gives each corner the group of its vertex, if it has one, and lists the others in order.
 * Returns how many those are. A skipped triangle's corners get NONE, and are not listed.
 */
export function listUngrouped(
  pending: usize,
  groups: usize,
  groupOfVertex: usize,
  welded: usize,
  kinds: usize,
  triangles: u32,
): u32 {
  let count: u32 = 0
  for (let triangle: u32 = 0, corner: u32 = 0; triangle < triangles; triangle++, corner += 3) {
    if (<u32>load<u8>(kinds + triangle) == SKIPPED) {
      write(groups, corner, NONE)
      store<i64>(groups + (corner << 2), -1, 4)
      continue
    }
    count = sortOut(pending, count, groups, groupOfVertex, welded, corner)
    count = sortOut(pending, count, groups, groupOfVertex, welded, corner + 1)
    count = sortOut(pending, count, groups, groupOfVertex, welded, corner + 2)
  }
  return count
}

/**
 * A counting sort: vertex v gets wedges `starts[v]` up to `starts[v + 1]`, in the order of their
 * corners. Replaces each corner in `pending` by its wedge.
 */
export function sortWedges(
  wedges: usize,
  starts: usize,
  pending: usize,
  count: u32,
  welded: usize,
  vertices: u32,
): void {
  memory.fill(starts, 0, (vertices + 1) << 2)
  for (let i: u32 = 0; i < count; i++) {
    const vertex = read(welded, read(pending, i))
    write(starts, vertex, read(starts, vertex) + 1)
  }
  for (let vertex: u32 = 0, total: u32 = 0; vertex <= vertices; vertex++) {
    write(starts, vertex, (total += read(starts, vertex)))
  }
  for (let i = count; i--;) {
    const corner = read(pending, i)
    const vertex = read(welded, corner)
    const wedge = read(starts, vertex) - 1
    write(starts, vertex, wedge)
    write(pending, i, wedge)
    setField(wedges, wedge, CORNER, corner)
    setField(wedges, wedge, AHEAD, read(welded, nextCorner(corner)))
    setField(wedges, wedge, BEHIND, read(welded, previousCorner(corner)))
  }
}

const PAIRED: u32 = NONE - 1

/** Links the wedges around each vertex. `firstFrom` is scratch for each vertex. */
export function linkWedges(wedges: usize, starts: usize, vertices: u32, firstFrom: usize): void {
  fillWithNone(firstFrom, vertices)
  for (let vertex: u32 = 0; vertex < vertices; vertex++) {
    const start = read(starts, vertex)
    const end = read(starts, vertex + 1)
    if (start == end) continue
    // Queued through MARK by where their edge comes from.
    for (let wedge = end; wedge-- > start;) {
      const from = field(wedges, wedge, BEHIND)
      setField(wedges, wedge, MARK, read(firstFrom, from))
      write(firstFrom, from, wedge)
    }
    for (let wedge = start; wedge < end; wedge++) {
      const to = field(wedges, wedge, AHEAD)
      const neighbour = read(firstFrom, to)
      setField(wedges, wedge, AHEAD, neighbour)
      if (neighbour == NONE) continue
      write(firstFrom, to, field(wedges, neighbour, MARK))
      setField(wedges, neighbour, BEHIND, wedge)
      setField(wedges, neighbour, MARK, PAIRED)
    }
    for (let wedge = start; wedge < end; wedge++) {
      if (field(wedges, wedge, MARK) != PAIRED) {
        write(firstFrom, field(wedges, wedge, BEHIND), NONE)
        setField(wedges, wedge, BEHIND, NONE)
      }
      setField(wedges, wedge, MARK, NONE)
    }
  }
}
