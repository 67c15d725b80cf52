import { constexpr, template, type Layout, type Mesh } from '@diecast/core'
import { configure, defineConfig } from '@diecast/policies'
import { checkOption, checkSize, isResolvable } from '../check-options.js'
import { finishShape, startShape } from '../shaping/draft.js'
import { planGrids } from '../shaping/grid.js'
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

const resolve = /* @__PURE__ */ constexpr((options?: TorusOptions) => {
  const { radius, tube, radialSegments, tubularSegments, arc, thetaStart, thetaLength } = configure(
    Options,
    options,
  )
  checkSize('radius', radius)
  checkSize('tube', tube)
  checkOption('tube', tube, isResolvable(tube, radius), 'over a millionth of radius')
  checkOption('tube', tube, tube < radius, `below radius, ${radius}, or the surface crosses itself`)
  return {
    radius,
    tube,
    aroundAxis: sweepOf(['tubularSegments', tubularSegments], ['arc', arc]),
    aroundTube: sweepOf(
      ['radialSegments', radialSegments],
      ['thetaLength', thetaLength],
      ['thetaStart', thetaStart],
    ),
    ...planGrids([{ columns: tubularSegments, rows: radialSegments }]),
  }
})

/**
 * A ring with a round section, about the z axis.
 *
 * @example
 * torus(Lit, { tube: 0.25, arc: Math.PI })
 */
export const torus = /* @__PURE__ */ template(
  <L extends Layout>(layout: L, options?: TorusOptions): Mesh<L> => {
    const shape = resolve(options)
    const { radius, tube, aroundTube } = shape
    const draft = startShape(layout, shape.vertexCount, shape.triangleCount)
    revolve(layout, 'z', draft, shape.grids[0], turnOf(shape.aroundAxis), (row) => {
      const angle = angleAt(aroundTube, aroundTube.segments - row)
      return {
        radius: radius + tube * Math.cos(angle),
        height: tube * Math.sin(angle),
        normalRadius: Math.cos(angle),
        normalHeight: Math.sin(angle),
        v: row / aroundTube.segments,
      }
    })
    finishShape(layout, draft)
    return draft.mesh
  },
)
