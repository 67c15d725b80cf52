import { template, type Layout } from '@diecast/core'
import type { Draft } from './draft.js'
import { joinGrid, type Grid, type Placement } from './grid.js'
import { setRing, setRingAboutZ, setRowUvs } from './rings.js'
import { rotated, type Turn } from './sweep.js'

/** One row of a surface of revolution. Radii are from the axis, and heights along it. */
export interface ProfilePoint {
  readonly radius: number
  readonly height: number
  readonly normalRadius: number
  readonly normalHeight: number
  readonly v: number
}

/** Turns a profile, given from the top down, about y (from +z to +x) or z (from +x to +y). */
export const revolve = /* @__PURE__ */ template(
  (
    layout: Layout,
    axis: 'y' | 'z',
    draft: Draft,
    grid: Grid & Placement,
    turn: Turn,
    profile: (row: number) => ProfilePoint,
  ): void => {
    const has = layout.channels
    const ring = axis === 'y' ? setRing : setRingAboutZ
    const { columns, rows, pinchedTop, pinchedBottom } = grid
    const ahead = has.tangent && rotated(turn, Math.PI / 2)
    for (let row = 0; row <= rows; row++) {
      const first = grid.firstVertex + row * (columns + 1)
      const point = profile(row)
      // A pole has a vertex for each triangle that meets it, half a column along.
      const shift = pinchedTop && row === 0 ? 0.5 : pinchedBottom && row === rows ? -0.5 : 0
      if (has.position) {
        const radius = shift ? 0 : point.radius
        ring(draft.position!, first, turn.sines, turn.cosines, radius, point.height)
      }
      if (has.normal) {
        const { sines, cosines } = shift ? rotated(turn, shift * turn.step) : turn
        ring(draft.normal!, first, sines, cosines, point.normalRadius, point.normalHeight)
      }
      if (has.tangent) {
        const { sines, cosines } = shift ? rotated(ahead, shift * turn.step) : ahead
        ring(draft.tangent!, first, sines, cosines, 1, 0)
      }
      if (has.uv) setRowUvs(draft.uv!, first, columns, shift, point.v)
    }
    joinGrid(draft.mesh.indices, grid)
  },
)
