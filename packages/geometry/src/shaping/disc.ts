import type { Layout } from '@diecast/core'
import { reverseWinding } from '../layout/conventions.js'
import { setXy, type Draft } from './draft.js'
import { joinGrid, triangleCountOf, type Grid, type Placement } from './grid.js'
import { setAbout, type Axis } from './revolve.js'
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
  const { sines, cosines } = turn
  let vertex = disc.firstVertex
  for (let row = 0; row <= rows; row++) {
    const radius = outerRadius - ((outerRadius - innerRadius) * (rows - row)) / rows
    const reach = radius / outerRadius / 2
    const last = hub && row === 0 ? 0 : columns
    for (let column = 0; column <= last; column++, vertex++) {
      const sine = sines[column]
      const cosine = cosines[column]
      if (has.position) setAbout(axis, draft.position, vertex, sine, cosine, radius, height)
      if (has.normal) setAbout(axis, draft.normal, vertex, 0, 1, 0, facing)
      if (has.tangent) setAbout(axis, draft.tangent, vertex, 0, 1, 1, 0)
      if (has.uv) setXy(draft.uv, vertex, 0.5 + reach * cosine, 0.5 - reach * sine * facing)
    }
  }
  const { indices } = draft.mesh
  joinGrid(indices, disc)
  if (facing < 0) reverseWinding(indices, firstIndex, firstIndex + 3 * triangleCountOf(disc))
}
