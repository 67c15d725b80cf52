import { template, type Layout, type Mesh } from '@diecast/core'
import { defineConfig, readConfig } from '@diecast/policies'
import { checkOption, checkSegments, checkSize } from '../check-options.js'
import { finishShape, startGrid } from '../shaping/draft.js'
import { revolve } from '../shaping/revolve.js'
import { ANGLE_SLACK, checkArc, fromMinusX, sweepOf, turnOf } from '../shaping/sweep.js'

/** As in three.js's `SphereGeometry`. Angles are in radians. */
export interface SphereOptions {
  /** The default is 1. */
  readonly radius?: number
  /** Around the y axis. The default is 32. */
  readonly widthSegments?: number
  /** From top to bottom: 2 or more, 16 by default. */
  readonly heightSegments?: number
  /** Where the sweep around y starts, from −x toward +z. The default is 0. */
  readonly phiStart?: number
  /** The default is 2π. */
  readonly phiLength?: number
  /** Where the sweep down from +y starts. The default is 0. */
  readonly thetaStart?: number
  /** The default is π. The sweep stops at the bottom pole. */
  readonly thetaLength?: number
}

export const Options = /* @__PURE__ */ defineConfig('sphere', {
  radius: 1,
  widthSegments: 32,
  heightSegments: 16,
  phiStart: 0,
  phiLength: 2 * Math.PI,
  thetaStart: 0,
  thetaLength: Math.PI,
})

/**
 * A sphere of latitude and longitude lines around the origin.
 *
 * @example
 * sphere(Lit, { radius: 2, widthSegments: 64, heightSegments: 32 })
 */
export const sphere = /* @__PURE__ */ template(
  <L extends Layout>(layout: L, options?: SphereOptions): Mesh<L> => {
    const { radius, widthSegments, heightSegments, phiStart, phiLength, thetaStart, thetaLength } =
      readConfig(Options, options)
    checkSize('radius', radius)
    const around = sweepOf(
      ['widthSegments', widthSegments],
      ['phiLength', phiLength],
      ['phiStart', phiStart],
    )
    checkSegments('heightSegments', heightSegments, 2)
    const startsOnSphere = Number.isFinite(thetaStart) && thetaStart >= 0 && thetaStart < Math.PI
    checkOption('thetaStart', thetaStart, startsOnSphere, 'at least 0 and below π')
    checkArc('thetaLength', thetaLength)

    const pinchedTop = thetaStart === 0
    const pinchedBottom = thetaStart + thetaLength > Math.PI - ANGLE_SLACK
    const thetaStep = (pinchedBottom ? Math.PI - thetaStart : thetaLength) / heightSegments
    const grid = { columns: widthSegments, rows: heightSegments, pinchedTop, pinchedBottom }
    const draft = startGrid(layout, grid)
    revolve(layout, 'y', draft, grid, turnOf(fromMinusX(around)), (row) => {
      const theta = thetaStart + row * thetaStep
      const normalRadius = Math.sin(theta)
      const normalHeight = Math.cos(theta)
      return {
        radius: radius * normalRadius,
        height: radius * normalHeight,
        normalRadius,
        normalHeight,
        v: row / heightSegments,
      }
    })
    finishShape(layout, draft)
    return draft.mesh
  },
)
