import { template, type Layout, type Mesh } from '@diecast/core'
import { defineConfig, readConfig } from '@diecast/policies'
import { checkSegments, checkSize } from '../check-options.js'
import { finishShape } from '../shaping/draft.js'
import { draftFaces } from '../shaping/faces.js'
import { setSheet } from '../shaping/sheet.js'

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

/**
 * A box around the origin. Each face has its own vertices and the whole of the UV square.
 *
 * @example
 * box(Lit, { width: 2, depth: 0.5 })
 */
export const box = /* @__PURE__ */ template(
  <L extends Layout>(layout: L, options?: BoxOptions): Mesh<L> => {
    const { width, height, depth, widthSegments, heightSegments, depthSegments } = readConfig(
      Options,
      options,
    )
    checkSize('width', width)
    checkSize('height', height)
    checkSize('depth', depth)
    checkSegments('widthSegments', widthSegments, 1)
    checkSegments('heightSegments', heightSegments, 1)
    checkSegments('depthSegments', depthSegments, 1)

    const size = [width, height, depth] as const
    const draft = draftFaces(
      layout,
      [widthSegments, heightSegments, depthSegments],
      (draft, grid, facing) => setSheet(layout, draft, grid, facing, size),
    )
    finishShape(layout, draft)
    return draft.mesh
  },
)
