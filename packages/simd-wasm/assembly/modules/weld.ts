// A record is a vertex's fields, padded with zeros to a multiple of 16 bytes. In a block, 16 spare
// bytes follow each, for the last field's padding to run into.
//
// The table is open-addressed, with `mask` + 1 entries: each is NONE, or a record's number in the
// bits of `mask` and the rest of its hash in the others.
/* eslint-disable no-loss-of-precision -- AssemblyScript has 64-bit literals */
import { NONE, read, write } from '../topology/corners'

/** Copies `count` vectors of `size` bytes, padded with zeros. If they are floats, −0 becomes 0. */
export function copyField(
  target: usize,
  targetStride: usize,
  source: usize,
  sourceStride: usize,
  count: u32,
  size: i8,
  floatBits: u32,
): void {
  const used = i8x16.lt_s(
    i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15),
    i8x16.splat(size),
  )
  // Elsewhere these look for zero, and clearing that changes nothing.
  const wide = i32x4.splat(floatBits == 32 ? i32.MIN_VALUE : 0)
  const narrow = i16x8.splat(floatBits == 16 ? i16.MIN_VALUE : 0)
  for (; count; count--, target += targetStride, source += sourceStride) {
    const vector = v128.and(v128.load(source), used)
    v128.store(
      target,
      v128.andnot(vector, v128.or(i32x4.eq(vector, wide), i16x8.eq(vector, narrow))),
    )
  }
}

function blend(at: usize): u64 {
  return (load<u64>(at) * 0x9e3779b97f4a7c15) ^ rotl<u64>(load<u64>(at, 8) * 0xbf58476d1ce4e5b9, 32)
}

/** In 64-bit integers, which measure faster than vectors here. */
function hashOf(record: usize, size: usize): u32 {
  let state = blend(record)
  for (let at: usize = 16; at < size; at += 16) state = rotl<u64>(state, 23) + blend(record + at)
  return <u32>(((state ^ (state >> 32)) * 0x9e3779b97f4a7c15) >> 32)
}

function differ(first: usize, second: usize, size: usize): bool {
  let changes = v128.xor(v128.load(first), v128.load(second))
  for (let at: usize = 16; at < size; at += 16) {
    changes = v128.or(changes, v128.xor(v128.load(first + at), v128.load(second + at)))
  }
  return v128.any_true(changes)
}

/** The first slot of the group of four where a search starts. */
function homeOf(hash: u32, mask: u32): u32 {
  return hash & mask & ~3
}

/** Enters `count` distinct records into an empty table. */
export function enterRecords(
  table: usize,
  mask: u32,
  records: usize,
  size: usize,
  count: u32,
): void {
  for (let number: u32 = 0; number < count; number++, records += size) {
    const hash = hashOf(records, size)
    let slot = homeOf(hash, mask)
    while (read(table, slot) != NONE) slot = (slot + 1) & mask
    write(table, slot, (hash & ~mask) | number)
  }
}

/**
 * Numbers the `count` records at `block`, the first of which is vertex `first`. New ones are added
 * to the `known` at `records`, and listed in `firsts`. Returns how many are then known.
 */
export function numberRecords(
  numbers: usize,
  firsts: usize,
  block: usize,
  first: u32,
  count: u32,
  table: usize,
  mask: u32,
  records: usize,
  size: usize,
  known: u32,
): u32 {
  for (let i: u32 = 0, at = block; i < count; i++, at += size + 16)
    write(numbers, i, hashOf(at, size))
  // Nothing waits for these first reads of each group, so many are fetched at once.
  let touched: u32 = 0
  for (let i: u32 = 0; i < count; i++) touched ^= read(table, homeOf(read(numbers, i), mask))
  write(numbers, count, touched)

  const tagBits = i32x4.splat(~mask)
  const empty = i32x4.splat(NONE)
  for (let i: u32 = 0, at = block; i < count; i++, at += size + 16) {
    const tag = read(numbers, i) & ~mask
    const home = homeOf(read(numbers, i), mask)
    // Skips, with no branch to mispredict, the entries of the group that have other tags.
    const group = v128.load(table + (home << 2))
    const likely = v128.or(
      i32x4.eq(v128.and(group, tagBits), i32x4.splat(tag)),
      i32x4.eq(group, empty),
    )
    let slot = home + ctz(i32x4.bitmask(likely) | 8)
    let entry = read(table, slot)
    while (
      entry != NONE &&
      ((entry ^ tag) > mask || differ(records + size * (entry ^ tag), at, size))
    ) {
      slot = (slot + 1) & mask
      entry = read(table, slot)
    }
    if (entry == NONE) {
      for (let part: usize = 0; part < size; part += 16) {
        v128.store(records + size * known + part, v128.load(at + part))
      }
      write(firsts, known, first + i)
      write(table, slot, (entry = tag | known++))
    }
    write(numbers, i, entry & mask)
  }
  return known
}
