import type { Layout } from '@diecast/core'
import type { Draft } from './draft.js'
import { joinGrid, type Grid, type Placement } from './grid.js'
import { setRing, setRowUvs, type Axis } from './rows.js'
import { rotated, type Turn } from './sweep.js'

/** One row of a surface of revolution. Radii are from the axis, and heights along it. */
export interface ProfilePoint {
  readonly radius: number
  readonly height: number
  readonly normalRadius: number
  readonly normalHeight: number
  readonly v: number
}

export interface Revolved extends Grid, Partial<Placement> {
  /** Whether a pinched row is a tip, as a cone's is, where each side has a normal of its own. */
  readonly pointed?: boolean
}

/** Turns a profile, given from the top down, about an axis. */
export function revolve(
  layout: Layout,
  axis: Axis,
  draft: Draft,
  grid: Revolved,
  turn: Turn,
  profile: (row: number) => ProfilePoint,
): void {
  const has = layout.channels
  const { columns, rows, pinchedTop, pinchedBottom, pointed } = grid
  const count = columns + 1
  const ahead = has.tangent && rotated(turn, Math.PI / 2)
  for (let row = 0; row <= rows; row++) {
    const first = (grid.firstVertex ?? 0) + row * count
    const { radius, height, normalRadius, normalHeight, v } = profile(row)
    // A pole has a vertex for each triangle that meets it, half a column along.
    const shift = pinchedTop && row === 0 ? 0.5 : pinchedBottom && row === rows ? -0.5 : 0
    if (has.position) setRing(draft.position!, first, count, axis, turn, shift ? 0 : radius, height)
    if (has.normal) {
      const around = pointed && shift ? rotated(turn, shift * turn.step) : turn
      setRing(draft.normal!, first, count, axis, around, normalRadius, normalHeight)
    }
    if (has.tangent)
      setRing(
        draft.tangent!,
        first,
        count,
        axis,
        shift ? rotated(ahead, shift * turn.step) : ahead,
        1,
        0,
      )
    if (has.uv) setRowUvs(draft.uv!, first, columns, shift, v)
  }
  joinGrid(draft.mesh.indices, grid)
}
