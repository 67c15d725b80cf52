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

export function vertexCountOf({ columns, rows, hub }: Grid): number {
  return (columns + 1) * (rows + 1) - (hub ? columns : 0)
}

export function triangleCountOf({ columns, rows, pinchedTop, pinchedBottom, hub }: Grid): number {
  return columns * (2 * rows - (pinchedTop || hub ? 1 : 0) - (pinchedBottom ? 1 : 0))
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
    const placed = { ...grid, firstVertex: vertexCount, firstIndex: 3 * triangleCount }
    vertexCount += vertexCountOf(grid)
    triangleCount += triangleCountOf(grid)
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
    const first = grid.firstVertex ?? 0
    if (hub) {
      for (let left = first + 1; left <= first + columns; left++) {
        indices[at++] = left
        indices[at++] = left + 1
        indices[at++] = first
      }
    }
    let topLeft = hub ? first + 1 : first
    for (let row = hub ? 1 : 0; row < rows; row++, topLeft++) {
      for (let column = 0; column < columns; column++, topLeft++) {
        const bottomRight = topLeft + (columns + 2)
        if (!pinchedTop || row > 0) {
          indices[at++] = topLeft + 1
          indices[at++] = topLeft
          indices[at++] = bottomRight
        }
        if (!pinchedBottom || row < rows - 1) {
          indices[at++] = topLeft
          indices[at++] = bottomRight - 1
          indices[at++] = bottomRight
        }
      }
    }
  },
)
