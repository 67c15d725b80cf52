// A corner is a place in the index list: corner c belongs to triangle c / 3. Lists hold one u32
// for each item. The method is that of @diecast/simd-scalar, which explains it.

/** No corner, vertex or group. */
export const NONE: u32 = u32.MAX_VALUE

/** A triangle's kind, one byte. Corners are grouped only with corners on the same side. */
export const SKIPPED: u32 = 0
export const FRONT: u32 = 1
export const BACK: u32 = 2
/** Has no direction of its own, and takes the side of the first group that reaches it. */
export const FOLLOWER: u32 = 4

/** What a group remembers of its first corner: the vertex, and in bit 0 whether its side is BACK. */
export function seedOf(vertex: u32, side: u32): u32 {
  return (vertex << 1) | ((side >> 1) & 1)
}

export function read(list: usize, item: u32): u32 {
  return load<u32>(list + (item << 2))
}

export function write(list: usize, item: u32, value: u32): void {
  store<u32>(list + (item << 2), value)
}

export function fillWithNone(list: usize, count: u32): void {
  memory.fill(list, 0xff, count << 2)
}

export function triangleOf(corner: u32): u32 {
  return corner / 3
}

export function kindOf(kinds: usize, corner: u32): u32 {
  return load<u8>(kinds + triangleOf(corner))
}

// These two use arithmetic, since a branch on the place in the triangle cannot be predicted.

export function nextCorner(corner: u32): u32 {
  return corner + 1 - 3 * ((corner % 3) >> 1)
}

export function previousCorner(corner: u32): u32 {
  return corner - 1 + 3 * ((2 - (corner % 3)) >> 1)
}
