import { constexpr, template, type Layout, type Mesh } from '@diecast/core'
import { defineConfig, readConfig } from '@diecast/policies'
import { checkSegments, checkSize, refuseOption } from '../check-options.js'
import { setDisc } from '../shaping/disc.js'
import { finishShape, startDraft } from '../shaping/draft.js'
import { triangleCountOf, vertexCountOf } from '../shaping/grid.js'
import { revolve } from '../shaping/revolve.js'
import { sweepOf, turnOf } from '../shaping/sweep.js'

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

/** The radius of each end, and whether it is a tip. */
interface Ends {
  readonly top: number
  readonly bottom: number
  readonly pinchedTop: boolean
  readonly pinchedBottom: boolean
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

function frustum<L extends Layout>(
  layout: L,
  { top, bottom, pinchedTop, pinchedBottom }: Ends,
  options: Required<SideOptions>,
): Mesh<L> {
  const { height, radialSegments: columns, heightSegments: rows, thetaStart, thetaLength } = options
  checkSize('height', height)
  checkSegments('heightSegments', rows, 1)
  const sweep = sweepOf(
    ['radialSegments', columns],
    ['thetaLength', thetaLength],
    ['thetaStart', thetaStart],
  )

  const side = { columns, rows, pinchedTop, pinchedBottom, pointed: true }
  const caps = options.openEnded ? 0 : pinchedTop || pinchedBottom ? 1 : 2
  /** The vertices and triangles of the side and so many caps. */
  const vertices = (count: number): number => vertexCountOf(side) + count * (columns + 2)
  const triangles = (count: number): number => triangleCountOf(side) + count * columns
  const draft = startDraft(layout, vertices(caps), triangles(caps))

  const turn = turnOf(sweep)
  const slant = Math.sqrt(height * height + (bottom - top) * (bottom - top))
  revolve(layout, 'y', draft, side, turn, (row) => {
    const v = row / rows
    return {
      radius: (1 - v) * top + v * bottom,
      height: (0.5 - v) * height,
      normalRadius: height / slant,
      normalHeight: (bottom - top) / slant,
      v,
    }
  })
  for (let cap = 0; cap < caps; cap++) {
    const facing = cap > 0 || pinchedTop ? -1 : 1
    const disc = {
      columns,
      rows: 1,
      hub: true,
      firstVertex: vertices(cap),
      firstIndex: 3 * triangles(cap),
      innerRadius: 0,
      outerRadius: facing > 0 ? top : bottom,
      height: (facing * height) / 2,
      facing,
    }
    setDisc(layout, 'y', draft, disc, turn)
  }
  finishShape(layout, draft)
  return draft.mesh
}

/**
 * A cylinder or a frustum along the y axis, around the origin.
 *
 * @example
 * cylinder(Lit, { radiusTop: 0.5, height: 2 })
 */
export const cylinder = /* @__PURE__ */ template(
  <L extends Layout>(layout: L, options?: CylinderOptions): Mesh<L> => {
    const config = readConfig(Cylinder, options)
    const { radiusTop, radiusBottom } = config
    checkSize('radiusTop', radiusTop, true)
    checkSize('radiusBottom', radiusBottom, true)
    if (radiusTop === 0 && radiusBottom === 0)
      refuseOption('radiusBottom', radiusBottom, 'above 0, as radiusTop is 0')
    const ends = {
      top: radiusTop,
      bottom: radiusBottom,
      pinchedTop: radiusTop === 0,
      pinchedBottom: radiusBottom === 0,
    }
    return frustum(layout, ends, config)
  },
)

/**
 * A cone that points up the y axis, with the origin halfway up.
 *
 * @example
 * cone(Lit, { radius: 0.5, height: 2 })
 */
export const cone = /* @__PURE__ */ template(
  <L extends Layout>(layout: L, options?: ConeOptions): Mesh<L> => {
    const config = readConfig(Cone, options)
    checkSize('radius', config.radius)
    const ends = { top: 0, bottom: config.radius, pinchedTop: true, pinchedBottom: false }
    return frustum(layout, ends, config)
  },
)
