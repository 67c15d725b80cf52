import { DiecastError } from '@diecast/core'

type Vector = [x: number, y: number, z: number]

/** What an affine matrix does to directions. Both matrices are 4×4, and of arbitrary scale. */
export interface DirectionMatrices {
  readonly tangent: number[]
  readonly normal: number[]
  readonly mirrors: boolean
}

/** Room for the rounding that inverting a matrix leaves in its last row. */
const AFFINE_TOLERANCE = 1e-5

export function checkAffine(matrix: ArrayLike<number>): void {
  const values = matrix?.length === 16 ? Array.from(matrix) : []
  if (values.length === 0 || !values.every((v) => Number.isFinite(v) && isFinite(Math.fround(v)))) {
    throw new DiecastError(
      'invalid-argument',
      'the matrix must be 16 finite numbers in column-major order; from three.js, pass its elements',
    )
  }
  const lastRow = [values[3], values[7], values[11], values[15]]
  if (lastRow.some((value, i) => Math.abs(value - Number(i === 3)) > AFFINE_TOLERANCE)) {
    throw new DiecastError(
      'invalid-argument',
      `the matrix's last row is (${lastRow.join(', ')}), not (0, 0, 0, 1); it must be affine and ` +
        'column-major, with the translation at 12, 13 and 14',
    )
  }
}

export function directionMatrices(m: ArrayLike<number>): DirectionMatrices {
  const x: Vector = [m[0], m[1], m[2]]
  const y: Vector = [m[4], m[5], m[6]]
  const z: Vector = [m[8], m[9], m[10]]
  // The cofactors are the inverse transpose times the determinant, and exist even when that is 0.
  const cofactors = [cross(y, z), cross(z, x), cross(x, y)]
  const determinant = x[0] * cofactors[0][0] + x[1] * cofactors[0][1] + x[2] * cofactors[0][2]
  const mirrors = determinant < 0
  return { tangent: scaled([x, y, z], 1), normal: scaled(cofactors, mirrors ? -1 : 1), mirrors }
}

function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]]
}

/** The columns as a 4×4 whose largest entry is ±1, which a float32 kernel cannot overflow. */
function scaled(columns: Vector[], sign: number): number[] {
  const largest = Math.max(...columns.flat().map(Math.abs)) || 1
  const padded = columns.flatMap((column) => [...column.map((v) => (sign * v) / largest + 0), 0])
  return [...padded, 0, 0, 0, 1]
}
