// A shortcut past linking. Most vertices are ringed by one closed fan of triangles, all on one
// side, so their corners are one group. A 32-bit sum over the corners, the tally, finds them:
//
// - Each corner adds a hash of its next vertex and side, and takes away that of its previous one.
//   These cancel only if the corners form closed loops, each on one side.
// - Each such loop goes round the vertex in UV space, so somewhere it passes from above the vertex
//   to below. The corner where it does adds its side's constant.
//
// So a tally of one constant means one loop. Any other vertex has that tally by a chance of 2⁻³¹,
// and would only get one tangent where it should have two.
import { BACK, FOLLOWER, FRONT, NONE, seedOf, SKIPPED, write } from '../topology/corners'
import { A, B, BATCH, C, KIND, laneOf, V, VERTEX } from './batch'

const ONE_FRONT_LOOP = 0x3c6ef373
const ONE_BACK_LOOP = 0x5851f42d

function hash(corner: usize, kind: v128): v128 {
  const key = v128.or(i32x4.shl(v128.load(corner + VERTEX), 3), kind)
  const mixed = i32x4.mul(key, i32x4.splat(0x7feb352d))
  const again = i32x4.mul(v128.xor(mixed, i32x4.shr_u(mixed, 15)), i32x4.splat(0x4cf5ad43))
  return v128.xor(again, i32x4.shr_u(again, 16))
}

function passesBelow(here: usize, next: usize, previous: usize): v128 {
  const v = v128.load(here + V)
  return v128.andnot(f32x4.gt(v128.load(next + V), v), f32x4.gt(v128.load(previous + V), v))
}

/** Replaces each corner's VERTEX row by its tally. */
export function storeTallies(batch: usize, count: u32): void {
  for (; count; count--, batch += BATCH) {
    const a = batch + A
    const b = batch + B
    const c = batch + C
    const kind = v128.load(batch + KIND)
    const back = i32x4.eq(kind, i32x4.splat(BACK))
    const loop = v128.bitselect(i32x4.splat(ONE_BACK_LOOP), i32x4.splat(ONE_FRONT_LOOP), back)
    // A follower's hashes are not taken away, so that its vertices never pass.
    const follower = i32x4.eq(kind, i32x4.splat(FOLLOWER))
    const hashA = hash(a, kind)
    const hashB = hash(b, kind)
    const hashC = hash(c, kind)
    const edgesA = i32x4.sub(hashB, v128.andnot(hashC, follower))
    const edgesB = i32x4.sub(hashC, v128.andnot(hashA, follower))
    const edgesC = i32x4.sub(hashA, v128.andnot(hashB, follower))
    v128.store(a + VERTEX, i32x4.add(edgesA, v128.and(loop, passesBelow(a, b, c))))
    v128.store(b + VERTEX, i32x4.add(edgesB, v128.and(loop, passesBelow(b, c, a))))
    v128.store(c + VERTEX, i32x4.add(edgesC, v128.and(loop, passesBelow(c, a, b))))
  }
}

/** Adds xyz as floats, and the tally as an integer. */
function addTerm(at: usize, term: v128): void {
  const sum = v128.load(at)
  v128.store(at, v128.shuffle<f32>(f32x4.add(sum, term), i32x4.add(sum, term), 0, 1, 2, 7))
}

/** Stores the kinds of a block of triangles, and adds their terms to their vertices' sums. */
export function addToVertices(
  sums: usize,
  kinds: usize,
  welded: usize,
  batches: usize,
  triangles: u32,
): void {
  for (let triangle: u32 = 0; triangle < triangles; triangle++, welded += 12) {
    const kind = load<u32>(laneOf(batches, triangle, 4) + KIND)
    store<u8>(kinds + triangle, kind)
    if (kind == SKIPPED) continue
    const terms = laneOf(batches, triangle, 16)
    addTerm(sums + (load<u32>(welded) << 4), v128.load(terms + A))
    addTerm(sums + (load<u32>(welded, 4) << 4), v128.load(terms + B))
    addTerm(sums + (load<u32>(welded, 8) << 4), v128.load(terms + C))
  }
}

/**
 * Makes a group of each whole fan, and returns how many there are. Their sums move to the front
 * of `sums`. Other vertices get NONE.
 */
export function groupWholeFans(
  groupOfVertex: usize,
  seeds: usize,
  sums: usize,
  vertices: u32,
): u32 {
  let count: u32 = 0
  for (let vertex: u32 = 0; vertex < vertices; vertex++) {
    const sum = v128.load(sums + (vertex << 4))
    const front = <u32>(i32x4.extract_lane(sum, 3) == ONE_FRONT_LOOP)
    const back = <u32>(i32x4.extract_lane(sum, 3) == ONE_BACK_LOOP)
    v128.store(sums + (count << 4), sum)
    write(seeds, count, seedOf(vertex, select<u32>(BACK, FRONT, back)))
    write(groupOfVertex, vertex, select<u32>(count, NONE, front | back))
    count += front | back
  }
  return count
}
