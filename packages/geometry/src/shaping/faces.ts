import { template, type Layout } from '@diecast/core'
import type { Vector } from '../vector.js'
import { startDraft, type Draft } from './draft.js'
import { triangleCountOf, vertexCountOf, type Grid, type Placement } from './grid.js'

/** The unit axes of a flat face, as seen from outside. */
export interface Facing {
  readonly out: Vector
  readonly right: Vector
  readonly down: Vector
}

/** A box's faces in three.js's order: +x, −x, +y, −y, +z, −z. */
const FACES: readonly Facing[] = [
  { out: [1, 0, 0], right: [0, 0, -1], down: [0, -1, 0] },
  { out: [-1, 0, 0], right: [0, 0, 1], down: [0, -1, 0] },
  { out: [0, 1, 0], right: [1, 0, 0], down: [0, 0, 1] },
  { out: [0, -1, 0], right: [1, 0, 0], down: [0, 0, -1] },
  { out: [0, 0, 1], right: [1, 0, 0], down: [0, -1, 0] },
  { out: [0, 0, -1], right: [-1, 0, 0], down: [0, -1, 0] },
]

/** Of one value for each of x, y and z, that of the axis which `direction` lies along. */
export function along(direction: Vector, values: Vector): number {
  return values[direction[0] ? 0 : direction[1] ? 1 : 2]
}

/** Starts a shape of six faces, with so many `cells` along x, y and z, and has each face written. */
export const draftFaces = /* @__PURE__ */ template(
  <L extends Layout>(
    layout: L,
    cells: Vector,
    setFace: (draft: Draft, grid: Grid & Placement, facing: Facing) => void,
  ): Draft<L> => {
    const [x, y, z] = cells
    const draft = startDraft(
      layout,
      2 * ((x + 1) * (y + 1) + (y + 1) * (z + 1) + (z + 1) * (x + 1)),
      4 * (x * y + y * z + z * x),
    )
    let firstVertex = 0
    let firstIndex = 0
    for (const facing of FACES) {
      const columns = along(facing.right, cells)
      const grid = { columns, rows: along(facing.down, cells), firstVertex, firstIndex }
      setFace(draft, grid, facing)
      firstVertex += vertexCountOf(grid)
      firstIndex += 3 * triangleCountOf(grid)
    }
    return draft
  },
)
