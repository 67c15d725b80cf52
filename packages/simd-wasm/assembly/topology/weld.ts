import { fillWithNone, NONE, read, write } from './corners'

function scramble(words: v128, factors: v128): v128 {
  // Round numbers differ only in their high bits, which the shifts bring down.
  const mixed = i32x4.mul(v128.xor(words, i32x4.shr_u(words, 16)), factors)
  return v128.xor(mixed, i32x4.shr_u(mixed, 15))
}

function hash(head: v128, tail: v128): u32 {
  const first = scramble(head, i32x4(0x1e3779b1, 0x2545f491, 0x5851f42d, 0x6c8e9cf5))
  const lanes = scramble(
    i32x4.add(first, tail),
    i32x4(0x4cf5ad43, 0x3c6ef373, 0x7feb352d, 0x27d4eb2f),
  )
  const pairs = i32x4.add(lanes, v128.shuffle<u32>(lanes, lanes, 2, 3, 0, 1))
  return i32x4.extract_lane(pairs, 0) + i32x4.extract_lane(pairs, 1)
}

/**
 * For each record of `size` 16 or 32 bytes, the first record with the same bits: its twin.
 * `table` is scratch of `slots` items, a power of two above `count`.
 */
export function findTwins(
  twins: usize,
  records: usize,
  size: usize,
  count: u32,
  table: usize,
  slots: u32,
): void {
  // Hashing apart from probing lets the processor wait for several table reads at once.
  for (let record: u32 = 0, at = records; record < count; record++, at += size) {
    write(twins, record, hash(v128.load(at), v128.load(at + size - 16)))
  }
  fillWithNone(table, slots)
  const mask = slots - 1
  for (let record: u32 = 0, at = records; record < count; record++, at += size) {
    // An entry's spare high bits hold the rest of the hash, which settles most collisions
    // without fetching the other record.
    let slot = read(twins, record) & mask
    const tag = read(twins, record) & ~mask
    let entry = read(table, slot)
    while (
      entry != NONE &&
      ((entry ^ tag) > mask || differ(records + size * (entry ^ tag), at, size))
    ) {
      slot = (slot + 1) & mask
      entry = read(table, slot)
    }
    if (entry == NONE) write(table, slot, (entry = tag | record))
    write(twins, record, entry & mask)
  }
}

function differ(first: usize, second: usize, size: usize): bool {
  const heads = v128.xor(v128.load(first), v128.load(second))
  const tails = v128.xor(v128.load(first + size - 16), v128.load(second + size - 16))
  return v128.any_true(v128.or(heads, tails))
}

/** Replaces each vertex by its twin, and adds three empty triangles to fill the last batch. */
export function weldIndices(welded: usize, indices: usize, twins: usize, corners: u32): void {
  for (let corner: u32 = 0; corner < corners; corner++) {
    write(welded, corner, read(twins, read(indices, corner)))
  }
  memory.fill(welded + (corners << 2), 0, 36)
}
