import { template, type Layout, type Operand } from '@diecast/core'
import type { Draft } from './draft.js'
import { joinGrid, type Grid, type Placement } from './grid.js'
import { fillXyz, setRowUvs } from './rings.js'

/** The unit axes of a flat face, as seen from outside. */
export interface Facing {
  readonly out: readonly number[]
  readonly right: readonly number[]
  readonly down: readonly number[]
}

/** A box's faces in three.js's order: +x, −x, +y, −y, +z, −z. */
export function boxFaces(): Facing[] {
  return [
    { out: [1, 0, 0], right: [0, 0, -1], down: [0, -1, 0] },
    { out: [-1, 0, 0], right: [0, 0, 1], down: [0, -1, 0] },
    { out: [0, 1, 0], right: [1, 0, 0], down: [0, 0, 1] },
    { out: [0, -1, 0], right: [1, 0, 0], down: [0, 0, -1] },
    { out: [0, 0, 1], right: [1, 0, 0], down: [0, -1, 0] },
    { out: [0, 0, -1], right: [-1, 0, 0], down: [0, -1, 0] },
  ]
}

/** Of one value for each of x, y and z, that of the axis which `direction` lies along. */
export function along<Value>(direction: readonly number[], values: readonly Value[]): Value {
  return values[direction.findIndex(Boolean)]
}

/** One face of a box of `size` around the origin. */
export interface Sheet extends Grid, Facing {
  readonly size: readonly number[]
}

/** Writes a face, which gets the whole of the UV square. */
export const setSheet = template((layout: Layout, draft: Draft, sheet: Sheet & Placement): void => {
  const has = layout.channels
  const { columns, rows, firstVertex } = sheet
  for (let row = 0; row <= rows; row++) {
    const first = firstVertex + row * (columns + 1)
    if (has.position) setRow(draft.position!, first, sheet, (row - rows / 2) / rows)
    if (has.normal) fillXyz(draft.normal!, first, columns + 1, sheet.out)
    if (has.tangent) fillXyz(draft.tangent!, first, columns + 1, sheet.right)
    if (has.uv) setRowUvs(draft.uv!, first, columns, 0, row / rows)
  }
  joinGrid(draft.mesh.indices, sheet)
})

function setRow(
  { array, offset, stride }: Operand,
  first: number,
  sheet: Sheet,
  drop: number,
): void {
  const { columns, size, out, right, down } = sheet
  const x = size[0] * (out[0] / 2 + drop * down[0]) + 0
  const y = size[1] * (out[1] / 2 + drop * down[1]) + 0
  const z = size[2] * (out[2] / 2 + drop * down[2]) + 0
  const dx = size[0] * right[0]
  const dy = size[1] * right[1]
  const dz = size[2] * right[2]
  for (let i = 0, at = offset + first * stride; i <= columns; i++, at += stride) {
    // From the middle, so that faces which run opposite ways meet at identical numbers.
    const across = (i - columns / 2) / columns
    array[at] = x + across * dx
    array[at + 1] = y + across * dy
    array[at + 2] = z + across * dz
  }
}
