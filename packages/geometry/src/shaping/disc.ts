import type { Layout, Operand } from '@diecast/core'
import { reverseWinding } from '../layout/conventions.js'
import type { Draft } from './draft.js'
import { joinGrid, triangleCountOf, type Grid, type Placement } from './grid.js'
import { fillXyz, setRing, type Axis } from './rows.js'
import type { Turn } from './sweep.js'

/** Flat rings, from the inner one out. A `hub` is the inner one when it has no radius. */
export interface Disc extends Grid, Placement {
  readonly innerRadius: number
  readonly outerRadius: number
  /** Where it crosses the axis, and which way along the axis it faces: 1 or −1. */
  readonly height: number
  readonly facing: number
}

/** Writes a disc whose angles are those of `revolve`. It is cut from the UV square, u along angle 0. */
export function setDisc(layout: Layout, axis: Axis, draft: Draft, disc: Disc, turn: Turn): void {
  const has = layout.channels
  const { columns, rows, hub, innerRadius, outerRadius, height, facing, firstIndex } = disc
  let vertex = disc.firstVertex
  for (let row = 0; row <= rows; row++) {
    const radius = outerRadius - ((outerRadius - innerRadius) * (rows - row)) / rows
    const count = hub && row === 0 ? 1 : columns + 1
    if (has.position) setRing(draft.position!, vertex, count, axis, turn, radius, height)
    if (has.normal)
      fillXyz(draft.normal!, vertex, count, axis === 'y' ? [0, facing, 0] : [0, 0, facing])
    if (has.tangent) fillXyz(draft.tangent!, vertex, count, axis === 'y' ? [0, 0, 1] : [1, 0, 0])
    if (has.uv) setRingUvs(draft.uv!, vertex, count, turn, radius / outerRadius / 2, facing)
    vertex += count
  }
  const { indices } = draft.mesh
  joinGrid(indices, disc)
  if (facing < 0) reverseWinding(indices, firstIndex, firstIndex + 3 * triangleCountOf(disc))
}

function setRingUvs(
  { array, offset, stride }: Operand,
  first: number,
  count: number,
  { sines, cosines }: Turn,
  radius: number,
  facing: number,
): void {
  for (let i = 0, at = offset + first * stride; i < count; i++, at += stride) {
    array[at] = 0.5 + radius * cosines[i]
    array[at + 1] = 0.5 - radius * sines[i] * facing
  }
}
