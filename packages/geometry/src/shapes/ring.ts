import { constexpr, template, type Layout, type Mesh } from '@diecast/core'
import { configure, defineConfig } from '@diecast/policies'
import { checkOption, checkSegments, checkSize, isResolvable } from '../check-options.js'
import { setDisc, type Disc } from '../shaping/disc.js'
import { finishShape, startShape } from '../shaping/draft.js'
import { planGrids, type GridPlan } from '../shaping/grid.js'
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

type Plan = GridPlan<Disc> & { readonly sweep: Sweep }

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

const resolveRing = /* @__PURE__ */ constexpr((options?: RingOptions): Plan => {
  const { innerRadius, outerRadius, thetaSegments, phiSegments, thetaStart, thetaLength } =
    configure(Ring, options)
  checkSize('innerRadius', innerRadius, true)
  checkSize('outerRadius', outerRadius)
  checkOption(
    'innerRadius',
    innerRadius,
    isResolvable(outerRadius - innerRadius, outerRadius),
    `clearly below outerRadius, ${outerRadius}`,
  )
  checkSegments('phiSegments', phiSegments, 1)
  const sweep = sweepOf(
    ['thetaSegments', thetaSegments],
    ['thetaLength', thetaLength],
    ['thetaStart', thetaStart],
  )
  return plan(sweep, innerRadius, outerRadius, phiSegments)
})

const resolveCircle = /* @__PURE__ */ constexpr((options?: CircleOptions): Plan => {
  const { radius, segments, thetaStart, thetaLength } = configure(Circle, options)
  checkSize('radius', radius)
  const sweep = sweepOf(
    ['segments', segments],
    ['thetaLength', thetaLength],
    ['thetaStart', thetaStart],
  )
  return plan(sweep, 0, radius, 1)
})

function plan(sweep: Sweep, innerRadius: number, outerRadius: number, rows: number): Plan {
  const grid = { columns: sweep.segments, rows, hub: innerRadius === 0 }
  return {
    sweep,
    ...planGrids<Disc>([{ ...grid, innerRadius, outerRadius, height: 0, facing: 1 }]),
  }
}

const build = /* @__PURE__ */ template(<L extends Layout>(layout: L, shape: Plan): Mesh<L> => {
  const draft = startShape(layout, shape.vertexCount, shape.triangleCount)
  setDisc(layout, 'z', draft, shape.grids[0], turnOf(shape.sweep))
  finishShape(layout, draft)
  return draft.mesh
})

/**
 * A flat ring around the origin that faces +z, cut from the UV square.
 *
 * @example
 * ring(Lit, { innerRadius: 0.9, thetaLength: Math.PI })
 */
export const ring = /* @__PURE__ */ template(
  <L extends Layout>(layout: L, options?: RingOptions): Mesh<L> =>
    build(layout, resolveRing(options)),
)

/**
 * A disc around the origin that faces +z, cut from the UV square.
 *
 * @example
 * circle(Lit, { radius: 2, segments: 64 })
 */
export const circle = /* @__PURE__ */ template(
  <L extends Layout>(layout: L, options?: CircleOptions): Mesh<L> =>
    build(layout, resolveCircle(options)),
)
