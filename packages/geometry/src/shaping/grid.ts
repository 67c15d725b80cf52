import { template, type Indices } from '@diecast/core'

/** (columns + 1) × (rows + 1) vertices, which run left to right and then down, seen from outside. */
export interface Grid {
  readonly columns: number
  readonly rows: number
  /** Whether all the vertices of the first or last row lie at one point, as at a pole. */
  readonly pinchedTop?: boolean
  readonly pinchedBottom?: boolean
  /** Whether the first row is a single vertex, as at the middle of a disc. */
  readonly hub?: boolean
}

/** Where a grid starts in its mesh. */
export interface Placement {
  readonly firstVertex: number
  readonly firstIndex: number
}

/** Grids, one after another in a mesh, and the size of that mesh. */
export interface GridPlan<G extends Grid = Grid> {
  readonly grids: readonly (G & Placement)[]
  readonly vertexCount: number
  readonly triangleCount: number
}

/**
 * Places grids one after another, and counts what they need. Fields of your own are carried along.
 *
 * @example
 * const { grids, vertexCount, triangleCount } = planGrids([{ columns: 8, rows: 2 }])
 */
export function planGrids<G extends Grid>(list: readonly G[]): GridPlan<G> {
  let vertexCount = 0
  let triangleCount = 0
  const grids = list.map((grid) => {
    const { columns, rows, pinchedTop, pinchedBottom, hub } = grid
    const placed = { ...grid, firstVertex: vertexCount, firstIndex: 3 * triangleCount }
    vertexCount += (columns + 1) * (rows + 1) - (hub ? columns : 0)
    triangleCount += columns * (2 * rows - (pinchedTop || hub ? 1 : 0) - (pinchedBottom ? 1 : 0))
    return placed
  })
  return { grids, vertexCount, triangleCount }
}

/**
 * Writes a grid's triangles. A cell at a pinched edge has one, as the other would have no area.
 *
 * @example
 * joinGrid(draft.mesh.indices, grids[0])
 */
export const joinGrid = /* @__PURE__ */ template(
  (indices: Indices, grid: Grid & Partial<Placement>): void => {
    const { columns, rows, pinchedTop, pinchedBottom, hub } = grid
    let at = grid.firstIndex ?? 0
    const first = (grid.firstVertex ?? 0) - (hub ? columns : 0)
    if (hub) at = joinFan(indices, at, first + columns, columns)
    for (let row = hub ? 1 : 0; row < rows; row++) {
      const start = first + row * (columns + 1)
      at = joinRow(
        indices,
        at,
        start,
        columns,
        row > 0 || !pinchedTop,
        row < rows - 1 || !pinchedBottom,
      )
    }
  },
)

function joinFan(indices: Indices, at: number, hub: number, columns: number): number {
  for (let left = hub + 1; left <= hub + columns; left++) {
    indices[at++] = left
    indices[at++] = left + 1
    indices[at++] = hub
  }
  return at
}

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
