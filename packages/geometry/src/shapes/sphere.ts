import { constexpr, template, type Layout, type Mesh } from '@diecast/core'
import { configure, defineConfig } from '@diecast/policies'
import { checkOption, checkSegments, checkSize } from '../check-options.js'
import { finishShape, startShape } from '../shaping/draft.js'
import { joinGrid } from '../shaping/grid.js'
import { setRing, setRowUvs } from '../shaping/rings.js'
import { ANGLE_SLACK, checkArc, sweepOf } from '../shaping/sweep.js'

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

const resolve = /* @__PURE__ */ constexpr((options?: SphereOptions) => {
  const { radius, widthSegments, heightSegments, phiStart, phiLength, thetaStart, thetaLength } =
    configure(Options, options)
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
  const poles = Number(pinchedTop) + Number(pinchedBottom)
  return {
    radius,
    columns: widthSegments,
    rows: heightSegments,
    phiStart,
    phiStep: around.step,
    thetaStart,
    thetaStep: (pinchedBottom ? Math.PI - thetaStart : thetaLength) / heightSegments,
    closed: around.closed,
    pinchedTop,
    pinchedBottom,
    vertexCount: (widthSegments + 1) * (heightSegments + 1),
    triangleCount: widthSegments * (2 * heightSegments - poles),
  }
})

/**
 * A sphere of latitude and longitude lines around the origin.
 *
 * @example
 * sphere(Lit, { radius: 2, widthSegments: 64, heightSegments: 32 })
 */
export const sphere = /* @__PURE__ */ template(
  <L extends Layout>(layout: L, options?: SphereOptions): Mesh<L> => {
    const shape = resolve(options)
    const { radius, columns, rows, phiStart, phiStep, closed, pinchedTop, pinchedBottom } = shape
    const has = layout.channels
    const draft = startShape(layout, shape.vertexCount, shape.triangleCount)

    // This is `revolve`, pared down: a sphere's bundle is held to 1,500 bytes.
    // The seam's two sides take the same angle, so that they meet exactly.
    const phis = new Float64Array(columns + 1).map(
      (_, column) => phiStart + (closed ? column % columns : column) * phiStep,
    )
    const xs = phis.map((phi) => -Math.cos(phi))
    const zs = phis.map(Math.sin)
    const cosines = has.tangent && phis.map(Math.cos)

    for (let row = 0; row <= rows; row++) {
      const first = row * (columns + 1)
      const theta = shape.thetaStart + row * shape.thetaStep
      // A pole has a vertex for each triangle that meets it, half a column along.
      const shift = pinchedTop && row === 0 ? 0.5 : pinchedBottom && row === rows ? -0.5 : 0
      const ring = shift ? 0 : Math.sin(theta)
      const y = Math.cos(theta)
      if (has.position) setRing(draft.position!, first, xs, zs, radius * ring, radius * y)
      if (has.normal) setRing(draft.normal!, first, xs, zs, ring, y)
      if (has.uv) setRowUvs(draft.uv!, first, columns, shift, row / rows)
      if (has.tangent && shift) {
        const shifted = phis.map((phi) => phi + shift * phiStep)
        setRing(draft.tangent!, first, shifted.map(Math.sin), shifted.map(Math.cos), 1, 0)
      } else if (has.tangent) {
        setRing(draft.tangent!, first, zs, cosines, 1, 0)
      }
    }
    joinGrid(draft.mesh.indices, shape)
    finishShape(layout, draft)
    return draft.mesh
  },
)
