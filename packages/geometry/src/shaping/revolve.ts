import type { Layout, Operand } from '@diecast/core'
import { setXy, setXyz, type Draft } from './draft.js'
import { joinGrid, type Grid, type Placement } from './grid.js'
import { turnOf, type Turn } from './sweep.js'

/** Angles run from +z to +x about y, and from +x to +y about z. */
export type Axis = 'y' | 'z'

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
  let vertex = grid.firstVertex ?? 0
  for (let row = 0; row <= rows; row++) {
    const point = profile(row)
    // A pole has a vertex for each triangle that meets it, half a column along.
    const shift = pinchedTop && row === 0 ? 0.5 : pinchedBottom && row === rows ? -0.5 : 0
    const radius = shift ? 0 : point.radius
    const { sines, cosines } = (pointed || has.tangent) && shift ? turnOf(turn.sweep, shift) : turn
    const { height, normalRadius, normalHeight, v } = point
    for (let column = 0; column <= columns; column++, vertex++) {
      const sine = sines[column]
      const cosine = cosines[column]
      if (has.position) setAbout(axis, draft.position, vertex, sine, cosine, radius, height)
      if (has.normal) setAbout(axis, draft.normal, vertex, sine, cosine, normalRadius, normalHeight)
      if (has.tangent) setAbout(axis, draft.tangent, vertex, cosine, -sine, 1, 0)
      // A shifted row has one spare vertex, whose u would leave the square.
      const u = (column + shift) / columns
      if (has.uv) setXy(draft.uv, vertex, u < 0 ? 0 : u > 1 ? 1 : u, v)
    }
  }
  joinGrid(draft.mesh.indices, grid)
}

/** Sets a vertex to the vector at an angle about an axis, `radius` from it and `height` along it. */
export function setAbout(
  axis: Axis,
  channel: Operand | undefined,
  vertex: number,
  sine: number,
  cosine: number,
  radius: number,
  height: number,
): void {
  // Adding 0 turns the −0 of a pole into 0.
  if (axis === 'y') setXyz(channel, vertex, radius * sine + 0, height, radius * cosine + 0)
  else setXyz(channel, vertex, radius * cosine + 0, radius * sine + 0, height)
}
