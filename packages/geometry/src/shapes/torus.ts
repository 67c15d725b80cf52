import { template, type Layout, type Mesh } from '@diecast/core'
import { defineConfig, readConfig } from '@diecast/policies'
import { checkOption, checkSize, isResolvable, refuseOption } from '../check-options.js'
import { finishShape, startGrid } from '../shaping/draft.js'
import { revolve } from '../shaping/revolve.js'
import { angleAt, sweepOf, turnOf } from '../shaping/sweep.js'

/** As in three.js's `TorusGeometry`. Angles are in radians. */
export interface TorusOptions {
  /** From the origin to the middle of the tube. The default is 1. */
  readonly radius?: number
  /** The tube's radius, which must be below `radius`. The default is 0.4. */
  readonly tube?: number
  /** Around the tube. The default is 12. */
  readonly radialSegments?: number
  /** Around the z axis. The default is 48. */
  readonly tubularSegments?: number
  /** The sweep around the z axis, from +x toward +y. The default is 2π. */
  readonly arc?: number
  /** Where the sweep around the tube starts, from the outside toward +z. The default is 0. */
  readonly thetaStart?: number
  /** The default is 2π. */
  readonly thetaLength?: number
}

export const Options = /* @__PURE__ */ defineConfig('torus', {
  radius: 1,
  tube: 0.4,
  radialSegments: 12,
  tubularSegments: 48,
  arc: 2 * Math.PI,
  thetaStart: 0,
  thetaLength: 2 * Math.PI,
})

/**
 * A ring with a round section, about the z axis.
 *
 * @example
 * torus(Lit, { tube: 0.25, arc: Math.PI })
 */
export const torus = /* @__PURE__ */ template(
  <L extends Layout>(layout: L, options?: TorusOptions): Mesh<L> => {
    const { radius, tube, radialSegments, tubularSegments, arc, thetaStart, thetaLength } =
      readConfig(Options, options)
    checkSize('radius', radius)
    checkSize('tube', tube)
    checkOption('tube', tube, isResolvable(tube, radius), 'over a millionth of radius')
    if (tube >= radius)
      refuseOption('tube', tube, `below radius, ${radius}, or the surface crosses itself`)
    const aroundAxis = sweepOf(['tubularSegments', tubularSegments], ['arc', arc])
    const aroundTube = sweepOf(
      ['radialSegments', radialSegments],
      ['thetaLength', thetaLength],
      ['thetaStart', thetaStart],
    )

    const grid = { columns: tubularSegments, rows: radialSegments }
    const draft = startGrid(layout, grid)
    revolve(layout, 'z', draft, grid, turnOf(aroundAxis), (row) => {
      const angle = angleAt(aroundTube, radialSegments - row)
      const normalRadius = Math.cos(angle)
      const normalHeight = Math.sin(angle)
      return {
        radius: radius + tube * normalRadius,
        height: tube * normalHeight,
        normalRadius,
        normalHeight,
        v: row / radialSegments,
      }
    })
    finishShape(layout, draft)
    return draft.mesh
  },
)
