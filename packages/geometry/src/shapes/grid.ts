import { template, type Indices } from '@diecast/core'

/** (columns + 1) × (rows + 1) vertices, which run left to right and then down, seen from outside. */
export interface Grid {
  readonly columns: number
  readonly rows: number
  /** Whether all the vertices of the first or last row lie at one point, as at a pole. */
  readonly pinchedTop?: boolean
  readonly pinchedBottom?: boolean
}

/**
 * Writes the triangles of a grid that starts at vertex `first`, from `indices[at]` on. A cell at a
 * pinched edge has one triangle, as the other would have no area.
 */
export const joinGrid = template(
  (grid: Grid, indices: Indices, at: number, first: number): void => {
    const { columns, rows, pinchedTop, pinchedBottom } = grid
    for (let row = 0; row < rows; row++) {
      const upper = row > 0 || !pinchedTop
      const lower = row < rows - 1 || !pinchedBottom
      at = joinRow(indices, at, first + row * (columns + 1), columns, upper, lower)
    }
  },
)

function joinRow(
  indices: Indices,
  at: number,
  first: number,
  columns: number,
  upper: boolean,
  lower: boolean,
): number {
  for (let topLeft = first; topLeft < first + columns; topLeft++) {
    const bottomRight = topLeft + columns + 2
    if (upper) {
      indices[at++] = topLeft + 1
      indices[at++] = topLeft
      indices[at++] = bottomRight
    }
    if (lower) {
      indices[at++] = topLeft
      indices[at++] = bottomRight - 1
      indices[at++] = bottomRight
    }
  }
  return at
}
