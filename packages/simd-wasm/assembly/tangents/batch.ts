// Four triangles, one in each lane, as rows in memory. Work goes in short passes over a block of
// batches: as one loop, its chain of divisions and roots is too long for a processor to overlap.
import { storeTransposed } from './rows'

/** A vertex record, in bytes: position, then unit normal, then UV. */
export const RECORD: u32 = 32
export const NORMAL: u32 = 12

/** The rows of one corner. */
export const X: usize = 0
export const Y: usize = 16
export const Z: usize = 32
export const NX: usize = 48
export const U: usize = 96
export const V: usize = 112
export const VERTEX: usize = 128

/** The parts of a batch: three corners, the direction in which u grows, and the kind. */
export const A: usize = 0
export const B: usize = 144
export const C: usize = 288
export const DIRECTION: usize = 432
export const KIND: usize = 480
export const BATCH: usize = 496

function loadCorner(rows: usize, records: usize, welded: usize): void {
  const first = load<u32>(welded)
  const second = load<u32>(welded, 12)
  const third = load<u32>(welded, 24)
  const fourth = load<u32>(welded, 36)
  const a = records + first * RECORD
  const b = records + second * RECORD
  const c = records + third * RECORD
  const d = records + fourth * RECORD
  storeTransposed(rows, v128.load(a), v128.load(b), v128.load(c), v128.load(d))
  storeTransposed(rows + 64, v128.load(a, 16), v128.load(b, 16), v128.load(c, 16), v128.load(d, 16))
  store<u32>(rows + VERTEX, first)
  store<u32>(rows + VERTEX, second, 4)
  store<u32>(rows + VERTEX, third, 8)
  store<u32>(rows + VERTEX, fourth, 12)
}

/** Fills `count` batches from the triangles at `welded`. */
export function loadBatches(batch: usize, records: usize, welded: usize, count: u32): void {
  for (; count; count--, batch += BATCH, welded += 48) {
    loadCorner(batch + A, records, welded)
    loadCorner(batch + B, records, welded + 4)
    loadCorner(batch + C, records, welded + 8)
  }
}

/** Where one triangle's lane starts, given that each of its items takes `size` bytes. */
export function laneOf(batches: usize, triangle: u32, size: usize): usize {
  return batches + BATCH * (triangle >> 2) + size * (triangle & 3)
}
