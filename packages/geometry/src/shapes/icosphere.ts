import { constexpr, template, type Layout, type Mesh } from '@diecast/core'
import { configure, defineConfig } from '@diecast/policies'
import { checkSegments, checkSize } from '../check-options.js'
import { needsWideIndices } from '../mesh/allocate.js'
import { finishShape, setXy, setXyz, startShape } from '../shaping/draft.js'
import { geodesic } from '../shaping/geodesic.js'
import { colatitudeOf, cutSeam, longitudeOf } from '../shaping/globe.js'

/** As in three.js's `IcosahedronGeometry`. */
export interface IcosphereOptions {
  /** The default is 1. */
  readonly radius?: number
  /** The points added to each edge. The default is 0, which gives an icosahedron with flat faces. */
  readonly detail?: number
}

export const Options = /* @__PURE__ */ defineConfig('icosphere', { radius: 1, detail: 0 })

const resolve = /* @__PURE__ */ constexpr((layout: Layout, options?: IcosphereOptions) => {
  const { radius, detail } = configure(Options, options)
  checkSize('radius', radius)
  checkSegments('detail', detail, 0)
  const parts = detail + 1
  const pointCount = 10 * parts ** 2 + 2
  // The seam's vertices are only known later, so what is too large even without them stops here.
  needsWideIndices(layout, pointCount, 60 * parts ** 2)
  return {
    radius,
    parts,
    sharedCount: detail > 0 ? pointCount : 0,
    greatestU: layout.channels.uv?.format.includes('norm') ? 1 : 2,
  }
})

/**
 * A sphere of nearly equal triangles, with longitude and latitude as its UVs. Where a triangle
 * crosses the seam u passes 1, so let the texture repeat; a normalised format stops it at 1.
 *
 * @example
 * icosphere(Lit, { detail: 7 })
 */
export const icosphere = /* @__PURE__ */ template(
  <L extends Layout>(layout: L, options?: IcosphereOptions): Mesh<L> => {
    const { radius, parts, sharedCount, greatestU } = resolve(layout, options)
    const has = layout.channels
    const { points, indices } = geodesic(parts)
    const copies = cutSeam({ points, indices }, sharedCount, parts === 1)
    const draft = startShape(layout, sharedCount + copies.length, indices.length / 3)
    draft.mesh.indices.set(indices)

    for (let vertex = 0; vertex < sharedCount; vertex++) {
      const x = points[3 * vertex]
      const y = points[3 * vertex + 1]
      const z = points[3 * vertex + 2]
      if (has.position) setXyz(draft.position, vertex, radius * x, radius * y, radius * z)
      if (has.normal) setXyz(draft.normal, vertex, x, y, z)
      if (has.uv) setXy(draft.uv, vertex, longitudeOf(x, z), colatitudeOf(y))
      if (has.tangent) {
        const ring = Math.sqrt(x * x + z * z)
        setXyz(draft.tangent, vertex, ring ? z / ring : 1, 0, ring ? -x / ring : 0)
      }
    }
    copies.forEach(({ source, u, normal, tangent }, i) => {
      const vertex = sharedCount + i
      const [x, y, z] = points.subarray(3 * source, 3 * source + 3)
      if (has.position) setXyz(draft.position, vertex, radius * x, radius * y, radius * z)
      if (has.normal) setXyz(draft.normal, vertex, ...normal)
      if (has.uv) setXy(draft.uv, vertex, Math.min(u, greatestU), colatitudeOf(y))
      if (has.tangent) setXyz(draft.tangent, vertex, ...tangent)
    })
    finishShape(layout, draft)
    return draft.mesh
  },
)
