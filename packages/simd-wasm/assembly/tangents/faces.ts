import { BACK, FOLLOWER, FRONT } from '../topology/corners'
import { A, B, BATCH, C, DIRECTION, KIND, U, V, X, Y, Z } from './batch'
import { dotRows, largest, lessProduct, storeRows } from './rows'

/** After `storeEdges`, a corner's X, Y and Z are the edge that leaves it, and this its square. */
export const SQUARE = U

function edge(from: usize, to: usize, component: usize): v128 {
  return f32x4.sub(v128.load(to + component), v128.load(from + component))
}

/** The 2×2 determinant of two components along the edges AB and AC. */
function minor(batch: usize, first: usize, second: usize): v128 {
  const product = f32x4.mul(edge(batch + A, batch + B, first), edge(batch + A, batch + C, second))
  return lessProduct(product, edge(batch + A, batch + B, second), edge(batch + A, batch + C, first))
}

function usable(size: v128): v128 {
  return v128.and(f32x4.gt(size, f32x4.splat(0)), f32x4.lt(size, f32x4.splat(Infinity)))
}

/** Stores each triangle's kind, from its winding in UV space, and its direction or else zero. */
export function orientFaces(batch: usize, count: u32): void {
  for (; count; count--, batch += BATCH) {
    const area = minor(batch, U, V)
    const alongV = largest(minor(batch, X, U), minor(batch, Y, U), minor(batch, Z, U))
    const x = minor(batch, X, V)
    const y = minor(batch, Y, V)
    const z = minor(batch, Z, V)
    const alongU = largest(x, y, z)
    const hasArea = f32x4.gt(f32x4.abs(area), f32x4.splat(f32.MIN_NORMAL_VALUE))
    const mapped = v128.and(hasArea, v128.and(usable(alongU), usable(alongV)))

    const side = v128.bitselect(i32x4.splat(BACK), i32x4.splat(FRONT), i32x4.shr_s(area, 31))
    v128.store(batch + KIND, v128.bitselect(side, i32x4.splat(FOLLOWER), mapped))
    // Dividing by a size keeps every later square within float32.
    const size = v128.xor(alongU, i32x4.shl(i32x4.shr_u(area, 31), 31))
    storeRows(
      batch + DIRECTION,
      v128.and(f32x4.div(x, size), mapped),
      v128.and(f32x4.div(y, size), mapped),
      v128.and(f32x4.div(z, size), mapped),
    )
  }
}

function storeEdge(corner: usize, scale: v128, x: v128, y: v128, z: v128): void {
  x = f32x4.mul(x, scale)
  y = f32x4.mul(y, scale)
  z = f32x4.mul(z, scale)
  storeRows(corner + X, x, y, z)
  v128.store(corner + SQUARE, dotRows(x, y, z, x, y, z))
}

/** Replaces positions by scaled edges. A triangle with an edge of no length becomes SKIPPED. */
export function storeEdges(batch: usize, count: u32): void {
  for (; count; count--, batch += BATCH) {
    const a = batch + A
    const b = batch + B
    const c = batch + C
    const abX = edge(a, b, X)
    const abY = edge(a, b, Y)
    const abZ = edge(a, b, Z)
    const bcX = edge(b, c, X)
    const bcY = edge(b, c, Y)
    const bcZ = edge(b, c, Z)
    const caX = edge(c, a, X)
    const caY = edge(c, a, Y)
    const caZ = edge(c, a, Z)
    const ab = largest(abX, abY, abZ)
    const ca = largest(caX, caY, caZ)
    const shortest = f32x4.pmin(f32x4.pmin(ab, ca), largest(bcX, bcY, bcZ))
    const collapsed = f32x4.eq(shortest, f32x4.splat(0))
    v128.store(batch + KIND, v128.andnot(v128.load(batch + KIND), collapsed))

    const scale = f32x4.div(f32x4.splat(1), f32x4.pmax(ab, ca))
    storeEdge(a, scale, abX, abY, abZ)
    storeEdge(b, scale, bcX, bcY, bcZ)
    storeEdge(c, scale, caX, caY, caZ)
  }
}
