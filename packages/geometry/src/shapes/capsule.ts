import { constexpr, template, type Layout, type Mesh } from '@diecast/core'
import { configure, defineConfig } from '@diecast/policies'
import { checkSegments, checkSize, isResolvable } from '../check-options.js'
import { finishShape, startShape } from '../shaping/draft.js'
import { planGrids } from '../shaping/grid.js'
import { revolve } from '../shaping/revolve.js'
import { sweepOf, turnOf } from '../shaping/sweep.js'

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

const resolve = /* @__PURE__ */ constexpr((options?: CapsuleOptions) => {
  const { radius, height, capSegments, radialSegments, heightSegments } = configure(
    Options,
    options,
  )
  checkSize('radius', radius)
  checkSize('height', height, true)
  checkSegments('capSegments', capSegments, 1)
  checkSegments('heightSegments', heightSegments, 1)
  // It starts at −x, as a sphere does.
  const sweep = { ...sweepOf(['radialSegments', radialSegments]), start: -Math.PI / 2 }
  const straightRows = isResolvable(height, radius) ? heightSegments : 0
  const rows = 2 * capSegments + straightRows
  const grid = { columns: radialSegments, rows, pinchedTop: true, pinchedBottom: true }
  return { radius, height, capSegments, straightRows, sweep, ...planGrids([grid]) }
})

/**
 * A cylinder with a half sphere at each end, along the y axis. v is in proportion to distance.
 *
 * @example
 * capsule(Lit, { radius: 0.3, height: 1.2, capSegments: 8, radialSegments: 24 })
 */
export const capsule = /* @__PURE__ */ template(
  <L extends Layout>(layout: L, options?: CapsuleOptions): Mesh<L> => {
    const shape = resolve(options)
    const { radius, height, capSegments, straightRows } = shape
    const draft = startShape(layout, shape.vertexCount, shape.triangleCount)
    revolve(layout, 'y', draft, shape.grids[0], turnOf(shape.sweep), (row) => {
      const straightRow = Math.min(Math.max(row - capSegments, 0), straightRows)
      const drop = straightRows ? (height * straightRow) / straightRows : 0
      // The angle above the equator.
      const latitude = (Math.PI / 2) * (1 - (row - straightRow) / capSegments)
      return {
        radius: radius * Math.cos(latitude),
        height: height / 2 - drop + radius * Math.sin(latitude),
        normalRadius: Math.cos(latitude),
        normalHeight: Math.sin(latitude),
        v: (radius * (Math.PI / 2 - latitude) + drop) / (radius * Math.PI + height),
      }
    })
    finishShape(layout, draft)
    return draft.mesh
  },
)
