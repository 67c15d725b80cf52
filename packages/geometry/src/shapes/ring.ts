import { template, type Layout, type Mesh } from '@diecast/core'
import { defineConfig, readConfig } from '@diecast/policies'
import { checkSegments, checkSize, isResolvable, refuseOption } from '../check-options.js'
import { setDisc } from '../shaping/disc.js'
import { finishShape, startGrid } from '../shaping/draft.js'
import { sweepOf, turnOf, type Sweep } from '../shaping/sweep.js'

interface ArcOptions {
  /** Where the sweep starts, in radians from +x toward +y. The default is 0. */
  readonly thetaStart?: number
  /** The default is 2π. */
  readonly thetaLength?: number
}

/** As in three.js's `RingGeometry`. */
export interface RingOptions extends ArcOptions {
  /** The default is 0.5. It may be 0. */
  readonly innerRadius?: number
  /** The default is 1. */
  readonly outerRadius?: number
  /** Around the ring. The default is 32. */
  readonly thetaSegments?: number
  /** From the inner edge to the outer. The default is 1. */
  readonly phiSegments?: number
}

/** As in three.js's `CircleGeometry`. */
export interface CircleOptions extends ArcOptions {
  /** The default is 1. */
  readonly radius?: number
  /** The default is 32. */
  readonly segments?: number
}

export const Ring = /* @__PURE__ */ defineConfig('ring', {
  innerRadius: 0.5,
  outerRadius: 1,
  thetaSegments: 32,
  phiSegments: 1,
  thetaStart: 0,
  thetaLength: 2 * Math.PI,
})

export const Circle = /* @__PURE__ */ defineConfig('circle', {
  radius: 1,
  segments: 32,
  thetaStart: 0,
  thetaLength: 2 * Math.PI,
})

function flatRing<L extends Layout>(
  layout: L,
  sweep: Sweep,
  innerRadius: number,
  outerRadius: number,
  rows: number,
): Mesh<L> {
  const disc = {
    columns: sweep.segments,
    rows,
    hub: innerRadius === 0,
    firstVertex: 0,
    firstIndex: 0,
    innerRadius,
    outerRadius,
    height: 0,
    facing: 1,
  }
  const draft = startGrid(layout, disc)
  setDisc(layout, 'z', draft, disc, turnOf(sweep))
  finishShape(layout, draft)
  return draft.mesh
}

/**
 * A flat ring around the origin that faces +z, cut from the UV square.
 *
 * @example
 * ring(Lit, { innerRadius: 0.9, thetaLength: Math.PI })
 */
export const ring = /* @__PURE__ */ template(
  <L extends Layout>(layout: L, options?: RingOptions): Mesh<L> => {
    const { innerRadius, outerRadius, thetaSegments, phiSegments, thetaStart, thetaLength } =
      readConfig(Ring, options)
    checkSize('innerRadius', innerRadius, true)
    checkSize('outerRadius', outerRadius)
    if (!isResolvable(outerRadius - innerRadius, outerRadius))
      refuseOption('innerRadius', innerRadius, `clearly below outerRadius, ${outerRadius}`)
    checkSegments('phiSegments', phiSegments, 1)
    const sweep = sweepOf(
      ['thetaSegments', thetaSegments],
      ['thetaLength', thetaLength],
      ['thetaStart', thetaStart],
    )
    return flatRing(layout, sweep, innerRadius, outerRadius, phiSegments)
  },
)

/**
 * A disc around the origin that faces +z, cut from the UV square.
 *
 * @example
 * circle(Lit, { radius: 2, segments: 64 })
 */
export const circle = /* @__PURE__ */ template(
  <L extends Layout>(layout: L, options?: CircleOptions): Mesh<L> => {
    const { radius, segments, thetaStart, thetaLength } = readConfig(Circle, options)
    checkSize('radius', radius)
    const sweep = sweepOf(
      ['segments', segments],
      ['thetaLength', thetaLength],
      ['thetaStart', thetaStart],
    )
    return flatRing(layout, sweep, 0, radius, 1)
  },
)
