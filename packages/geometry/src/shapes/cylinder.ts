import { constexpr, template, type Layout, type Mesh } from '@diecast/core'
import { configure, defineConfig } from '@diecast/policies'
import { checkOption, checkSegments, checkSize } from '../check-options.js'
import { setDisc, type Disc } from '../shaping/disc.js'
import { finishShape, startShape } from '../shaping/draft.js'
import { planGrids, type GridPlan } from '../shaping/grid.js'
import { revolve } from '../shaping/revolve.js'
import { sweepOf, turnOf, type Sweep } from '../shaping/sweep.js'

interface SideOptions {
  /** The default is 1. */
  readonly height?: number
  /** Around the y axis. The default is 32. */
  readonly radialSegments?: number
  /** The default is 1. */
  readonly heightSegments?: number
  /** Whether to leave the caps off. The default is false. */
  readonly openEnded?: boolean
  /** Where the sweep starts, in radians from +z toward +x. The default is 0. */
  readonly thetaStart?: number
  /** The default is 2π. */
  readonly thetaLength?: number
}

/** As in three.js's `CylinderGeometry`. Each radius defaults to 1, and one of them may be 0. */
export interface CylinderOptions extends SideOptions {
  readonly radiusTop?: number
  readonly radiusBottom?: number
}

/** As in three.js's `ConeGeometry`. */
export interface ConeOptions extends SideOptions {
  /** The default is 1. */
  readonly radius?: number
}

/** The first grid is the side, and the rest are caps. */
interface Plan extends GridPlan<Disc> {
  readonly sweep: Sweep
  readonly top: number
  readonly bottom: number
  readonly height: number
}

const sideFields = /* @__PURE__ */ constexpr(() => ({
  height: 1,
  radialSegments: 32,
  heightSegments: 1,
  openEnded: false,
  thetaStart: 0,
  thetaLength: 2 * Math.PI,
}))

export const Cylinder = /* @__PURE__ */ constexpr(() =>
  defineConfig('cylinder', { radiusTop: 1, radiusBottom: 1, ...sideFields() }),
)()
export const Cone = /* @__PURE__ */ constexpr(() =>
  defineConfig('cone', { radius: 1, ...sideFields() }),
)()

const resolveCylinder = /* @__PURE__ */ constexpr((options?: CylinderOptions): Plan => {
  const { radiusTop, radiusBottom, ...side } = configure(Cylinder, options)
  checkSize('radiusTop', radiusTop, true)
  checkSize('radiusBottom', radiusBottom, true)
  checkOption(
    'radiusBottom',
    radiusBottom,
    radiusTop + radiusBottom > 0,
    'above 0, as radiusTop is 0',
  )
  return plan(radiusTop, radiusBottom, side)
})

const resolveCone = /* @__PURE__ */ constexpr((options?: ConeOptions): Plan => {
  const { radius, ...side } = configure(Cone, options)
  checkSize('radius', radius)
  return plan(0, radius, side)
})

function plan(top: number, bottom: number, options: Required<SideOptions>): Plan {
  const { height, radialSegments: columns, heightSegments: rows, thetaStart, thetaLength } = options
  checkSize('height', height)
  checkSegments('heightSegments', rows, 1)
  const sweep = sweepOf(
    ['radialSegments', columns],
    ['thetaLength', thetaLength],
    ['thetaStart', thetaStart],
  )
  const side = { columns, rows, pinchedTop: top === 0, pinchedBottom: bottom === 0 }
  const cap = (outerRadius: number, facing: 1 | -1): Disc[] =>
    options.openEnded || outerRadius === 0
      ? []
      : [
          {
            columns,
            rows: 1,
            hub: true,
            innerRadius: 0,
            outerRadius,
            height: (facing * height) / 2,
            facing,
          },
        ]
  return {
    sweep,
    top,
    bottom,
    height,
    ...planGrids([side as Disc, ...cap(top, 1), ...cap(bottom, -1)]),
  }
}

const build = /* @__PURE__ */ template(<L extends Layout>(layout: L, shape: Plan): Mesh<L> => {
  const { top, bottom, height, grids } = shape
  const draft = startShape(layout, shape.vertexCount, shape.triangleCount)
  const turn = turnOf(shape.sweep)
  const slant = Math.hypot(height, bottom - top)
  revolve(layout, 'y', draft, grids[0], turn, (row) => {
    const v = row / grids[0].rows
    return {
      radius: (1 - v) * top + v * bottom,
      height: (0.5 - v) * height,
      normalRadius: height / slant,
      normalHeight: (bottom - top) / slant,
      v,
    }
  })
  if (grids.length > 1) grids.slice(1).forEach((cap) => setDisc(layout, 'y', draft, cap, turn))
  finishShape(layout, draft)
  return draft.mesh
})

/**
 * A cylinder or a frustum along the y axis, around the origin.
 *
 * @example
 * cylinder(Lit, { radiusTop: 0.5, height: 2 })
 */
export const cylinder = /* @__PURE__ */ template(
  <L extends Layout>(layout: L, options?: CylinderOptions): Mesh<L> =>
    build(layout, resolveCylinder(options)),
)

/**
 * A cone that points up the y axis, with the origin halfway up.
 *
 * @example
 * cone(Lit, { radius: 0.5, height: 2 })
 */
export const cone = /* @__PURE__ */ template(
  <L extends Layout>(layout: L, options?: ConeOptions): Mesh<L> =>
    build(layout, resolveCone(options)),
)
