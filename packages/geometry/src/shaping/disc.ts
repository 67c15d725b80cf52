import { template, type Layout, type Operand } from '@diecast/core'
import { reverseWinding } from '../layout/conventions.js'
import type { Draft } from './draft.js'
import { joinGrid, type Grid, type Placement } from './grid.js'
import { fillXyz, setRing, setRingAboutZ } from './rings.js'
import type { Turn } from './sweep.js'

/** Flat rings, from the inner one out. A `hub` is the inner one when it has no radius. */
export interface Disc extends Grid {
  readonly innerRadius: number
  readonly outerRadius: number
  /** Where it crosses the axis, and which way along the axis it faces. */
  readonly height: number
  readonly facing: 1 | -1
}

/** Writes a disc whose angles are those of `revolve`. It is cut from the UV square, u along angle 0. */
export const setDisc = /* @__PURE__ */ template(
  (layout: Layout, axis: 'y' | 'z', draft: Draft, disc: Disc & Placement, turn: Turn): void => {
    const has = layout.channels
    const ring = axis === 'y' ? setRing : setRingAboutZ
    const { columns, rows, innerRadius, outerRadius, facing, firstVertex, firstIndex } = disc
    let vertex = firstVertex
    for (let row = 0; row <= rows; row++) {
      const count = disc.hub && row === 0 ? 1 : columns + 1
      const sines = turn.sines.subarray(0, count)
      const cosines = turn.cosines.subarray(0, count)
      const radius = outerRadius - ((outerRadius - innerRadius) * (rows - row)) / rows
      if (has.position) ring(draft.position!, vertex, sines, cosines, radius, disc.height)
      if (has.uv) setRingUvs(draft.uv!, vertex, sines, cosines, radius / outerRadius / 2, facing)
      vertex += count
    }
    const count = vertex - firstVertex
    if (has.normal) {
      fillXyz(draft.normal!, firstVertex, count, axis === 'y' ? [0, facing, 0] : [0, 0, facing])
    }
    if (has.tangent)
      fillXyz(draft.tangent!, firstVertex, count, axis === 'y' ? [0, 0, 1] : [1, 0, 0])

    const { indices } = draft.mesh
    joinGrid(indices, disc)
    const indexCount = 3 * columns * (2 * rows - (disc.hub ? 1 : 0))
    if (facing < 0) reverseWinding(indices.subarray(firstIndex, firstIndex + indexCount))
  },
)

function setRingUvs(
  { array, offset, stride }: Operand,
  first: number,
  sines: Float64Array,
  cosines: Float64Array,
  radius: number,
  facing: number,
): void {
  for (let i = 0, at = offset + first * stride; i < sines.length; i++, at += stride) {
    array[at] = 0.5 + radius * cosines[i]
    array[at + 1] = 0.5 - radius * sines[i] * facing
  }
}
