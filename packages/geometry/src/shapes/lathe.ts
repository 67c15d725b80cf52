import { constexpr, template, type Layout, type Mesh } from '@diecast/core'
import { configure, defineConfig } from '@diecast/policies'
import { finishShape, startDraft } from '../shaping/draft.js'
import { planGrids } from '../shaping/grid.js'
import { pointsOf, stripsOf, type Point2 } from '../shaping/profile.js'
import { revolve } from '../shaping/revolve.js'
import { sweepOf, turnOf } from '../shaping/sweep.js'

/** As in three.js's `LatheGeometry`. */
export interface LatheOptions {
  /**
   * The outline from the bottom up, as `[x, y]` or `{ x, y }`, x being the distance from the axis.
   * Give a point twice for a hard edge. The default is a double cone.
   */
  readonly points?: readonly Point2[]
  /** Around the y axis. The default is 12. */
  readonly segments?: number
  /** Where the sweep starts, in radians from +z toward +x. The default is 0. */
  readonly phiStart?: number
  /** The default is 2π. */
  readonly phiLength?: number
}

function keepPoints(points?: readonly Point2[]): number[] {
  return points === undefined ? [0, -0.5, 0.5, 0, 0, 0.5] : pointsOf(points)
}

export const Options = /* @__PURE__ */ defineConfig('lathe', {
  points: { from: keepPoints },
  segments: 12,
  phiStart: 0,
  phiLength: 2 * Math.PI,
})

const resolve = /* @__PURE__ */ constexpr((options?: LatheOptions) => {
  const { points, segments, phiStart, phiLength } = configure(Options, options)
  const sweep = sweepOf(['segments', segments], ['phiLength', phiLength], ['phiStart', phiStart])
  const grids = stripsOf(points).map((profile) => ({
    profile,
    pointed: true,
    columns: segments,
    rows: profile.length - 1,
    pinchedTop: profile[0].radius === 0,
    pinchedBottom: profile[profile.length - 1].radius === 0,
  }))
  return { sweep, ...planGrids(grids) }
})

/**
 * An outline turned about the y axis.
 *
 * @example
 * lathe(Lit, { points: [[0, 0], [1, 0], [1, 0], [0.6, 1], [0.8, 2]], segments: 48 })
 */
export const lathe = /* @__PURE__ */ template(
  <L extends Layout>(layout: L, options?: LatheOptions): Mesh<L> => {
    const shape = resolve(options)
    const draft = startDraft(layout, shape.vertexCount, shape.triangleCount)
    const turn = turnOf(shape.sweep)
    shape.grids.forEach((grid) =>
      revolve(layout, 'y', draft, grid, turn, (row) => grid.profile[row]),
    )
    finishShape(layout, draft)
    return draft.mesh
  },
)
