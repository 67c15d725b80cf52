import type { Layout, Operand } from '@diecast/core'
import type { Vector } from '../vector.js'
import type { Draft } from './draft.js'
import type { Facing } from './faces.js'
import { joinGrid, type Grid, type Placement } from './grid.js'
import { fillXyz, setRowUvs } from './rows.js'

/** Writes one face of a box of `size` around the origin. It gets the whole of the UV square. */
export function setSheet(
  layout: Layout,
  draft: Draft,
  grid: Grid & Partial<Placement>,
  facing: Facing,
  size: Vector,
): void {
  const has = layout.channels
  const { columns, rows } = grid
  for (let row = 0; row <= rows; row++) {
    const first = (grid.firstVertex ?? 0) + row * (columns + 1)
    if (has.position) setLine(draft.position!, first, columns, facing, size, placeOf(row, rows))
    if (has.normal) fillXyz(draft.normal!, first, columns + 1, facing.out)
    if (has.tangent) fillXyz(draft.tangent!, first, columns + 1, facing.right)
    if (has.uv) setRowUvs(draft.uv!, first, columns, 0, row / rows)
  }
  joinGrid(draft.mesh.indices, grid)
}

/** From the middle, so that faces which run opposite ways meet at identical numbers. */
function placeOf(i: number, count: number): number {
  return (i - count / 2) / count
}

function setLine(
  { array, offset, stride }: Operand,
  first: number,
  columns: number,
  { out, right, down }: Facing,
  size: Vector,
  downward: number,
): void {
  const x = size[0] * (out[0] / 2 + downward * down[0])
  const y = size[1] * (out[1] / 2 + downward * down[1])
  const z = size[2] * (out[2] / 2 + downward * down[2])
  const toX = size[0] * right[0]
  const toY = size[1] * right[1]
  const toZ = size[2] * right[2]
  for (let i = 0, at = offset + first * stride; i <= columns; i++, at += stride) {
    const across = placeOf(i, columns)
    array[at] = x + across * toX
    array[at + 1] = y + across * toY
    array[at + 2] = z + across * toZ
  }
}
