import { BACK, FOLLOWER, FRONT, kindOf, NONE, read, seedOf, triangleOf, write } from './corners'
import { AHEAD, BEHIND, CORNER, field, MARK, setField } from './link'

/**
 * Groups the runs of linked wedges that are on one side, numbering them from `groupCount`, and
 * returns the new total. Turns the `count` wedges in `pending` back into corners.
 */
export function groupWedges(
  groups: usize,
  seeds: usize,
  groupCount: u32,
  pending: usize,
  count: u32,
  wedges: usize,
  welded: usize,
  kinds: usize,
): u32 {
  for (let i: u32 = 0; i < count; i++) {
    const wedge = read(pending, i)
    if (field(wedges, wedge, MARK) != NONE) continue
    const corner = field(wedges, wedge, CORNER)
    const side = kindOf(kinds, corner)
    if (side != FRONT && side != BACK) continue
    setField(wedges, wedge, MARK, groupCount)
    write(seeds, groupCount, seedOf(read(welded, corner), side))
    spread(wedges, wedge, AHEAD, kinds, groupCount, side)
    spread(wedges, wedge, BEHIND, kinds, groupCount, side)
    groupCount++
  }
  for (let i: u32 = 0; i < count; i++) {
    const wedge = read(pending, i)
    const corner = field(wedges, wedge, CORNER)
    write(pending, i, corner)
    write(groups, corner, field(wedges, wedge, MARK))
  }
  return groupCount
}

function spread(wedges: usize, at: u32, way: usize, kinds: usize, group: u32, side: u32): void {
  while ((at = field(wedges, at, way)) != NONE && field(wedges, at, MARK) == NONE) {
    const corner = field(wedges, at, CORNER)
    const kind = kindOf(kinds, corner)
    if (kind == FOLLOWER) store<u8>(kinds + triangleOf(corner), kind | side)
    else if (!(kind & side)) return
    setField(wedges, at, MARK, group)
  }
}
