import type { Layout } from '@diecast/core'
import type { Vector } from '../vector.js'
import { setXy, setXyz, type Draft } from './draft.js'
import type { Facing } from './faces.js'
import { joinGrid, type Grid, type Placement } from './grid.js'

/** Writes one face of a box of `size` around the origin. It gets the whole of the UV square. */
export function setSheet(
  layout: Layout,
  draft: Draft,
  grid: Grid & Partial<Placement>,
  { out, right, down }: Facing,
  size: Vector,
): void {
  const has = layout.channels
  const { columns, rows } = grid
  let vertex = grid.firstVertex ?? 0
  for (let row = 0; row <= rows; row++) {
    // From the middle, so that faces which run opposite ways meet at identical numbers.
    const downward = (row - rows / 2) / rows
    const x = out[0] / 2 + downward * down[0]
    const y = out[1] / 2 + downward * down[1]
    const z = out[2] / 2 + downward * down[2]
    for (let column = 0; column <= columns; column++, vertex++) {
      const across = (column - columns / 2) / columns
      if (has.position) {
        setXyz(
          draft.position,
          vertex,
          size[0] * (x + across * right[0]),
          size[1] * (y + across * right[1]),
          size[2] * (z + across * right[2]),
        )
      }
      if (has.normal) setXyz(draft.normal, vertex, out[0], out[1], out[2])
      if (has.tangent) setXyz(draft.tangent, vertex, right[0], right[1], right[2])
      if (has.uv) setXy(draft.uv, vertex, column / columns, row / rows)
    }
  }
  joinGrid(draft.mesh.indices, grid)
}
