import { A, B, BATCH, C, DIRECTION, NX, V, VERTEX, X, Y, Z } from './batch'
import { SQUARE } from './faces'
import { acos, dotAt, dotRows, lessProduct, storeRows, storeTransposed } from './rows'

/** A sum shorter than this is rounding noise, left by tangents that cancel. */
export const LEAST_SUM: f32 = 1e-6
/** The least weight, so that the tip of a sliver that stands alone still has a direction. */
const LEAST_ANGLE: f32 = 1e-5

const COSINE = V

/**
 * Flattens the face's direction and the corner's two edges into the plane of the corner's normal.
 * Keeps the first in place of the normal, and the cosine between the others.
 */
function flattenCorners(batch: usize, count: u32, corner: usize, previous: usize): void {
  for (; count; count--, batch += BATCH) {
    const leaving = batch + corner
    const arriving = batch + previous
    const normal = leaving + NX
    const aRise = dotAt(arriving, normal)
    const bRise = dotAt(leaving, normal)
    const aSquare = lessProduct(v128.load(arriving + SQUARE), aRise, aRise)
    const bSquare = lessProduct(v128.load(leaving + SQUARE), bRise, bRise)
    const squares = f32x4.mul(aSquare, bSquare)
    const product = f32x4.sub(f32x4.mul(aRise, bRise), dotAt(arriving, leaving))
    const cosine = f32x4.div(product, f32x4.sqrt(squares))
    v128.store(leaving + COSINE, v128.and(cosine, f32x4.gt(squares, f32x4.splat(0))))

    const direction = batch + DIRECTION
    const rise = dotAt(direction, normal)
    const x = lessProduct(v128.load(direction + X), rise, v128.load(normal + X))
    const y = lessProduct(v128.load(direction + Y), rise, v128.load(normal + Y))
    const z = lessProduct(v128.load(direction + Z), rise, v128.load(normal + Z))
    storeRows(normal, x, y, z)
  }
}

function weighCorners(corner: usize, count: u32): void {
  for (; count; count--, corner += BATCH) {
    const x = v128.load(corner + NX + X)
    const y = v128.load(corner + NX + Y)
    const z = v128.load(corner + NX + Z)
    const length = f32x4.sqrt(dotRows(x, y, z, x, y, z))
    const angle = f32x4.pmax(acos(v128.load(corner + COSINE)), f32x4.splat(LEAST_ANGLE))
    const weight = f32x4.div(angle, length)
    const factor = v128.and(weight, f32x4.gt(length, f32x4.splat(LEAST_SUM)))
    const tally = v128.load(corner + VERTEX)
    storeTransposed(corner, f32x4.mul(x, factor), f32x4.mul(y, factor), f32x4.mul(z, factor), tally)
  }
}

/**
 * Works out the term of each corner that `prepareFaces` left: its tangent, as long as its
 * angle, with its tally in the last lane. A corner's four terms replace its first four rows.
 */
export function cornerTerms(batches: usize, triangles: u32): void {
  const count = (triangles + 3) >> 2
  flattenCorners(batches, count, A, C)
  flattenCorners(batches, count, B, A)
  flattenCorners(batches, count, C, B)
  weighCorners(batches + A, count)
  weighCorners(batches + B, count)
  weighCorners(batches + C, count)
}
