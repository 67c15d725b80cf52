import type { GLTF } from '@gltf-transform/core'
import type { Box } from './boxes.js'

/** A 4 by 4 matrix, a column at a time. */
export type Matrix = readonly number[]

export const IDENTITY: Matrix = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]

const AXES = [0, 1, 2]

export function compose(
  translation: ArrayLike<number> = [0, 0, 0],
  rotation: ArrayLike<number> = [0, 0, 0, 1],
  scale: ArrayLike<number> = [1, 1, 1],
): Matrix {
  const [x, y, z, w] = Array.from(rotation, Number)
  const columns = [
    [1 - 2 * (y * y + z * z), 2 * (x * y + z * w), 2 * (x * z - y * w), 0],
    [2 * (x * y - z * w), 1 - 2 * (x * x + z * z), 2 * (y * z + x * w), 0],
    [2 * (x * z + y * w), 2 * (y * z - x * w), 1 - 2 * (x * x + y * y), 0],
  ]
  const scaled = columns.flatMap((column, i) => column.map((value) => value * Number(scale[i])))
  return [...scaled, ...Array.from(translation, Number), 1]
}

export function multiply(a: ArrayLike<number>, b: Matrix): Matrix {
  return IDENTITY.map((_, i) => {
    const [row, top] = [i % 4, i - (i % 4)]
    return (
      a[row] * b[top] + a[row + 4] * b[top + 1] + a[row + 8] * b[top + 2] + a[row + 12] * b[top + 3]
    )
  })
}

export function transform(m: Matrix, [x, y, z]: readonly number[]): number[] {
  return AXES.map((row) => m[row] * x + m[row + 4] * y + m[row + 8] * z + m[row + 12])
}

/** The point that the matrix takes to this one, by Cramer's rule. */
export function untransform(m: Matrix, point: readonly number[]): number[] {
  const moved = AXES.map((row) => point[row] - m[row + 12])
  return AXES.map((i) => determinant(m.toSpliced(4 * i, 3, ...moved)) / determinant(m))
}

export function transformBox(m: Matrix, { low, high }: Box): Box {
  const end = (pick: (a: number, b: number) => number): number[] =>
    AXES.map((row) =>
      AXES.reduce(
        (sum, i) => sum + pick(m[row + 4 * i] * low[i], m[row + 4 * i] * high[i]),
        m[row + 12],
      ),
    )
  return { low: end(Math.min), high: end(Math.max) }
}

/** The most that the matrix lengthens an axis. */
export function stretchOf(m: Matrix): number {
  return Math.max(...AXES.map((i) => Math.hypot(m[4 * i], m[4 * i + 1], m[4 * i + 2])))
}

function determinant(m: Matrix): number {
  return (
    m[0] * (m[5] * m[10] - m[6] * m[9]) -
    m[4] * (m[1] * m[10] - m[2] * m[9]) +
    m[8] * (m[1] * m[6] - m[2] * m[5])
  )
}

export function localMatrix({ matrix, translation, rotation, scale }: GLTF.INode): Matrix {
  return Array.isArray(matrix)
    ? matrix.map(Number)
    : compose(translation ?? undefined, rotation ?? undefined, scale ?? undefined)
}

/** Where each node puts its mesh at rest. The identity stands in where that is unknown or flat. */
export function placementsOf({ nodes = [] }: GLTF.IGLTF): Matrix[] {
  const children = new Set(nodes.flatMap(({ children = [] }) => children))
  const world = new Map<number, Matrix>()
  for (const [i, node] of nodes.entries()) if (!children.has(i)) world.set(i, localMatrix(node))
  // A map's loop also meets what is added to it.
  for (const [i, matrix] of world) {
    for (const child of nodes[i].children ?? []) {
      if (nodes[child] && !world.has(child))
        world.set(child, multiply(matrix, localMatrix(nodes[child])))
    }
  }
  return nodes.map(({ skin }, i) => {
    const matrix = world.get(i)
    const usable =
      matrix?.length === 16 && matrix.every(Number.isFinite) && determinant(matrix) !== 0
    return usable && skin === undefined ? matrix : IDENTITY
  })
}
