import { DiecastError } from '@diecast/core'
import { cross, type Vector } from '../vector.js'

/** Room for the rounding that inverting a matrix leaves in its last row. */
const AFFINE_TOLERANCE = 1e-5

export function checkAffine(m: ArrayLike<number>): void {
  let finite = m?.length === 16
  for (let i = 0; finite && i < 16; i++)
    finite = Number.isFinite(m[i]) && isFinite(Math.fround(m[i]))
  if (!finite) {
    throw new DiecastError(
      'invalid-argument',
      'the matrix must be 16 finite numbers in column-major order; from three.js, pass its elements',
    )
  }
  if (Math.abs(m[3]) + Math.abs(m[7]) + Math.abs(m[11]) + Math.abs(m[15] - 1) > AFFINE_TOLERANCE) {
    throw new DiecastError(
      'invalid-argument',
      `the matrix's last row is (${m[3]}, ${m[7]}, ${m[11]}, ${m[15]}), not (0, 0, 0, 1); it must ` +
        'be affine and column-major, with the translation at 12, 13 and 14',
    )
  }
}

/** Whether the determinant is negative. */
export function mirrors(m: ArrayLike<number>): boolean {
  const [x, y, z] = cross(column(m, 1), column(m, 2))
  return m[0] * x + m[1] * y + m[2] * z < 0
}

/** What the matrix does to tangents, up to scale. */
export function tangentMatrix(m: ArrayLike<number>): number[] {
  // A matrix that leaves only a line turns no normal, and the tangents must stay at right angles.
  const keepsArea = normalMatrix(m).slice(0, 12).some(Boolean)
  return scaled([column(m, 0), column(m, 1), column(m, 2)], keepsArea ? 1 : 0)
}

/** What the matrix does to normals, up to scale. */
export function normalMatrix(m: ArrayLike<number>): number[] {
  const [x, y, z] = [column(m, 0), column(m, 1), column(m, 2)]
  // The cofactors are the inverse transpose times the determinant, and exist even when that is 0.
  return scaled([cross(y, z), cross(z, x), cross(x, y)], mirrors(m) ? -1 : 1)
}

function column(m: ArrayLike<number>, i: number): Vector {
  return [m[4 * i], m[4 * i + 1], m[4 * i + 2]]
}

/** The columns as a 4×4 whose largest entry is ±1, which a float32 kernel cannot overflow. */
function scaled(columns: Vector[], sign: number): number[] {
  const largest = Math.max(...columns.flat().map(Math.abs)) || 1
  const padded = columns.flatMap((each) => [...each.map((v) => (sign * v) / largest + 0), 0])
  return [...padded, 0, 0, 0, 1]
}
