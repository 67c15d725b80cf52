import { template, type Layout, type Mesh } from '@diecast/core'
import { defineConfig, readConfig } from '@diecast/policies'
import { checkSegments, checkSize } from '../check-options.js'
import { finishShape, setXy, setXyz, startDraft } from '../shaping/draft.js'
import { geodesic, pointCountOf } from '../shaping/geodesic.js'
import {
  colatitudeOf,
  copyCountOf,
  cutSeam,
  longitudeOf,
  normalOf,
  tangentOf,
} from '../shaping/globe.js'

/** As in three.js's `IcosahedronGeometry`. */
export interface IcosphereOptions {
  /** The default is 1. */
  readonly radius?: number
  /** The points added to each edge. The default is 0, which gives an icosahedron with flat faces. */
  readonly detail?: number
}

export const Options = /* @__PURE__ */ defineConfig('icosphere', { radius: 1, detail: 0 })

/**
 * A sphere of nearly equal triangles, with longitude and latitude as its UVs. Where a triangle
 * crosses the seam u passes 1, so let the texture repeat; a normalised format stops it at 1.
 *
 * @example
 * icosphere(Lit, { detail: 7 })
 */
export const icosphere = /* @__PURE__ */ template(
  <L extends Layout>(layout: L, options?: IcosphereOptions): Mesh<L> => {
    const { radius, detail } = readConfig(Options, options)
    checkSize('radius', radius)
    checkSegments('detail', detail, 0)
    const parts = detail + 1
    const flat = detail === 0
    const sharedCount = flat ? 0 : pointCountOf(parts)
    const vertexCount = sharedCount + copyCountOf(parts)
    const draft = startDraft(layout, vertexCount, 20 * parts * parts)
    const { indices } = draft.mesh
    const points = geodesic(parts, indices)
    const copies = cutSeam(points, indices, sharedCount, flat)

    const has = layout.channels
    const isUnitUv = has.uv?.format.includes('norm')
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      const copy = flat || vertex >= sharedCount ? copies[vertex - sharedCount] : undefined
      const at = 3 * (copy ? copy.source : vertex)
      const x = points[at]
      const y = points[at + 1]
      const z = points[at + 2]
      if (has.position) setXyz(draft.position, vertex, radius * x, radius * y, radius * z)
      if (has.normal && flat) setXyz(draft.normal, vertex, ...normalOf(points, copy!.face!))
      else if (has.normal) setXyz(draft.normal, vertex, x, y, z)
      if (has.uv) {
        const u = copy ? copy.u : longitudeOf(x, z)
        setXy(draft.uv, vertex, isUnitUv ? Math.min(u, 1) : u, colatitudeOf(y))
      }
      if (has.tangent && copy?.face) {
        setXyz(
          draft.tangent,
          vertex,
          ...tangentOf(points, copy.face, flat ? normalOf(points, copy.face) : [x, y, z]),
        )
      } else if (has.tangent) {
        const ring = Math.sqrt(x * x + z * z)
        setXyz(draft.tangent, vertex, ring ? z / ring : 1, 0, ring ? -x / ring : 0)
      }
    }
    finishShape(layout, draft)
    return draft.mesh
  },
)
