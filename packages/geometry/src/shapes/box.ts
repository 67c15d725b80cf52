import { constexpr, template, type Layout, type Mesh } from '@diecast/core'
import { configure, defineConfig } from '@diecast/policies'
import { checkSegments, checkSize } from '../check-options.js'
import { finishShape, startShape } from '../shaping/draft.js'
import { planGrids } from '../shaping/grid.js'
import { along, boxFaces, setSheet } from '../shaping/sheet.js'

/** As in three.js's `BoxGeometry`. Each defaults to 1. */
export interface BoxOptions {
  readonly width?: number
  readonly height?: number
  readonly depth?: number
  readonly widthSegments?: number
  readonly heightSegments?: number
  readonly depthSegments?: number
}

export const Options = /* @__PURE__ */ defineConfig('box', {
  width: 1,
  height: 1,
  depth: 1,
  widthSegments: 1,
  heightSegments: 1,
  depthSegments: 1,
})

const resolve = /* @__PURE__ */ constexpr((options?: BoxOptions) => {
  const { width, height, depth, widthSegments, heightSegments, depthSegments } = configure(
    Options,
    options,
  )
  checkSize('width', width)
  checkSize('height', height)
  checkSize('depth', depth)
  checkSegments('widthSegments', widthSegments, 1)
  checkSegments('heightSegments', heightSegments, 1)
  checkSegments('depthSegments', depthSegments, 1)

  const segments = [widthSegments, heightSegments, depthSegments]
  return planGrids(
    boxFaces().map((face) => ({
      ...face,
      size: [width, height, depth],
      columns: along(face.right, segments),
      rows: along(face.down, segments),
    })),
  )
})

/**
 * A box around the origin. Each face has its own vertices and the whole of the UV square.
 *
 * @example
 * box(Lit, { width: 2, depth: 0.5 })
 */
export const box = /* @__PURE__ */ template(
  <L extends Layout>(layout: L, options?: BoxOptions): Mesh<L> => {
    const { grids, vertexCount, triangleCount } = resolve(options)
    const draft = startShape(layout, vertexCount, triangleCount)
    grids.forEach((face) => setSheet(layout, draft, face))
    finishShape(layout, draft)
    return draft.mesh
  },
)
