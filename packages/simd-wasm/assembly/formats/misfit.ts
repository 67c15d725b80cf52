/** Keeps `found` if there is one, or else gives the number of the first lane set in `mask`. */
export function firstMisfit(found: i32, mask: v128, firstLane: u32): i32 {
  const lanes = i32x4.bitmask(mask)
  return lanes && found < 0 ? firstLane + ctz(lanes) : found
}
