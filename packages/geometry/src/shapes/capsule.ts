import { template, type Layout, type Mesh } from '@diecast/core'
import { defineConfig, readConfig } from '@diecast/policies'
import { checkSegments, checkSize, isResolvable } from '../check-options.js'
import { finishShape, startGrid } from '../shaping/draft.js'
import { revolve } from '../shaping/revolve.js'
import { fromMinusX, sweepOf, turnOf } from '../shaping/sweep.js'

/** As in three.js's `CapsuleGeometry`. */
export interface CapsuleOptions {
  /** The default is 1. */
  readonly radius?: number
  /** Of the straight part. The default is 1, and it may be 0. */
  readonly height?: number
  /** From each pole to the straight part. The default is 4. */
  readonly capSegments?: number
  /** Around the y axis. The default is 8. */
  readonly radialSegments?: number
  /** Along the straight part. The default is 1. */
  readonly heightSegments?: number
}

export const Options = /* @__PURE__ */ defineConfig('capsule', {
  radius: 1,
  height: 1,
  capSegments: 4,
  radialSegments: 8,
  heightSegments: 1,
})

/**
 * A cylinder with a half sphere at each end, along the y axis. v is in proportion to distance.
 *
 * @example
 * capsule(Lit, { radius: 0.3, height: 1.2, capSegments: 8, radialSegments: 24 })
 */
export const capsule = /* @__PURE__ */ template(
  <L extends Layout>(layout: L, options?: CapsuleOptions): Mesh<L> => {
    const { radius, height, capSegments, radialSegments, heightSegments } = readConfig(
      Options,
      options,
    )
    checkSize('radius', radius)
    checkSize('height', height, true)
    checkSegments('capSegments', capSegments, 1)
    checkSegments('heightSegments', heightSegments, 1)
    const sweep = fromMinusX(sweepOf(['radialSegments', radialSegments]))

    const straightRows = isResolvable(height, radius) ? heightSegments : 0
    const rows = 2 * capSegments + straightRows
    const grid = { columns: radialSegments, rows, pinchedTop: true, pinchedBottom: true }
    const draft = startGrid(layout, grid)
    revolve(layout, 'y', draft, grid, turnOf(sweep), (row) => {
      const straightRow = Math.min(Math.max(row - capSegments, 0), straightRows)
      const drop = straightRows ? (height * straightRow) / straightRows : 0
      // The angle down from the top pole.
      const theta = (row - straightRow) * (Math.PI / 2 / capSegments)
      const normalRadius = Math.sin(theta)
      const normalHeight = Math.cos(theta)
      return {
        radius: radius * normalRadius,
        height: height / 2 - drop + radius * normalHeight,
        normalRadius,
        normalHeight,
        v: (radius * theta + drop) / (radius * Math.PI + height),
      }
    })
    finishShape(layout, draft)
    return draft.mesh
  },
)
