// A corner is a place in the index list: corner c belongs to triangle ⌊c / 3⌋.

/** No corner, vertex or group. */
export const NONE = -1

/** A triangle's kind. Corners are grouped only with corners on the same side. */
export const SKIPPED = 0
export const FRONT = 1
export const BACK = 2
/** Has no direction of its own, and takes the side of the first group that reaches it. */
export const FOLLOWER = 4

export function triangleOf(corner: number): number {
  return (corner / 3) | 0
}

export function nextCorner(corner: number): number {
  return corner % 3 === 2 ? corner - 2 : corner + 1
}

export function previousCorner(corner: number): number {
  return corner % 3 === 0 ? corner + 2 : corner - 1
}
